package org.lvd.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.Alignments;
import org.lvd.io.Models;
import org.lvd.io.Trees;
import org.lvd.model.internal.Values;

class PartitionsTest {
  private static final Alignment DNA = alignment(Alphabet.DNA, "AACGTTRN-", "AACCGTB--");

  private static Alignment alignment(Alphabet alphabet, String first, String second) {
    return Alignment.of(alphabet, List.of("one", "two"), List.of(first, second));
  }

  private static double[] frequencies(Partition partition) {
    SubstitutionModel model = partition.siteModel().substitution();
    return IntStream.range(0, model.stateCount()).mapToDouble(model::frequency).toArray();
  }

  @Test
  void oneModelKeepsTheAlignmentAndSharesAmbiguityCodesEqually() {
    Partition whole = Model.parse("F81").partitions(DNA).get(0);
    assertThat(whole.alignment()).isSameAs(DNA);
    double[] counts = {4 + 1 / 2.0, 3 + 1 / 3.0, 2 + 1 / 2.0 + 1 / 3.0, 3 + 1 / 3.0};
    assertThat(frequencies(whole)).containsExactly(Values.normalised(counts), within(1e-15));
  }

  @Test
  void eachPartCountsItsOwnSites() {
    List<Partition> parts =
        Model.parse("F81, a = 2, 1\nF81, b = 3-7\nF81, gaps = 8-.").partitions(DNA);
    assertThat(parts).extracting(Partition::name).containsExactly("a", "b", "gaps");
    assertThat(parts.get(0).sites()).containsExactly(0, 1);
    assertThat(frequencies(parts.get(0))).containsExactly(1, 0, 0, 0);
    assertThat(frequencies(parts.get(2))).containsOnly(0.25);
  }

  @Test
  void eachPartCountsItsShareOfConstantSites() {
    // Exactly one state fits both rows at sites 1, 2, 3, 6 and 7. Sites 8 and 9 allow any.
    Model model = Model.parse("JC+IC, a = 1-4; JC+IC+FC, b = 5-9");
    assertThat(model.partitions(DNA))
        .extracting(part -> part.siteModel().invariantProportion())
        .containsExactly(0.75, 0.4);
    assertThatThrownBy(() -> Model.parse("JC+IC, a = 1-3; JC, b = 4-9").partitions(DNA))
        .hasMessageContainingAll("'a'", "every site is constant");
  }

  @Test
  void countsTakeEachSiteAsOftenAsItsWeight() {
    Alignment weighted = DNA.withWeights(new double[] {2, 0, 0, 1, 3, 1, 1, 0, 0});
    Alignment repeated = alignment(Alphabet.DNA, "AAGTTTTR", "AACGGGTB");
    Model model = Model.parse("F81+IC");
    Partition part = model.partitions(weighted).get(0);
    assertThat(part.siteModel().invariantProportion()).isEqualTo(0.5);
    assertThat(frequencies(part))
        .containsExactly(frequencies(model.partitions(repeated).get(0)), within(1e-15));
  }

  @Test
  void sitesThatNoCharsetListsAreLeftOutWithAWarning() {
    Model model = Models.parseOrRead("begin sets; charpartition p = JC: 1-2{1}, JC: 6-.{4};");
    List<Partition> parts = model.partitions(DNA);
    assertThat(parts.get(1).sites()).containsExactly(5, 6, 7, 8);
    assertThat(model.rebind(parts).get(1).siteModel().rate(0)).isCloseTo(4 / 3.0, within(1e-15));
    Model bound = model.boundTo(DNA);
    assertThat(bound.notices())
        .singleElement()
        .asString()
        .contains("WARNING", "3 of the 9 sites", "site 3");
    assertThat(bound.boundTo(DNA).notices()).isEqualTo(bound.notices());
    assertThat(Model.parse(bound.toString()).boundTo(DNA)).hasToString(bound.toString());
    assertThatThrownBy(() -> model.partOfSite(9)).hasMessageContaining("site 3 is in no partition");
  }

