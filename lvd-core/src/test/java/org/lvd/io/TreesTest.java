package org.lvd.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;
import org.lvd.tree.Phylogeny;

class TreesTest {
  private static final String PLAIN = "((A:0.1,B:0.2):0.3,C:0.0);";

  @TempDir Path folder;

  private List<String> readAll(String text) {
    try (Stream<Phylogeny> trees = Trees.stream(Samples.file(folder, text))) {
      return trees.map(Trees::toNewick).toList();
    }
  }

  @Test
  void readsParentsLengthsAndNames() {
    Phylogeny tree = Trees.parse("((A:0.1,B:0.2):0.3,(C:0.4):0.5,D:0.6);");
    assertThat(tree.taxa()).containsExactly("A", "B", "C", "D");
    assertThat(IntStream.range(0, 7).map(tree::parent)).containsExactly(4, 4, 5, 6, 6, 6, -1);
    assertThat(tree.branchLengths()).containsExactly(0.1, 0.2, 0.4, 0.6, 0.3, 0.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "((A:1e-1,B:.2)95/100:3.0E-01,C:-0.0)root:0.5",
        "[&R] ((A[&a={1,2}]:[&r=1.5]0.1,B:0.2[x [y]; it's])'a, (b)':+0.3[98],C:0)[&&NHX]:NaN;",
        " (\r\n( 'A' : 0.1 ,\r\"B\"\t:\n0.2 ) clade one : 0.3 , C : 0. ) ;;\n",
        "  3  1\n\n((A: 0.1, B: 0.2) #1: 0.3, C: 0);",
        "3 1\n((A:0.1 #1,B:0.2$2):0.3 '#1',C:0{Test}); / * table 1 */\nSee (Yang 1998)",
        "(('A'{Test}:0.1,'B' #0.25 :0.2){Test}:0.3,C:0); // one\n//\nnotes",
        ">A\nAC\n>B (two)\nAC\n>C\nAC\n\n((A:0.1,B:0.2):0.3,C:0)\n",
        "3 2\nA AC\nB AC\nC AC\n(trimmed)\n1\n[&R] ((A:0.1,B:0.2):0.3,C:0);\nby eye",
        "Iteration\tPosterior\tpsi\tTL\n0\t-9\t((A[&index=1]:0.1,B:0.2):0.3,C:0)[&index=5]:0;\t0.6\n",
        "#run 1\nIteration,Replicate_ID,tree\nIteration,Replicate_ID,tree\n10,0,((A:0.1,B:0.2):0.3,C:0)\n",
        "10\t5.5\t-2e-3\t((A:0.1,B:0.2):0.3,C:0);",
        "#NEXUS begin trees; tree * 'a = b' = [&U] ((A:0.1,B:0.2):0.3,C:0); end;",
        "#nexus\nbegin taxa; taxlabels C[&!color=#ff0000] B A; end;\n"
            + "begin trees; utree t=((3:0.1,B:0.2):0.3,1:0); end;",
        "#NEXUS\nBegin trees;\nTranslate\n0 'A',\n01 B,\n1 C\n;\n"
            + "tree STATE_0 [&lnP=-1,joint=-2] = [&R] ((0:[&r=1]0.1,01:0.2)1:0.3,1:0):0.0;\nEnd;",
        "#NEXUS\nbegin trees; translate B A, A B,; tree t = ((B:0.1,A:0.2):0.3,C:0)"
      })
  void readsWhatProgramsWrite(String text) {
    assertThat(readAll(text)).containsExactly(PLAIN);
  }

