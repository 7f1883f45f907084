package org.lvd.io.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.internal.Composition;

/**
 * The sequences of a file while it is read, with the checks that all formats share.
 *
 * <p>Packing as DNA forgets what protein needs (N against a gap, U against T), and a pipe cannot be
 * read twice. So while the alphabet is unknown the letters are kept, until enough were seen.
 */
final class Rows {
  /** What a row costs beside its name and sites, in objects and hash tables. */
  private static final int ROW_BYTES = 230;

  /** The choices for data that are not sequences alone. */
  static final String CHARACTER_MODELS =
      "name the model: BIN or JC2 for binary data, MK or ORDERED for multistate, and for mixed data"
          + " one for each part, as in 'MK, a = 1-9; JC, b = 10-.'";

  private final Text text;
  private final String reserved;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, Row> byName = new HashMap<>();
  private final List<Notice> notices = new ArrayList<>();
  private final Composition composition = new Composition();
  private @Nullable Alphabet alphabet;
  private Coding coding;
  private @Nullable Dots dots;

  /** Takes the alphabet if it is known, and symbols that the format gives a meaning of its own. */
  Rows(Text text, @Nullable Alphabet alphabet, String reserved) {
    this.text = text;
    this.alphabet = alphabet;
    this.reserved = reserved;
    this.coding = new Coding(alphabet, reserved);
  }

  /** Lets '.' stand for the first sequence's state, where the rows bear that out. */
  Rows withDotsAsMatches() {
    dots = new Dots(text, rows, notices);
    return this;
  }

  /** Returns the alphabet, or null while it is not known. */
  @Nullable Alphabet alphabet() {
    return alphabet;
  }

  /** Adds a notice to the alignment that is built. */
  void tell(Notice notice) {
    notices.add(notice);
  }

  int count() {
    return rows.size();
  }

  Row get(int index) {
    return rows.get(index);
  }

  @Nullable Row named(String name) {
    return byName.get(name);
  }

  /** Starts a sequence that is named on the given line. */
  Row add(String name, long line, int expectedSites) {
    if (name.isEmpty()) {
      throw text.refusalAt(line, "sequence %s has no name; name it", rows.size() + 1);
    }
    if (rows.size() == Limits.TAXA) {
      throw text.refusalAt(line, "the limit is %s sequences; split the alignment", Limits.TAXA);
    }
    text.heap().hold(ROW_BYTES + name.length());
    text.earn(Limits.FILLER_PER_NAME);
    Row row = new Row(text, name, line, coding, expectedSites, dots);
    Row earlier = byName.putIfAbsent(name, row);
    if (earlier != null) {
      throw text.refusalAt(
          line,
          "the name %s is a duplicate of that on line %s; give each sequence its own name",
          name,
          earlier.line());
    }
    rows.add(row);
    return row;
  }

  /** Appends a letter, even one that the format has reserved. */
  void append(Row row, int letter) {
    int code = alphabet == null ? letter : alphabet.code(letter);
    if (code == Alphabet.INVALID || (alphabet == null && !Coding.isLetter(letter))) {
      throw stray(row, text.line(), row.length(), letter);
    }
    row.add(code);
  }

  /** Appends a set of characters' states. All their codes take a byte, so no row is packed anew. */
  void appendSet(Row row, long states) {
    try {
      alphabet = Objects.requireNonNull(alphabet).withSets(states);
    } catch (InputException tooMany) {
      throw text.refusal(String.valueOf(tooMany.getMessage()));
    }
    row.add(alphabet.codeOfSet(states));
  }

  boolean hasCharacters() {
    return alphabet != null && alphabet.hasCharacters();
  }

  /** Notes that a row has all its sites, and settles the alphabet once that is safe. */
  void complete(Row row) {
    if (alphabet == null) {
      tally(row);
      if (composition.isEnough()) {
        settle();
      }
    }
  }

  private void tally(Row row) {
    for (int site = 0; site < row.length(); site++) {
      composition.add(row.code(site));
    }
  }

  private Alphabet settle() {
    if (composition.isAmbiguous()) {
      throw text.refusal(
          "the letters fit DNA, protein and characters alike; name a model, such as GTR for DNA, LG"
              + " for protein or MULTI14_MK for the states 0 to D, or declare the DATATYPE in NEXUS");
    }
    Alphabet found = composition.alphabet();
    alphabet = found;
    coding = new Coding(found, reserved);
    Coding everyLetter = new Coding(found, "");
    for (Row row : rows) {
      for (int site = 0; site < row.length(); site++) {
        if (everyLetter.code(row.code(site)) < 0) {
          throw stray(row, row.line(), site, row.code(site));
        }
      }
      row.recode(everyLetter);
    }
    return found;
  }

  /** Words the refusal of a symbol at a site, which counts from 0. */
  InputException stray(Row row, long line, int site, int symbol) {
    String cause =
        Coding.isLetter(symbol)
            ? "no DNA symbol; correct it, or give a protein model such as LG if this is protein"
            : "no DNA or protein symbol; correct it, or write '?' for an unknown state";
    if (hasCharacters()) {
      cause = "no state; correct it, write '?' for an unknown one, or use NEXUS for sets like {01}";
    } else if (PhylipLine.isDigit(symbol)) {
      cause = "no DNA or protein symbol; correct it, or " + CHARACTER_MODELS;
    }
    return text.refusalAt(
        line,
        "sequence %s has %s at site %s, which is " + cause,
        row.name(),
        new Symbol(symbol),
        site + 1L);
  }

  /** Refuses a row that is not as long as the first. */
  void checkLength(Row row) {
    Row first = rows.get(0);
    if (row.length() != first.length()) {
      throw text.refusalAt(
          row.line(),
          "sequence %s has %s sites but %s has %s; align the sequences, or complete the file",
          row.name(),
          row.length(),
          first.name(),
          first.length());
    }
  }

  /** Returns the alignment. Every row must have been reported {@link #complete}. */
  Alignment build() {
    if (rows.isEmpty()) {
      throw text.refusal("the alignment is empty; give a file with sequences");
    }
    rows.forEach(this::checkLength);
    if (rows.get(0).length() == 0) {
      throw text.refusal("the sequences are empty; an alignment needs at least one site");
    }
    byName.clear();
    Alignment.Builder builder =
        new Alignment.Builder(alphabet == null ? settle() : alphabet, rows.get(0).length());
    if (dots != null) {
      dots.resolve();
    }
    for (Row row : rows) {
      builder.addPacked(row.name(), row.words());
    }
    Alignment alignment = builder.build();
    for (Notice notice : notices) {
      alignment = alignment.withNotice(notice);
    }
    return alignment;
  }

  /** Returns the alignment of an interleaved file, whose rows are all completed at its end. */
  Alignment completeAll() {
    rows.forEach(this::complete);
    return build();
  }
}
