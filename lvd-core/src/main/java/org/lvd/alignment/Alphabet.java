package org.lvd.alignment;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;

/**
 * The states of a sequence and the symbols that stand for them. It is immutable.
 *
 * <p>A <em>state</em> is a nucleotide, an amino acid or the like. A <em>code</em> is what an
 * alignment stores for one symbol, and stands for a set of states. The first {@link #stateCount()}
 * codes are the states themselves, and the next is the unknown state. An alignment's alphabet may
 * end in {@link #withSets sets} that its data show, such as the codon ACN, and that a model's
 * lacks.
 */
public final class Alphabet {
  /** What {@link #code} returns for a symbol outside the alphabet. */
  public static final int INVALID = -1;

  /** A set of states is one {@code long}. */
  public static final int MOST_STATES = Long.SIZE;

  /** A code is one byte. */
  private static final int MOST_CODES = 1 << Byte.SIZE;

  /** A, C, G and T in that order, with the IUPAC ambiguity codes. U is read as T. */
  public static final Alphabet DNA =
      new Alphabet(
              "DNA",
              "ACGT",
              "N-?.*!XO~",
              "R=AG Y=CT S=CG W=AT K=GT M=AC B=CGT D=AGT H=ACT V=ACG".split(" "))
          .reading('U', 'T');

  /** The twenty amino acids in PAML's order, with B, Z and J. */
  // U has a code of its own so that a DNA partition of a mixed alignment can still read it as T.
  public static final Alphabet PROTEIN =
      new Alphabet(
          "PROTEIN",
          "ARNDCQEGHILKMFPSTWYV",
          "X-?.*!O~",
          "B=ND",
          "Z=QE",
          "J=IL",
          "U=ARNDCQEGHILKMFPSTWYV");

  /**
   * The digits and then the letters, each a state: how a file of binary or multistate characters is
   * read. Since it keeps every letter, it also holds any DNA or protein beside them.
   */
  public static final Alphabet CHARACTERS =
      new Alphabet("characters", "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ", "-?.*!~");

  private final String name;
  private final int stateCount;
  private final String symbols;
  private final long[] masks;
  private final byte[] codes = new byte[128];
  private final @Nullable GeneticCode geneticCode;

  /** The text of each state, where that is more than its symbol. */
  private final List<String> labels;

  /** This alphabet without its sets, or null if it has none. */
  private final @Nullable Alphabet plain;

  private Alphabet(Alphabet plain, long[] masks) {
    this.plain = plain;
    this.masks = masks;
    name = plain.name;
    stateCount = plain.stateCount;
    geneticCode = plain.geneticCode;
    labels = plain.labels;
    symbols =
        plain.symbols
            + String.valueOf(plain.symbol(stateCount)).repeat(masks.length - plain.masks.length);
    System.arraycopy(plain.codes, 0, codes, 0, codes.length);
  }

  private Alphabet(GeneticCode code) {
    plain = null;
    geneticCode = code;
    name = "codons";
    labels = code.senseCodons();
    stateCount = labels.size();
    symbols =
        labels.stream().map(codon -> "" + code.aminoAcid(codon)).collect(Collectors.joining())
            + "X";
    masks = new long[stateCount + 1];
    Arrays.setAll(masks, state -> state < stateCount ? 1L << state : -1L >>> -stateCount);
    Arrays.fill(codes, (byte) INVALID);
    codes['-'] = (byte) stateCount;
  }

  private Alphabet(String name, String states, String unknowns, String... ambiguities) {
    this.name = name;
    plain = null;
    geneticCode = null;
    labels = List.of();
    stateCount = states.length();
    masks = new long[stateCount + 1 + ambiguities.length];
    Arrays.setAll(masks, code -> code < stateCount ? 1L << code : -1L >>> -stateCount);
    StringBuilder letters = new StringBuilder(states).append(unknowns.charAt(0));
    for (String ambiguity : ambiguities) {
      masks[letters.length()] =
          ambiguity
              .chars()
              .skip(2)
              .distinct()
              .mapToLong(state -> 1L << states.indexOf(state))
              .sum();
      letters.append(ambiguity.charAt(0));
    }
    symbols = letters.toString();
    Arrays.fill(codes, (byte) INVALID);
    unknowns.chars().forEach(symbol -> define(symbol, stateCount));
    for (int code = 0; code < symbols.length(); code++) {
      define(symbols.charAt(code), code);
    }
  }

  /**
   * Returns an alphabet of 2 to 64 states, such as {@code of("012", "x=01")}. The symbols {@code ?}
   * and {@code -} are the unknown state. A lower-case letter that has no meaning of its own is read
   * as its capital.
   *
   * @param states one printable ASCII character for each
   * @param ambiguities each a further symbol, an equals sign, and the states that it stands for
   * @throws IllegalArgumentException if a symbol is illegal or has two meanings
   */
  public static Alphabet of(String states, String... ambiguities) {
    if (states.length() < 2 || states.length() > MOST_STATES) {
      throw new IllegalArgumentException("an alphabet has 2 to 64 states, not " + states.length());
    }
    StringBuilder all = new StringBuilder("?-" + states);
    for (String ambiguity : ambiguities) {
      if (!ambiguity.matches(".=.+")
          || ambiguity.chars().skip(2).anyMatch(state -> states.indexOf(state) < 0)) {
        throw new IllegalArgumentException(
            "'" + ambiguity + "' is not a symbol, an equals sign and some of the states " + states);
      }
      all.append(ambiguity.charAt(0));
    }
    if (all.chars().filter(symbol -> symbol > ' ' && symbol <= '~').distinct().count()
        < all.length()) {
      throw new IllegalArgumentException(
          "the symbols " + all + " must be printable ASCII, and all differ");
    }
    return new Alphabet(states.length() + " states", states, "?-", ambiguities);
  }