  @Test
  void excludedSitesNeedNoPartition() {
    Alignment data = DNA.withWeights(new double[] {1, 1, 0, 0, 0, 1, 1, 1, 1});
    assertThat(Model.parse("JC, a = 1-2; JC, b = 6-9").boundTo(data).notices()).isEmpty();
  }

  @Test
  void readsStepsCommentsAndItsOwnOutput() {
    Model model =
        Model.parse(
            "# codons\n\nHKY{1/4}+BU{2}, first two = 1 - 9 \\ 3, 2-9/3 # slow\n JC,third=3 6,9;");
    assertThat(model.partOfSite(9)).containsExactly(0, 0, 1, 0, 0, 1, 0, 0, 1);
    assertThat(model)
        .hasToString("HKY{1/4}+FC+BU{2}, first two = 1-9\\3, 2-9\\3; JC, third = 3, 6, 9");
    String bound = model.boundTo(DNA).toString();
    assertThat(bound).contains("+FU{");
    assertThat(Model.parse(bound)).hasToString(bound);
  }

  @Test
  void treeLengthsBecomeScalersWithMeanOneOverTheSites() {
    Model model =
        Models.parseOrRead(
            """
            #NEXUS [written [by] hand; twice]
            begin data; matrix 'a;b' ACGT 5'end ACGT; end;
            BEGIN SETS;
              charset one = DNA, 1-.\\3;
              CharSet 'first two' = ONE 2-.\\3;
              charset 3 = 3-.\\3;
              charpartition codons = 1: one, 2: 3;
              charpartition * fitted = K80{2}+R2{0.5,1,0.5,2}: first_two{1.5}, JC: 3{6};
            END;
            """);
    assertThat(model.boundTo(DNA).toString())
        .isEqualTo(
            "K80{1/2}+R2{1/2}{0.5/0.5}+BU{0.5}, first_two = 1-.\\3, 2-.\\3; JC+BU{2}, 3 = 3-.\\3");
    assertThat(model.siteModels(4).get(1).rate(0)).isCloseTo(6 / (10.5 / 4), within(1e-15));
  }

  @Test
  void aTreeLengthCoversOnlyTheTaxaWithDataInThePart() {
    Model model = Models.parseOrRead("begin sets; charpartition p = JC: 1{1.5}, JC: 2{24};");
    Alignment data = Alignment.of(Alphabet.DNA, List.of("c", "b", "a"), List.of("-A", "CA", "GA"));
    Model scaled = model.scaledOn(Trees.parse("((a:1,b:2):4,c:9);"), data);
    assertThat(scaled).hasToString("JC+BU{0.5}, 1 = 1; JC+BU{1.5}, 2 = 2");
  }

  @Test
  void numbersWithMeanOneAreScalersWhateverTaxaThePartsLack() {
    Model model = Models.parseOrRead("begin sets; charpartition p = JC: 1{0.5}, JC: 2{1.5};");
    Alignment data = Alignment.of(Alphabet.DNA, List.of("c", "b", "a"), List.of("-A", "CA", "GA"));
    assertThat(model.scaledOn(Trees.parse("((a:1,b:2):4,c:9);"), data))
        .hasToString("JC+BU{0.5}, 1 = 1; JC+BU{1.5}, 2 = 2");
  }

  @Test
  void anyQuotedNameIsKeptAndReadsBack() {
    Random random = new Random(1);
    String symbols = "a1 ,=;:{}#'[]()*+-\\";
    for (int trial = 0; trial < 2000; trial++) {
      String name =
          random
              .ints(1 + random.nextInt(6), 0, symbols.length())
              .mapToObj(at -> "" + symbols.charAt(at))
              .collect(joining());
      String quoted = "'" + name.replace("'", "''") + "'";
      String text =
          "#nexus\nbegin sets; charset b = 5-9; charset %1$s = 1-4; charset c = %1$s; charpartition p = JC: %1$s{1}, JC: b{1};"
              .formatted(quoted);
      Model model = Models.parseOrRead(text).boundTo(DNA);
      for (Model read : List.of(model, Model.parse(model.toString()))) {
        assertThat(read.partitions(DNA))
            .as(text)
            .extracting(Partition::name)
            .containsExactly(name, "b");
        assertThat(read.partOfSite(9)).as(text).containsExactly(0, 0, 0, 0, 1, 1, 1, 1, 1);
      }
    }
  }

