package org.lvd.alignment;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;

/**
 * Named sequences of equal length, immutable and packed in bits. Rows and sites count from 0.
 *
 * <p>A row is an array of 64-bit words that hold {@link Alphabet#bitsPerCode()} bits per site, the
 * first site in the lowest bits. Bits past the last site are zero.
 *
 * <p>Each site has a {@link #weight}: how often it counts, in likelihoods and in counted
 * frequencies. A site of weight 0 is excluded, and keeps its number.
 */
public final class Alignment {
  /** The largest weight of a site. */
  public static final double MAX_WEIGHT = 1e9;

  private final Alphabet alphabet;
  private final List<String> names;
  private final long[][] rows;
  private final int siteCount;

  /** Null where every site counts once. */
  private final double @Nullable [] weights;

  private final List<Notice> notices;

  private Alignment(
      Alphabet alphabet,
      List<String> names,
      long[][] rows,
      int siteCount,
      double @Nullable [] weights,
      List<Notice> notices) {
    this.alphabet = alphabet;
    this.names = List.copyOf(names);
    this.rows = rows;
    this.siteCount = siteCount;
    this.weights = weights;
    this.notices = notices;
  }

  /**
   * Builds an alignment from text, one sequence per name.
   *
   * @throws InputException if a symbol is outside the alphabet, lengths differ or a name repeats
   */
  public static Alignment of(Alphabet alphabet, List<String> names, List<String> sequences) {
    if (names.size() != sequences.size() || names.isEmpty()) {
      throw new IllegalArgumentException("give one sequence per name, and at least one");
    }
    int sites = sequences.get(0).length();
    Builder builder = new Builder(alphabet, sites);
    byte[] codes = new byte[sites];
    for (int row = 0; row < names.size(); row++) {
      String sequence = sequences.get(row);
      if (sequence.length() != sites) {
        throw new InputException(
            "sequence '%s' has %s sites but the first has %s; align the sequences"
                .formatted(names.get(row), sequence.length(), sites));
      }
      for (int site = 0; site < sites; site++) {
        codes[site] = encode(alphabet, sequence.charAt(site), names.get(row), site);
      }
      builder.add(names.get(row), codes);
    }
    return builder.build();
  }

  private static byte encode(Alphabet alphabet, char symbol, String name, int site) {
    int code = alphabet.code(symbol);
    if (code == Alphabet.INVALID) {
      throw Recoding.stray(name, String.valueOf(symbol), site, alphabet);
    }
    return (byte) code;
  }

  /** Returns the alphabet of the codes. */
  public Alphabet alphabet() {
    return alphabet;
  }

  /** Returns the number of sequences. */
  public int rowCount() {
    return rows.length;
  }

  /** Returns the length of each sequence. */
  public int siteCount() {
    return siteCount;
  }

  /** Returns how often a site counts: 1 as a rule, and 0 if it is excluded. */
  public double weight(int site) {
    Objects.checkIndex(site, siteCount);
    return weights == null ? 1 : weights[site];
  }

  /** Returns whether any site has a weight other than 1. */
  public boolean isWeighted() {
    return weights != null;
  }

  /**
   * Returns the same sequences with a new weight for each site.
   *
   * @throws IllegalArgumentException unless each site has one, from 0 to {@link #MAX_WEIGHT}
   */
  public Alignment withWeights(double[] newWeights) {
    double[] copy = newWeights.clone();
    if (copy.length != siteCount
        || !Arrays.stream(copy).allMatch(weight -> weight >= 0 && weight <= MAX_WEIGHT)) {
      throw new IllegalArgumentException("give " + siteCount + " weights from 0 to " + MAX_WEIGHT);
    }
    boolean plain = Arrays.stream(copy).allMatch(weight -> weight == 1);
    return new Alignment(alphabet, names, rows, siteCount, plain ? null : copy, notices);
  }

  /** Returns what a user should know about how this alignment was read. */
  public List<Notice> notices() {
    return notices;
  }

  /** Returns the same alignment with one more notice. */
  public Alignment withNotice(Notice notice) {
    List<Notice> all = Stream.concat(notices.stream(), Stream.of(notice)).toList();
    return new Alignment(alphabet, names, rows, siteCount, weights, all);
  }

  /** Returns the names of the sequences, in row order. */
  public List<String> names() {
    return names;
  }

  /** Returns the code at a row and site. */
  public int code(int row, int site) {
    int bits = alphabet.bitsPerCode();
    long bit = (long) Objects.checkIndex(site, siteCount) * bits;
    return (int) (rows[row][(int) (bit >>> 6)] >>> bit) & ((1 << bits) - 1);
  }

  /** Returns the number of words in a packed row. */
  public int wordCount() {
    return wordCount(alphabet, siteCount);
  }

  static int wordCount(Alphabet alphabet, int sites) {
    return (int) (((long) sites * alphabet.bitsPerCode() + 63) >>> 6);
  }

