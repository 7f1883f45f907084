package org.lvd.io.internal;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

/** Reads the body of a MATRIX command. */
final class NexusMatrix {
  private static final Stops SET_STOPS = new Stops(")};");

  private final Text text;
  private final Nexus nexus;
  private final NexusFormat format;
  private final Rows rows;

  /** The file's own symbols for the states of characters, or "". */
  private final String symbols;

  private final long firstLine;
  private long labelCount;

  NexusMatrix(Text text, Nexus nexus, NexusFormat format, @Nullable Alphabet alphabet) {
    this.text = text;
    this.nexus = nexus;
    this.format = format;
    this.firstLine = text.line();
    symbols = Alphabet.CHARACTERS.equals(alphabet) ? format.ownSymbols(text) : "";
    String usual =
        IntStream.rangeClosed('0', 'z')
            .filter(Character::isLetterOrDigit)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    String reserved = format.reserved() + (symbols.isEmpty() ? "" : symbols + usual);
    rows = new Rows(text, alphabet, reserved).withDotsAsMatches();
    if (!symbols.isEmpty()) {
      rows.tell(
          Notice.note(
              "%s: the SYMBOLS %s are the states 0 to %s, in that order"
                  .formatted(
                      text.file(),
                      Names.show(symbols),
                      Alphabet.CHARACTERS.symbol(symbols.length() - 1))));
    }
  }

  Alignment read() {
    while (!ends()) {
      String name = nextName();
      if (format.isInterleaved()) {
        readPiece(name);
      } else {
        readWhole(rows.add(name, text.line(), format.sites()));
      }
    }
    for (int row = 0; row < rows.count(); row++) {
      checkLength(rows.get(row));
    }
    if (format.taxa() > 0 && rows.count() != format.taxa()) {
      throw text.refusal(
          "the matrix has %s sequences but NTAX is %s; complete the matrix or correct NTAX",
          rows.count(), format.taxa());
    }
    return format.isInterleaved() ? rows.completeAll() : rows.build();
  }

  /** Some programs leave out the semicolon. It is not missed before the matrix is full. */
  private boolean ends() {
    if (Tokens.accept(text, ';') || text.peek() == Text.END) {
      return true;
    }
    boolean full =
        rows.count() > 0
            && rows.count() >= format.taxa()
            && rows.get(rows.count() - 1).length() >= format.sites();
    return full && nexus.atCommand();
  }

  private String nextName() {
    if (format.isLabelled()) {
      return nexus.taxon(
          Tokens.isQuote(text.peek())
              ? text.quoted()
              : Tokens.sequenceName(text, Nexus.WORD_STOPS));
    } else if (nexus.taxa().isEmpty()) {
      throw text.refusal("the matrix has no labels and the file no TAXLABELS; name the sequences");
    }
    return nexus.taxa().get((int) (labelCount++ % nexus.taxa().size()));
  }

  private void readPiece(String name) {
    Row row = rows.named(name);
    if (row == null && rows.count() == format.taxa()) {
      // To NEXUS, a_b and 'a b' are one name.
      row = rows.named(name.contains(" ") ? name.replace(' ', '_') : name.replace('_', ' '));
    }
    // A name that returns before the first block is complete is a duplicate, refused on adding.
    if (row == null || rows.count() < format.taxa()) {
      row = rows.add(name, text.line(), format.sites());
    }
    Tokens.skip(text);
    readLine(row);
  }

  private void readWhole(Row row) {
    while (row.length() < format.sites()) {
      int before = row.length();
      if (Tokens.skip(text) == ';' || text.peek() == Text.END) {
        throw wrongLength(row, before);
      }
      try {
        readLine(row);
      } catch (InputException fault) {
        throw before == 0 ? fault : fallsShort(row, before, fault);
      }
      if (row.length() > format.sites()) {
        throw wrongLength(row, before == 0 ? row.length() : before);
      }
    }
    rows.complete(row);
  }

  /** A fault on a later line may as well mean that the line is the next sequence's. */
  private InputException fallsShort(Row row, int sites, InputException fault) {
    return new InputException(
        "%s (or else %s ends after %s of its %s sites, and FORMAT may lack INTERLEAVE)"
            .formatted(fault.getMessage(), Names.show(row.name()), sites, format.sites()),
        fault);
  }

