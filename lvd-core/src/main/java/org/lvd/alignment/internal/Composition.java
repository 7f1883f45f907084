package org.lvd.alignment.internal;

import java.util.stream.Stream;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

/** A count of letters, which tells DNA from protein. */
public final class Composition {
  /** So many letters settle the alphabet. */
  private static final long ENOUGH = 200_000;

  /** Fewer letters than this may spell a peptide with the nucleotides' letters by chance. */
  private static final long TOO_FEW = 20;

  private final long[] counts = new long[128];

  /** Returns whether an alignment that was read as protein holds nucleotides, by all signs. */
  public static boolean looksLikeDna(Alignment alignment) {
    Composition composition = new Composition();
    for (int row = 0; row < alignment.rowCount() && !composition.isEnough(); row++) {
      for (int site = 0; site < alignment.siteCount(); site++) {
        composition.add(alignment.alphabet().symbol(alignment.code(row, site)));
      }
    }
    return composition.known() >= TOO_FEW
        && Stream.of("A", "C", "G", "TU").allMatch(base -> composition.count(base) > 0)
        && composition.isMostlyNucleotides()
        && composition.alphabet().equals(Alphabet.DNA);
  }

  public void add(int letter) {
    counts[Character.toUpperCase(letter)]++;
  }

  public boolean isEnough() {
    return known() >= ENOUGH;
  }

  /**
   * Returns the likelier alphabet. A few letters of protein among nucleotides are slips in DNA, to
   * be refused as such, and many are a protein partition.
   */
  public Alphabet alphabet() {
    long proteinOnly = count("EFIJLPQZ");
    boolean slips = isMostlyNucleotides() && proteinOnly < Math.max(10, known() / 1000);
    return proteinOnly == 0 || slips ? Alphabet.DNA : Alphabet.PROTEIN;
  }

  /**
   * Tells whether the letters are all DNA's, but have B and no T, as the states A, B, C and D do. Y
   * counts as T, since some recode their nucleotides as purines and pyrimidines.
   */
  public boolean isAmbiguous() {
    return known() - count("N") >= TOO_FEW && count("B") > 0 && count("EFIJLPQZTUY") == 0;
  }

  private boolean isMostlyNucleotides() {
    return known() > 0 && count("ACGTUN") >= 0.9 * known();
  }

  private long known() {
    return count("ABCDEFGHIJKLMNPQRSTUVWYZ");
  }

  private long count(String letters) {
    long count = 0;
    for (int at = 0; at < letters.length(); at++) {
      count += counts[letters.charAt(at)];
    }
    return count;
  }
}