  /** Returns one word of a packed row. */
  public long word(int row, int index) {
    return rows[row][index];
  }

  /** Returns a row as the symbols of its codes. */
  public String sequence(int row) {
    byte[] letters = new byte[siteCount];
    for (int site = 0; site < siteCount; site++) {
      letters[site] = (byte) alphabet.symbol(code(row, site));
    }
    return new String(letters, StandardCharsets.US_ASCII);
  }

  /** Returns the given rows in the given order. The sequences are shared, not copied. */
  public Alignment selectRows(int[] selection) {
    List<String> kept = Arrays.stream(selection).mapToObj(names::get).toList();
    if (kept.isEmpty() || new HashSet<>(kept).size() < kept.size()) {
      throw new IllegalArgumentException("select at least one row, and none twice");
    }
    return selectRows(selection, kept);
  }

  Alignment selectRows(int[] selection, List<String> newNames) {
    long[][] kept = new long[selection.length][];
    Arrays.setAll(kept, row -> rows[selection[row]]);
    return new Alignment(alphabet, newNames, kept, siteCount, weights, notices);
  }

  /**
   * Returns the given sites in the given order, with their weights, and with their letters read in
   * the given alphabet. An unknown state stays unknown, and a set of states stays that set.
   *
   * @throws InputException if a letter is outside that alphabet
   */
  public Alignment selectSites(int[] sites, Alphabet target) {
    if (sites.length == 0) {
      throw new IllegalArgumentException("select at least one site");
    }
    Alignment part;
    if (target.equals(alphabet) || target.equals(alphabet.withoutSets())) {
      part = new Alignment(alphabet, names, copy(sites), sites.length, null, notices);
    } else {
      Alignment read = Recoding.bySymbol(this, sites, target);
      part = new Alignment(read.alphabet, names, read.rows, sites.length, null, notices);
    }
    return isWeighted()
        ? part.withWeights(Arrays.stream(sites).mapToDouble(this::weight).toArray())
        : part;
  }

  private long[][] copy(int[] sites) {
    SiteSelection selection = new SiteSelection(this, sites);
    long[][] selected = new long[rows.length][];
    Arrays.setAll(selected, row -> selection.from(rows[row]));
    return selected;
  }

  /**
   * Returns the given sites of DNA as codons, three at a time. A triplet with gaps or ambiguities
   * allows each sense codon that fits it. A stop that only gaps follow is unknown, and a last
   * column of such stops is dropped, both with a {@link #notices notice}.
   *
   * @throws InputException if a letter is no nucleotide, three does not divide the sites, a codon's
   *     sites differ in weight, or a sequence has another stop that is not excluded
   */
  public Alignment codons(int[] sites, GeneticCode code) {
    return new ReadingFrame(selectSites(sites, Alphabet.DNA), sites, code).read();
  }

  /** Collects the rows of an alignment one at a time. */
  public static final class Builder {
    private final Alphabet alphabet;
    private final int siteCount;
    private final List<String> names = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();
    private final List<long[]> rows = new ArrayList<>();

    /** Starts an alignment of the given length. */
    public Builder(Alphabet alphabet, int siteCount) {
      if (siteCount < 1) {
        throw new InputException("the sequences are empty; an alignment needs at least one site");
      }
      this.alphabet = alphabet;
      this.siteCount = siteCount;
    }

    /** Adds a row from the first codes of the array, one per site. */
    public Builder add(String name, byte[] codes) {
      int bits = alphabet.bitsPerCode();
      int codeCount = alphabet.codeCount();
      int sitesPerWord = Long.SIZE / bits;
      long[] row = new long[wordCount(alphabet, siteCount)];
      for (int index = 0; index < row.length; index++) {
        int first = index * sitesPerWord;
        long word = 0;
        for (int site = first + Math.min(sitesPerWord, siteCount - first) - 1;
            site >= first;
            site--) {
          word = word << bits | Objects.checkIndex(codes[site] & 0xFF, codeCount);
        }
        row[index] = word;
      }
      return addPacked(name, row);
    }

    /** Adds a packed row. The alignment keeps the array, so the caller must not change it. */
    public Builder addPacked(String name, long[] row) {
      if (row.length != wordCount(alphabet, siteCount)) {
        throw new IllegalArgumentException("the row does not hold " + siteCount + " sites");
      }
      if (!seen.add(name)) {
        throw new InputException("two sequences are named '" + name + "'; give each its own name");
      }
      names.add(name);
      rows.add(row);
      return this;
    }

    /** Returns the alignment of the rows added so far. */
    public Alignment build() {
      if (rows.isEmpty()) {
        throw new InputException("there are no sequences; an alignment needs at least one");
      }
      return new Alignment(
          alphabet, names, rows.toArray(new long[0][]), siteCount, null, List.of());
    }
  }
}
