package org.lvd.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a tree's file says beside names and lengths comes out again while it is true. */
class TreeCommentsTest {
  @TempDir Path folder;

  private AnnotatedTree read(String text) {
    try (Stream<AnnotatedTree> trees = Trees.streamWithComments(Samples.file(folder, text))) {
      return trees.findFirst().orElseThrow();
    }
  }

  private static String withLengthsOfTwo(AnnotatedTree tree) {
    double[] lengths = new double[tree.phylogeny(0).edgeCount()];
    Arrays.fill(lengths, 2);
    return tree.withBranchLengths(lengths).toNewick();
  }

  /** The forms of RAxML, MrBayes, BEAST 1, TreeAnnotator, NHX, LSD2, MCMCtree and IQ-TREE. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          :1.0[88] | :2.0[88]
          [&prob=0.9]:1.0 | [&prob=0.9]:2.0
          95[a remark, café][2]:1.0 | 95[a remark, café][2]:2.0
          [&prob=1,prob_range={1,1},prob+-sd="100+-0"]:1.0[&length_mean=1,length_95%HPD={0,2}] | [&prob=1,prob_range={1,1},prob+-sd="100+-0"]:2.0
          :1.0[&B IgrBrlens 0.3][&effectivebrlenIgrBrlens{all}_mean=1,age_median=2] | :2.0
          :[&rate=0.1,host="a,rate=2"]1.0 | :[&host="a,rate=2"]2.0
          [&height=3,CAheight_mean=3,posterior=0.5,default.rate=2,lineage=B,coverage=9]:1.0 | [&posterior=0.5,lineage=B,coverage=9]:2.0
          :1.0[&&NHX:B=88:dist=1:S=human] | :2.0[&&NHX:B=88:S=human]
          [&date="2001",CI_date="{2000,2002}",CI_height={1,2},num_date=2001.2]:1.0 | :2.0
          [&95%HPD={1,2},branchRate=2,substrate=soil,gCF="80"]:1.0 | [&substrate=soil,gCF="80"]:2.0
          """)
  void newLengthsKeepWhatStaysTrue(String given, String kept) {
    String text = "((A:1.0,B:1.0)" + given + ",C:1.0,D:1.0);";
    assertThat(read(text).toNewick()).isEqualTo(text);
    assertThat(withLengthsOfTwo(read(text))).isEqualTo("((A:2.0,B:2.0)" + kept + ",C:2.0,D:2.0);");
  }

  @Test
  void aTipKeepsItsDateAndHeldLengthsKeepTheHeights() {
    AnnotatedTree tree = read("(A[&date=2001,height=0]:1.0,B:1.0)[&height=1,prob=1];");
    assertThat(withLengthsOfTwo(tree)).isEqualTo("(A[&date=2001]:2.0,B:2.0)[&prob=1];");
    assertThat(tree.withBranchLengths(new double[] {1, 1}).toNewick()).isEqualTo(tree.toNewick());
  }

  @ParameterizedTest
  @ValueSource(strings = {"nan", "-nan", "NaN", "NA", "inf", "Infinity"})
  void aLengthThatIsNoNumberIsMissing(String length) {
    AnnotatedTree tree = read("(A:1,B:" + length + ",C:1);");
    assertThat(tree.phylogeny(7).branchLengths()).containsExactly(1, 7, 1);
    assertThatThrownBy(tree::phylogeny).hasMessageContainingAll("'B'", length, "lvd fit");
  }
}