  @Test
  void keepsNamesAsWritten() {
    assertThat(Trees.parse("('O''Neil; (2)':1,Cote_d'Ivoire:1,Homo sapiens :1,A|1/2-3:1);").taxa())
        .containsExactly("O'Neil; (2)", "Cote_d'Ivoire", "Homo sapiens", "A|1/2-3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ((A:1,B):1,C:1);         | the branch above 'B' has no length
          ((A:1,B:1)90,C:1);       | the clade that ends with 'B' has no length
          (A,B);                   | lvd fit
          (A:1 #x,B:1);            | '#x', which is no branch mark
          Iteration Prior/0 -1.5   | line 2: this row holds no tree
          Iteration a b/0 (A:1,B:1); (A:1,B:1); | more than one tree
          (A:0,1,B:0,2);           | decimal points
          (A:1,/B:-1e-9);          | line 2: the branch above 'B' has the negative length '-1e-9'
          (A:1,B:NaN);             | has the length 'NaN'
          (A:1,B:1e999);           | has the length '1e999'
          (A:1,B:1f);              | has the length '1f'
          (A:1,B:);                | has the length ''
          (A:1 B:1);               | found 'B' where ',' or ')' should be, after tip 'A'
          ((A:1,B:1):1,C:1;        | found ';' where ',' or ')' should be
          (A:1,B:1));              | found ')' where ';' should be
          (A:1,B:1);C:1);          | found 'C' where a tree should start
          (A:1,,B:1);              | a tip's name
          ((A:1,B:1):1,C:0.1       | the file ends inside this tree
          (A:1,'B:1);              | is not closed
          (A:1,B[:1);              | ends inside this comment
          (A:1,A:1);               | two tips are named 'A'
          (A:1);                   | at least two
          >A/ACGT                  | holds a FASTA alignment
          `#NEXUS begin data; end;` | ends without a tree
          `#NEXUS begin trees; translate 1 A, 1 B;`    | key '1' twice
          `#NEXUS begin trees; translate 1 A b, 2 B;`  | entry '1'
          `#NEXUS begin trees; tree gen.1`             | ends before its '='
          """)
  void refuses(String text, String cause) {
    assertThatThrownBy(() -> Trees.read(Samples.file(folder, text.replace('/', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("sample", cause);
  }

  private AnnotatedTree annotated(String text) {
    try (Stream<AnnotatedTree> trees = Trees.streamAnnotated(Samples.file(folder, text))) {
      return trees.findFirst().orElseThrow();
    }
  }

  @Test
  void anAnnotatedTreeKnowsItsLabelsAndMissingLengths() {
    AnnotatedTree tree = annotated("((A:0.1,B)95/100,(C:-1,D:0)'a clade':0.3,E)root:5;");
    assertThat(IntStream.range(0, 7).filter(tree::hasLength)).containsExactly(0, 3, 6);
    assertThat(IntStream.range(4, 8).mapToObj(tree::label))
        .containsExactly("", "95/100", "a clade", "root");
    assertThat(tree.phylogeny(9).branchLengths()).containsExactly(0.1, 9, 9, 0, 9, 9, 0.3);
    assertThatThrownBy(tree::phylogeny).hasMessageContainingAll("line 1", "'B' has no length");
    assertThat(tree.toNewick()).isEqualTo("((A:0.1,B)95/100,(C,D:0.0)'a clade':0.3,E)root;");
    assertThat(tree.withBranchLengths(new double[] {1, 2, 3, 4, 5, 6, 7}).toNewick())
        .isEqualTo("((A:1.0,B:2.0)95/100:6.0,(C:3.0,D:4.0)'a clade':7.0,E:5.0)root;");
  }

  @Test
  void branchMarksAreWrittenBackWherePamlAndHyphySeeThem() {
    assertThat(annotated("((A #1,B{Test}) $2,'clone #3':1 #1,'D d'{T});").toNewick())
        .isEqualTo("((A #1,B{Test})$2,'clone #3' #1:1.0,'D d'{T});");
    assertThat(
            annotated("#NEXUS begin trees; translate 1 A, 2 B; tree t = (1{T},2 #1);").toNewick())
        .isEqualTo("(A{T},B #1);");
  }

  @Test
  void eachTreesBlockHasItsOwnTranslation() {
    String block = "begin trees; translate 1 %s, 2 %s; tree t = (1:1,2:2); end;\n";
    assertThat(readAll("#NEXUS\n" + block.formatted("A", "B") + block.formatted("B", "A")))
        .containsExactly("(A:1.0,B:2.0);", "(B:1.0,A:2.0);");
  }

  @Test
  void anUnfinishedRunGivesItsCompleteTreesAndRefusesTheTornOne() {
    String run = "#NEXUS\nbegin trees;\n" + ("tree gen = [&U] " + PLAIN + "\n").repeat(2);
    assertThat(readAll(run)).containsExactly(PLAIN, PLAIN);
    try (Stream<Phylogeny> stream = Trees.stream(Samples.file(folder, run + "tree x = ((A:0."))) {
      Iterator<Phylogeny> trees = stream.iterator();
      assertThat(Stream.of(trees.next(), trees.next()).map(Trees::toNewick)).containsOnly(PLAIN);
      assertThatThrownBy(trees::next).hasMessageContaining("line 5: the file ends inside");
    }
  }

  @Test
  void readTakesTheFirstTreeAndParseOnlyOne() {
    String two = PLAIN + "\n(A:1,B:1);";
    assertThat(Trees.toNewick(Trees.read(Samples.file(folder, two)))).isEqualTo(PLAIN);
    assertThatThrownBy(() -> Trees.parse(two)).hasMessageContaining("a second tree");
  }

  @Test
  void randomTreesWithAwkwardNamesReadBackToTheBit() {
    Random random = new Random(21);
    String symbols = "ab_ '\"()[]:;,=#é木\t\u00A0";
    for (int trial = 0; trial < 200; trial++) {
      int nodes = 3 + random.nextInt(40);
      int[] parents = new int[nodes];
      double[] lengths = new double[nodes];
      String[] names = new String[nodes];
      for (int node = 0; node < nodes; node++) {
        parents[node] = node < 3 ? Math.min(node - 1, 0) : random.nextInt(node);
        lengths[node] = Math.scalb(random.nextDouble(), random.nextInt(1200) - 1100);
        names[node] =
            symbols.charAt(random.nextInt(symbols.length()))
                + Integer.toString(node)
                + symbols.charAt(random.nextInt(symbols.length()));
      }
      Phylogeny tree = Phylogeny.of(parents, lengths, names);
      Trees.write(tree, folder.resolve("out"));
      Phylogeny read = Trees.read(folder.resolve("out"));
      assertThat(read.taxa()).isEqualTo(tree.taxa());
      assertThat(read.branchLengths()).isEqualTo(tree.branchLengths());
      assertThat(IntStream.range(0, nodes))
          .allMatch(node -> read.parent(node) == tree.parent(node));
    }
  }

  @Test
  void aDeepLadderNeedsNoStack() {
    int taxa = 200_000;
    StringBuilder ladder = new StringBuilder("(".repeat(taxa - 1)).append("t0");
    for (int tip = 1; tip < taxa; tip++) {
      ladder.append(":0.5,t").append(tip).append(":0.25)");
    }
    String text = ladder.append(';').toString();
    assertThat(Trees.toNewick(Trees.parse(text)).equals(text)).isTrue();
  }
}
