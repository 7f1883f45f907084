package org.lvd.io.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.internal.PhylipLayout.Order;
import org.lvd.io.internal.PhylipLine.Naming;

/**
 * Reads PHYLIP. A file does not say where its names end or whether it is interleaved, and its last
 * line can decide that. So the lines are held, and each layout is tried against the header.
 */
final class Phylip {
  /** Fewer symbols than this may be a word of a note. */
  private static final int SITES_TO_TELL = 15;

  private static final Pattern GENES = Pattern.compile("\\s*+G\\s*+\\d[\\d\\s]*+");

  private final Text text;
  private final PhylipHeader header;
  private final List<PhylipLine> lines = new ArrayList<>();

  private Phylip(Text text) {
    this.text = text;
    this.header = PhylipHeader.read(text);
  }

  static Alignment read(Text text, @Nullable Alphabet alphabet) {
    Phylip phylip = new Phylip(text);
    Rows rows = new Rows(text, alphabet, "").withDotsAsMatches();
    phylip.readLines(rows.hasCharacters());
    PhylipLayout layout = phylip.chooseLayout();
    if (layout.fault() != null && phylip.dropNotes(rows)) {
      layout = phylip.chooseLayout();
    }
    InputException fault = layout.fault();
    if (fault != null) {
      throw fault;
    }
    layout.moveInto(rows);
    return rows.build();
  }

  private void readLines(boolean digitsAreSites) {
    while (text.peek() != Text.END) {
      if (text.atLineEnd()) {
        text.next();
        continue;
      }
      PhylipLine line = PhylipLine.read(text, digitsAreSites);
      if (line.isBlank()) {
        text.heap().release(line.footprint());
        // It holds no data, and cost more than passing its bytes.
        text.earn(-line.footprint());
      } else {
        lines.add(line);
        text.heap().checkForecast();
      }
    }
    dropGeneMarks();
    if (lines.size() < header.taxa()) {
      throw header.tooFewSequences(text, lines.size());
    }
  }

  /** Under PAML's option G, the number of genes and each site's gene come before the sequences. */
  private void dropGeneMarks() {
    if (header.options().contains("G")) {
      lines.subList(0, afterGeneMarks(0)).clear();
    }
  }

  private int afterGeneMarks(int index) {
    boolean marks = index < lines.size() && GENES.matcher(lines.get(index).text(0)).matches();
    Stream<PhylipLine> rest = lines.stream().skip(index + 1L);
    return marks ? index + 1 + (int) rest.takeWhile(line -> line.sitesFrom(0) == 0).count() : index;
  }

  /** Drops the lines after the sequences of some layout, if they are no further sequences. */
  private boolean dropNotes(Rows rows) {
    for (Order order : Order.values()) {
      for (Naming naming : Naming.values()) {
        int end = new PhylipLayout(text, lines, header, order, naming).linesNeeded();
        if (end > 0 && end < lines.size() && startsNotes(end, naming, rows.alphabet())) {
          rows.tell(Notes.passedOver(text, lines.get(end).number()));
          lines.subList(end, lines.size()).clear();
          return true;
        }
      }
    }
    return false;
  }

  /**
   * A further alignment has its header and perhaps a name on lines of their own, before any sites.
   */
  private boolean startsNotes(int index, Naming naming, @Nullable Alphabet alphabet) {
    int afterMarks = afterGeneMarks(index + 1);
    if (afterMarks > index + 1) {
      // PAML's users keep other headers and gene marks below the data.
      return afterMarks == lines.size() || startsNotes(afterMarks, naming, alphabet);
    }
    String first = lines.get(index).text(0);
    if (first.strip().startsWith("//")) {
      return true; // PAML's mark for the end of the data.
    }
    int enough = Math.min(header.sites(), SITES_TO_TELL);
    return !Notes.looksLikeSites(first, alphabet)
        && lines.subList(index, Math.min(index + 3, lines.size())).stream()
            .takeWhile(line -> !line.text(0).strip().startsWith("("))
            .noneMatch(
                line ->
                    IntStream.of(0, line.afterName(naming), line.afterName(Naming.WIDE_GAP))
                        .anyMatch(
                            start ->
                                line.sitesFrom(start) >= enough
                                    && Notes.looksLikeSites(line.text(start), alphabet)));
  }

  /** Returns the layout that fits, or else the one that comes nearest. */
  private PhylipLayout chooseLayout() {
    PhylipLayout interleaved = best(Order.INTERLEAVED);
    if (lines.size() == header.taxa()) {
      return interleaved;
    }
    PhylipLayout sequential = best(Order.SEQUENTIAL);
    if (interleaved.fault() == null) {
      return sequential.fault() == null ? likelier(interleaved, sequential) : interleaved;
    }
    // Where none fits, the fault to report is that of the layout that the lines suggest.
    return lines.size() % header.taxa() == 0
        ? nearer(nearer(interleaved, sequential), best(Order.NAMED_BLOCKS))
        : nearer(sequential, interleaved);
  }

  private PhylipLayout best(Order order) {
    PhylipLayout best = new PhylipLayout(text, lines, header, order, Naming.RELAXED);
    for (Naming naming : List.of(Naming.STRICT, Naming.WIDE_GAP, Naming.PLAIN_BLANK)) {
      if (best.fault() != null) {
        best = nearer(best, new PhylipLayout(text, lines, header, order, naming));
      }
    }
    return best;
  }

  private static PhylipLayout nearer(PhylipLayout first, PhylipLayout second) {
    boolean better = second.fault() == null || second.completeRows() > first.completeRows();
    return first.fault() != null && better ? second : first;
  }

  private PhylipLayout likelier(PhylipLayout interleaved, PhylipLayout sequential) {
    if (header.options().contains("I") != header.options().contains("S")) {
      return header.options().contains("I") ? interleaved : sequential;
    }
    long excess = interleaved.oddities() - sequential.oddities();
    if (excess == 0) {
      throw text.refusalAt(
          header.line(),
          "the file reads both as interleaved and as sequential; add I or S after the two counts");
    }
    return excess < 0 ? interleaved : sequential;
  }
}
