package org.lvd.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.model.FreeModel;

/** Most rates of a codon model are zero, which is hard on single precision. */
final class CodonSearchTest {
  /** Each sequence is an earlier one with a few codons drawn anew, often at all three positions. */
  private static Alignment genes(int codons, Random random) {
    List<String> names = new ArrayList<>();
    List<String> rows = new ArrayList<>();
    StringBuilder row = new StringBuilder();
    while (row.length() < 3 * codons) {
      row.append(codon(random));
    }
    while (rows.size() < 6) {
      for (int change = 0; change < 3; change++) {
        int at = 3 * random.nextInt(codons);
        row.replace(at, at + 3, codon(random));
      }
      names.add("s" + rows.size());
      rows.add(row.toString());
      row = new StringBuilder(rows.get(random.nextInt(rows.size())));
    }
    return Alignment.of(Alphabet.DNA, names, rows);
  }

  /** No stop starts with one of these. */
  private static String codon(Random random) {
    return "" + "ACG".charAt(random.nextInt(3)) + base(random) + base(random);
  }

  private static char base(Random random) {
    return "ACGT".charAt(random.nextInt(4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"GY{0.5/2}+FQ|100|1", "GY{0.05/5}+F|1000|60", "GY{2}+FQ+M1a{0.9/0.001}|400|15"})
  void theQuickScoresAreNearTheExactOnes(String text, int codons, double slack) {
    Alignment genes = genes(codons, new Random(1));
    FreeModel model = FreeModel.parse(text);

    SearchResult found = TreeSearch.of(genes, model).withEffort(TreeSearch.Effort.QUICK).run();

    for (Stage stage : found.course()) {
      double exact = TreeLikelihood.of(stage.tree(), genes, found.fit().model()).logLikelihood();
      // Raising the zeros can only make several changes in one codon likelier.
      assertThat(stage.logLikelihood()).isBetween(exact - 0.1, exact + slack);
    }
  }
}