  private void readLine(Row row) {
    for (text.skipSpaces(); !text.atLineEnd() && text.peek() != ';'; text.skipSpaces()) {
      if (row.length() == format.sites() && text.line() == firstLine) {
        return; // The whole matrix is on one line.
      }
      int before = row.length();
      text.feed(row);
      if (row.length() == before) {
        readSpecial(row);
      }
    }
  }

  private void readSpecial(Row row) {
    int symbol = text.peek();
    if (symbol == '[') {
      Tokens.skipComment(text);
      return;
    }
    text.next();
    String meaning = format.meaning(symbol);
    if (symbol == '(' || symbol == '{') {
      char close = symbol == '(' ? ')' : '}';
      String states = text.until(SET_STOPS);
      if (!text.accept(close)) {
        throw text.refusal("a set of states in sequence %s is not closed; close it", row.name());
      }
      append(row, states);
    } else if (meaning == null && rows.hasCharacters()) {
      rows.appendSet(row, statesOf(row, symbol));
    } else if (meaning == null) {
      throw rows.stray(row, text.line(), row.length(), symbol);
    } else if (meaning.equals(NexusFormat.MATCH)) {
      copyFromFirst(row);
    } else {
      append(row, meaning);
    }
  }

  private void copyFromFirst(Row row) {
    Row first = rows.get(0);
    if (row.length() >= first.length()) {
      throw text.refusal(
          "sequence %s has the match character at site %s, where the first sequence has no state to"
              + " match; write the state itself",
          row.name(), row.length() + 1L);
    }
    row.add(first.code(row.length()));
  }

  /** Both {01} and (01) allow either state. */
  private void append(Row row, String states) {
    if (!rows.hasCharacters()) {
      rows.append(row, letterOfSet(row, states));
      return;
    }
    String members = NexusFormat.spelt(states.replaceAll("[\\s,/]", ""));
    if (members.isEmpty()) {
      throw text.refusal(
          "sequence %s has an empty set at site %s; write '?'", row.name(), row.length() + 1L);
    }
    long set = 0;
    for (int member : members.chars().toArray()) {
      String meaning = format.meaning(member);
      String stated =
          meaning == null || meaning.equals(NexusFormat.MATCH)
              ? Character.toString(member)
              : meaning;
      for (int each : stated.chars().toArray()) {
        set |= each == ' ' || each == ',' ? 0 : statesOf(row, each);
      }
    }
    rows.appendSet(row, set);
  }

  private long statesOf(Row row, int symbol) {
    int own = symbols.indexOf(Character.toUpperCase(symbol));
    int usual = Alphabet.CHARACTERS.code(symbol);
    int code = own >= 0 || (!symbols.isEmpty() && Character.isLetterOrDigit(symbol)) ? own : usual;
    if (code < 0) {
      throw rows.stray(row, text.line(), row.length(), symbol);
    }
    return Alphabet.CHARACTERS.stateMask(code);
  }

  /** Returns the one letter that allows exactly the given states. */
  private int letterOfSet(Row row, String states) {
    String members = states.length() == 1 ? states : states.replaceAll("[\\s,/]", "");
    if (members.length() == 1) {
      return members.charAt(0);
    }
    boolean protein =
        Alphabet.PROTEIN.equals(format.alphabet())
            && !(format.dataType().startsWith("MIXED") && members.matches("(?i)[ACGTU]+"));
    Alphabet alphabet = protein ? Alphabet.PROTEIN : Alphabet.DNA;
    long set = 0;
    for (int at = 0; at < members.length(); at++) {
      int code = alphabet.code(members.charAt(at));
      set |= code == Alphabet.INVALID ? -1 : alphabet.stateMask(code);
    }
    for (int code = 0; code < alphabet.codeCount(); code++) {
      if (alphabet.stateMask(code) == set) {
        return alphabet.symbol(code);
      }
    }
    throw text.refusal(
        "sequence %s has the set %s at site %s, which no %s ambiguity code stands for; write one"
            + " state, or '?'",
        row.name(), states, row.length() + 1L, alphabet);
  }

  private void checkLength(Row row) {
    if (row.length() != format.sites()) {
      throw wrongLength(row, row.length());
    }
  }

  private InputException wrongLength(Row row, int sites) {
    return text.refusalAt(
        row.line(),
        "sequence %s has %s sites but NCHAR is %s; correct the sequence, NCHAR or INTERLEAVE",
        row.name(),
        sites,
        format.sites());
  }
}
