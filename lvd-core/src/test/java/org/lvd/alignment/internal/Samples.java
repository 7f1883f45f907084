package org.lvd.alignment.internal;

import java.util.List;
import java.util.Random;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.likelihood.Fixtures;

/** Seeded alignments of awkward sizes, from constant to saturated, with repeated columns. */
public final class Samples {
  private static final int[] ROWS = {1, 2, 7, 63, 64, 65, 130, 700, 2100};
  private static final int[] SITES = {1, 2, 15, 16, 17, 64, 300};
  private static final double[] NOISE = {0, 0.001, 0.02, 0.3, 1};

  private static final List<Alphabet> ALPHABETS =
      List.of(Alphabet.DNA, Alphabet.DNA, Alphabet.PROTEIN, Fixtures.alphabet(64));

  private Samples() {}

  public static Alignment alignment(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Alphabet alphabet = ALPHABETS.get(random.nextInt(ALPHABETS.size()));
    int codes = 1 + random.nextInt(random.nextBoolean() ? alphabet.codeCount() : 4);
    byte[][] rows =
        new byte[ROWS[random.nextInt(ROWS.length)]][SITES[random.nextInt(SITES.length)]];
    for (int site = 0; site < rows[0].length; site++) {
      int copied = site > 0 && random.nextBoolean() ? random.nextInt(site) : -1;
      int common = random.nextInt(codes);
      double noise = NOISE[random.nextInt(copied < 0 ? NOISE.length : 2)];
      for (byte[] row : rows) {
        int code = copied < 0 ? common : row[copied];
        row[site] = (byte) (random.nextDouble() < noise ? random.nextInt(codes) : code);
      }
    }
    Alignment.Builder builder = new Alignment.Builder(alphabet, rows[0].length);
    for (int row = 0; row < rows.length; row++) {
      builder.add("t" + row, rows[row]);
    }
    return builder.build();
  }

  /** The Hamming distance by definition. */
  public static int distance(Patterns patterns, int one, int other) {
    int distance = 0;
    for (int row = 0; row < patterns.alignment().rowCount(); row++) {
      distance += patterns.code(row, one) == patterns.code(row, other) ? 0 : 1;
    }
    return distance;
  }
}
