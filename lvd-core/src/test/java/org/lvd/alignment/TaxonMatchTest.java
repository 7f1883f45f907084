package org.lvd.alignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.InputException;

class TaxonMatchTest {
  private static List<String> list(String items) {
    return items.isEmpty() ? List.of() : List.of(items.split(";", -1));
  }

  /** The sequences are A, C, G and T in the order of their names. */
  private static TaxonMatch match(String taxa, String names) {
    List<String> sequences = list("A;C;G;T").subList(0, list(names).size());
    return TaxonMatch.of(list(taxa), Alignment.of(Alphabet.DNA, list(names), sequences));
  }

  @ParameterizedTest
  @CsvSource({
    "a;b, a;b, A;C, ''",
    "c;a, a;b;c;d, G;A, b;d",
    "a;b, a note;a;b\tnote, C;G, a note",
    "a;a x, a x;a y, C;A, ''",
    "H sapiens;P_paniscus, P paniscus;H_sapiens, C;A, ''",
    "H sapiens;b, b;H_sapiens mitochondrion, C;A, ''",
    "a_b;a b, a b;a_b, C;A, ''",
    "a_b;c, a b;a_b note;c, C;G, a b"
  })
  void namesMatchExactlyThenByFirstWordThenWithUnderscores(
      String taxa, String names, String sequences, String unused) {
    TaxonMatch match = match(taxa, names);
    Alignment rows = match.alignment();
    assertThat(rows.names()).isEqualTo(list(taxa));
    assertThat(IntStream.range(0, rows.rowCount()).mapToObj(rows::sequence))
        .isEqualTo(list(sequences));
    assertThat(match.unused()).isEqualTo(list(unused));
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "a;b, a;B, taxon 'b' has no sequence",
        "a;b;c, a, taxon 'b' (2 taxa of the tree have none) has no sequence",
        "a b;a_b, a b;c, taxon 'a_b' has no sequence",
        "a;b, a one;a two;b, taxon 'a' fits both sequence 'a one' and sequence 'a two'",
        "a b_c;a_b c, a_b_c;d, taxon 'a b_c' and another both fit sequence 'a_b_c'"
      })
  void aTaxonWithoutAUniqueSequenceIsNamed(String taxa, String names, String message) {
    assertThatThrownBy(() -> match(taxa, names))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