  /**
   * Returns the alphabet of the first states of {@link #CHARACTERS}, such as 0 and 1.
   *
   * @throws InputException unless there are from 2 to 36
   */
  public static Alphabet characters(int stateCount) {
    if (stateCount < 2 || stateCount > CHARACTERS.stateCount) {
      throw new InputException(
          "characters have 2 to 36 states, 0 to 9 and A to Z, and not " + stateCount);
    }
    return of(CHARACTERS.symbols.substring(0, stateCount));
  }

  /** Tells whether the states are those of {@link #CHARACTERS}, or the first of them. */
  public boolean hasCharacters() {
    return CHARACTERS.symbols.regionMatches(0, symbols, 0, stateCount);
  }

  /** Returns the sense codons of a genetic code, from AAA to TTT. Their symbols are amino acids. */
  public static Alphabet codons(GeneticCode code) {
    return new Alphabet(code);
  }

  /** Returns the genetic code, if the states are codons. */
  public Optional<GeneticCode> geneticCode() {
    return Optional.ofNullable(geneticCode);
  }

  /**
   * Returns this alphabet with a further code for each set of states that has none yet.
   *
   * @param sets each like a {@link #stateMask}
   * @throws InputException if that makes over 256 codes
   */
  public Alphabet withSets(long... sets) {
    if (Arrays.stream(sets).anyMatch(set -> set == 0 || (set & ~masks[stateCount]) != 0)) {
      throw new IllegalArgumentException("a set needs some of the " + name + ", and no others");
    }
    LongStream added = Arrays.stream(sets).distinct().filter(set -> codeOfSet(set) == INVALID);
    long[] all = LongStream.concat(Arrays.stream(masks), added).toArray();
    if (all.length > MOST_CODES) {
      throw new InputException(
          "the data have over %s different ambiguities, which is the limit; write the rarest as unknown"
              .formatted(MOST_CODES - withoutSets().codeCount()));
    }
    return all.length == masks.length ? this : new Alphabet(withoutSets(), all);
  }

  /** Returns the alphabet to which {@link #withSets} added, which is that of a model. */
  public Alphabet withoutSets() {
    return plain == null ? this : plain;
  }

  /** Returns the first code with the given {@link #stateMask}, or {@link #INVALID}. */
  public int codeOfSet(long set) {
    return IntStream.range(0, masks.length)
        .filter(code -> masks[code] == set)
        .findFirst()
        .orElse(INVALID);
  }

  IntStream states(int code) {
    return IntStream.range(0, stateCount).filter(state -> (masks[code] >>> state & 1) == 1);
  }

  /** Returns a code as it is written in a sequence: A, a codon such as ACN, or a set like {01}. */
  public String label(int code) {
    if (geneticCode == null) {
      return code < withoutSets().codeCount()
          ? String.valueOf(symbol(code))
          : states(code).mapToObj(this::label).collect(Collectors.joining("", "{", "}"));
    }
    return code < stateCount
        ? labels.get(code)
        : "" + nucleotide(code, 0) + nucleotide(code, 1) + nucleotide(code, 2);
  }

  private char nucleotide(int code, int position) {
    LongStream each =
        states(code).mapToLong(state -> 1L << DNA.code(labels.get(state).charAt(position)));
    return DNA.symbol(DNA.codeOfSet(each.distinct().sum()));
  }

  private void define(int symbol, int code) {
    codes[symbol] = (byte) code;
    if (symbols.indexOf(Character.toLowerCase(symbol)) < 0) {
      codes[Character.toLowerCase(symbol)] = (byte) code;
    }
  }

  private Alphabet reading(char symbol, char meaning) {
    define(symbol, code(meaning));
    return this;
  }

  /** Returns 4 for DNA, 20 for protein, and from 2 to 64 in general. */
  public int stateCount() {
    return stateCount;
  }

  /** Returns the number of codes. They are numbered from 0. */
  public int codeCount() {
    return symbols.length();
  }

  /** Returns the code of a gap or an unknown state. */
  public int unknown() {
    return stateCount;
  }

  /** Returns the code of a symbol, or {@link #INVALID}. */
  public int code(int symbol) {
    return symbol >= 0 && symbol < codes.length ? codes[symbol] : INVALID;
  }

  /** Returns the symbol of a code. That of a {@link #withSets set} is the unknown state's. */
  public char symbol(int code) {
    return symbols.charAt(code);
  }

  /** Returns the states that a code allows: bit s is set for state s. */
  public long stateMask(int code) {
    return masks[code];
  }

  /**
   * Returns the {@link #stateMask} in half the room.
   *
   * @throws ArithmeticException if the code allows a state beyond the first 31
   */
  public int stateSet(int code) {
    return Math.toIntExact(masks[code]);
  }

  /** Returns how many bits an alignment spends on one code: 4 for up to 16 codes, and else 8. */
  public int bitsPerCode() {
    return codeCount() <= 16 ? 4 : 8;
  }

  /** Tells whether the other has the same codes, with the same symbols and states. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Alphabet that
        && symbols.equals(that.symbols)
        && labels.equals(that.labels)
        && Arrays.equals(masks, that.masks);
  }

  @Override
  public int hashCode() {
    return symbols.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