  @Test
  void aHashStartsACommentExceptInAName() {
    assertThat(Model.parse("# a, b = 1\nJC, gene #1 = 1-4 # x = y\nJC, #2 = 5-9;# z"))
        .hasToString("JC, gene #1 = 1-4; JC, #2 = 5-9");
    assertThat(Model.parse("JC # fitted, lnL = -3\n")).hasToString("JC");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#nexus\ncharset matrix = 1-4;\ncharset gène = 5-9;\ncharpartition p =\nJC: matrix,\nJC: gène;",
        "#nexus\nbegin data; matrix André's ACGT; end; begin sets;\ncharset matrix = 1-4\ncharset gène = 5-9\ncharpartition p = JC:\nmatrix , JC: gène\nend;",
        "#nexus\nbegin sets; charset matrix = 1\u20134; charset\u00A0gène = 5-9; charpartition p = JC: matrix, JC: gène; end;\nIt's done"
      })
  void setsAreReadAsPeopleTypeThem(String text) {
    assertThat(Models.parseOrRead(text)).hasToString("JC, matrix = 1-4; JC, gène = 5-9");
  }

  @Test
  void anotherAlphabetIsComparedByItsSymbolsAndNamedByItsSize() {
    String states = IntStream.range('@', '@' + 61).mapToObj(Character::toString).collect(joining());
    double[] rates = Values.equal(61 * 30);
    Model model =
        Model.of(SiteModel.of(SubstitutionModel.gtr(Alphabet.of(states), rates, Values.equal(61))));
    Alignment data = alignment(Alphabet.of(states), "@|?", "@{-");
    assertThat(model.partitions(data).get(0).alignment()).isSameAs(data);
    assertThat(model.toString()).startsWith("MULTI61_GTR{");
    assertThatThrownBy(() -> model.partitions(DNA))
        .hasMessageContaining("(61 states) is not the alignment's (DNA)");
    assertThatThrownBy(() -> Model.parse("JC").partitions(data))
        .hasMessageContaining("(61 states)");
    assertThatThrownBy(() -> alignment(data.alphabet(), "1", "A"))
        .hasMessageContaining("no symbol of the 61 states");
    assertThatThrownBy(() -> Alignments.read(Runs.FOLDER.resolve("dna.phy"), data.alphabet()))
        .hasMessageContaining("not as 61 states");
    assertThat(new SiteCounts(data).constantShare()).isEqualTo(1 / 3.0);
    assertThat(Counting.RAXML_NG.frequencies(data.alphabet(), new SiteCounts(data).codes())[60])
        .isEqualTo(0.25);
  }

  @Test
  void aLongChainOfCharsetsIsRead() {
    StringBuilder text = new StringBuilder("#nexus\nbegin sets; charset s0 = 1-9;");
    for (int set = 0; set < 10_000; set++) {
      text.append("charset s%s = s%s;".formatted(set + 1, set));
    }
    assertThat(Models.parseOrRead(text + "charpartition p = JC: s10000;"))
        .hasToString("JC, s10000 = 1-9");
  }

  @Test
  void mixesDnaAndProteinParts() {
    Model model = Model.parse("JC, gene = 1-3; LG, protein = 4-5");
    assertThat(model.alphabets()).containsExactly(Alphabet.DNA, Alphabet.PROTEIN);
    List<Partition> parts = model.partitions(alignment(Alphabet.PROTEIN, "AUNNE", "R-GLQ"));
    assertThat(parts.get(0).alignment().alphabet()).isEqualTo(Alphabet.DNA);
    assertThat(parts.get(0).alignment().sequence(0)).isEqualTo("ATN");
    assertThat(parts.get(1).alignment().sequence(0)).isEqualTo("NE");
    assertThatThrownBy(() -> model.partitions(alignment(Alphabet.PROTEIN, "AAENE", "AAALQ")))
        .hasMessageContainingAll("'gene'", "'one'", "'E'", "site 3");
  }

  @Test
  void rebindingSharesTheDataAndEqualsBindingAfresh() {
    Model before = Model.parse("JC, a = 1-4; JC, b = 5-9");
    Model after = Model.parse("HKY{3}, a = 1-4; F81+G{1}, b = 5-9");
    List<Partition> earlier = before.partitions(DNA);
    List<Partition> later = after.rebind(earlier);
    assertThat(after.sameSitesAs(before)).isTrue();
    assertThat(later.get(1).alignment()).isSameAs(earlier.get(1).alignment());
    assertThat(before.withSiteModels(later.stream().map(Partition::siteModel).toList()))
        .hasToString(after.boundTo(DNA).toString());
    for (String other : List.of("JC", "JC, a = 1-5; JC, b = 6-9", "JC, a = 1-4; LG, b = 5-9")) {
      assertThat(Model.parse(other).sameSitesAs(before)).isFalse();
      assertThatThrownBy(() -> Model.parse(other).rebind(earlier))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          JC, a = 1-5; JC, b = 5-9 | site 5 is in partition 'a' and again in 'b'
          JC, a = 1-3; JC, b = 6-9 | site 4 is in no partition (2 of the 9
          JC, a = 1-2000000000 | reaches site 2000000000, but the alignment has 9
          JC, a = 1-9; JC, b = 12-. | reaches site 12
          JC, a = 1-99999999999999999999 | beyond any alignment
          JC, a = 0-9 | '0-9' is no range
          JC, a = 9-1 | '9-1' is no range
          JC, a = 1-9/0 | '1-9/0' is no range
          JC, a = 1-4.5-9 | is no range
          JC, a = | no sites
          JC a = 1-9 | 'JC, name = 1-100'
          JC; JC, a = 1-9 | a model that has no sites
          JC, a = 1-4 JC, b = 5-9 | share a line
          DNA, a = 1-9 | {a/b/c/d/e/f}
          DNA, a = 1-9 | --partitions
          AUTO, a = 1-9 | --partitions
          a = 1-4; b = 5-9 | --partitions
          1-9 | --partitions
          begin sets; charset a = 1-9; | --partitions
          begin sets; charpartition genes = COI: 1-4, ND2: 5-9; | --partitions
          [asc~counts], ASC_DNA, a = 1-9 | ascertainment
          BINX, a = 1-9 | binary
          LG | the model is for protein, but the alignment is DNA
          begin sets; charset a = 1-9; end; | no charpartition
          begin sets; charpartition p = JC: a; | line 1: 'a' is neither a charset
          begin sets; charset a = 1; charset A = 2; | two charsets
          begin sets; charset a = a.phy: 1-9; | another file
          begin sets; charpartition p = JC: all; charpartition q = JC: all; | 2 charpartitions
          begin sets; charpartition p = JC: 1-4{2}, JC: 5-9; | all or none
          begin sets; charpartition p = JC: 1-4{2}, JC: 5-9{-1}; | tree lengths include -1
          begin sets; charpartition p = JC: 1-4, ; | lacks a model or a charset
          begin sets; charpartition p = JC: 1-9 | missing ;
          begin sets; [charpartition p = JC: 1-9; | close it with ']'
          """)
  void refusesWithThePlaceAndTheCause(String text, String message) {
    assertThatThrownBy(() -> Models.parseOrRead(text).partitions(DNA))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void charsetsThatDoubleEachOtherHitTheLimit() {
    StringBuilder text = new StringBuilder("#nexus\nbegin sets; charset s0 = 1;");
    for (int set = 0; set < 60; set++) {
      text.append("charset s%s = s%s s%s;".formatted(set + 1, set, set));
    }
    assertThatThrownBy(() -> Models.parseOrRead(text.toString()))
        .hasMessageContaining("ranges of sites");
  }
}
