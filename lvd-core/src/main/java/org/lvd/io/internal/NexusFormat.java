package org.lvd.io.internal;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alphabet;

/** What the DIMENSIONS and FORMAT commands of a DATA or CHARACTERS block say. */
final class NexusFormat {
  /** The meaning of the match character: as in the first sequence. */
  static final String MATCH = "match";

  private static final Pattern EQUATION =
      Pattern.compile("([!-~])\\s*+=\\s*+(?:[({]([^)}]{0,80})[)}]|([!-~]))");
  private static final Pattern CHARACTERS = Pattern.compile("STANDARD|RESTRICTION|BINARY");
  private static final Pattern RANGE = Pattern.compile("(\\p{Alnum})~(\\p{Alnum})");

  private final Map<Character, String> meanings = new HashMap<>();
  private String dataType = "";
  private String obstacle = "";
  private String symbols = "";
  private boolean respectsCase;
  private int taxa;
  private int sites;
  private boolean interleaved;
  private boolean labelled = true;

  /** Reads the rest of either command. */
  void readSettings(Nexus nexus, Text text) {
    while (!nexus.commandEnds()) {
      text.accept('*');
      String key = nexus.keyword();
      String value = Tokens.accept(text, '=') ? Tokens.word(text, Nexus.WORD_STOPS) : "";
      if (value.toUpperCase(Locale.ROOT).startsWith("MIXED") && !value.endsWith(")")) {
        value += text.until(new Stops(");"));
      }
      set(text, key, value.toUpperCase(Locale.ROOT));
    }
  }

  private void set(Text text, String key, String value) {
    boolean yes = !value.startsWith("N");
    switch (key) {
      case "NTAX" -> taxa = Tokens.count(text, value, Limits.TAXA);
      case "NCHAR" -> sites = Tokens.count(text, value, Limits.SITES);
      case "DATATYPE" -> dataType = value;
      case "INTERLEAVE", "INTERLEAVED" -> interleaved = yes;
      case "LABELS" -> labelled = yes;
      case "NOLABELS" -> labelled = false;
      case "GAP", "MISSING" -> define(text, value, "?");
      case "MATCHCHAR", "MATCH" -> define(text, value, MATCH);
      case "EQUATE" -> {
        for (Matcher entry = EQUATION.matcher(value); entry.find(); ) {
          define(text, entry.group(1), entry.group(entry.group(2) == null ? 3 : 2));
        }
      }
      case "TRANSPOSE", "TOKENS" -> obstacle = yes ? key : obstacle;
      case "SYMBOLS" -> symbols = spelt(value.replaceAll("[^!#-~]", ""));
      case "RESPECTCASE" -> respectsCase = yes;
      default -> {}
    }
  }

  private void define(Text text, String symbol, String meaning) {
    if (!symbol.matches("[!-~]")) {
      throw text.refusal("FORMAT gives %s where one symbol should be; correct it", symbol);
    }
    meanings.put(symbol.charAt(0), meaning);
    meanings.put(Character.toLowerCase(symbol.charAt(0)), meaning);
  }

  /** Notes a command that changes what the matrix means, and is not carried out. */
  void obstruct(String command) {
    obstacle = command;
  }

  /** Returns the feature that keeps the matrix from being read, or "". */
  String obstacle() {
    return obstacle;
  }

  String dataType() {
    return dataType;
  }

  /** Writes out ranges such as 0~3. */
  static String spelt(String list) {
    return RANGE
        .matcher(list)
        .replaceAll(
            range ->
                IntStream.rangeClosed(range.group(1).charAt(0), range.group(2).charAt(0))
                    .filter(Character::isLetterOrDigit)
                    .mapToObj(Character::toString)
                    .collect(Collectors.joining()));
  }

  /** Tells whether this is a matrix for a reader who wants the given alphabet, or sequences. */
  boolean serves(@Nullable Alphabet wanted) {
    if (dataType.contains("CONTINUOUS")) {
      return false;
    } else if (Alphabet.CHARACTERS.equals(wanted)) {
      return hasCharacters() || alphabet() == null;
    }
    return !hasCharacters() || (wanted != null && alphabet() != null);
  }

  boolean hasCharacters() {
    return CHARACTERS.matcher(dataType).find();
  }

  /**
   * Returns the symbols of characters' states in their order, or "" if they are the usual ones.
   * Those of a mixed matrix always are.
   */
  String ownSymbols(Text text) {
    String distinct =
        symbols
            .chars()
            .distinct()
            .filter(symbol -> symbol != '?' && symbol != '-' && meaning(symbol) == null)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    boolean twice = symbols.chars().distinct().count() < symbols.length();
    if ((respectsCase && twice) || distinct.length() > Alphabet.CHARACTERS.stateCount()) {
      throw text.refusal(
          "SYMBOLS has over 36 states, or two that differ only in case; recode them");
    }
    boolean usual =
        IntStream.range(0, distinct.length())
            .allMatch(state -> Alphabet.CHARACTERS.symbol(state) == distinct.charAt(state));
    return usual || alphabet() != null ? "" : distinct;
  }

  /**
   * Returns the declared alphabet of sequences. That of protein also holds the DNA of a mixed
   * matrix.
   */
  @Nullable Alphabet alphabet() {
    if (dataType.contains("PROT") || dataType.equals("AA")) {
      return Alphabet.PROTEIN;
    }
    return dataType.matches(".*(DNA|RNA|NUC).*") ? Alphabet.DNA : null;
  }

  /** Returns the number of sequences, or 0 if the block leaves it to the TAXA block. */
  int taxa() {
    return taxa;
  }

  /** Returns the number of sites, or 0 if it was not given. */
  int sites() {
    return sites;
  }

  boolean isInterleaved() {
    return interleaved;
  }

  boolean isLabelled() {
    return labelled;
  }

  /** Returns the letters that a symbol was defined to stand for, {@link #MATCH}, or null. */
  @Nullable String meaning(int symbol) {
    return meanings.get((char) symbol);
  }

  /** Returns the symbols whose meaning here is not the usual one. */
  String reserved() {
    StringBuilder reserved = new StringBuilder();
    meanings.forEach(
        (symbol, meaning) -> {
          if (!meaning.equals("?") || "-?".indexOf(symbol) < 0) {
            reserved.append(symbol);
          }
        });
    return reserved.toString();
  }
}
