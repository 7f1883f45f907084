package org.lvd.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.io.internal.PhylipLine.Naming;

/**
 * One way to divide the lines of a PHYLIP file into sequences, held against the header's counts.
 */
final class PhylipLayout {
  /** How the lines of a sequence are spread over the file. */
  enum Order {
    INTERLEAVED,
    SEQUENTIAL,
    /** Interleaved, with the names again in every block. */
    NAMED_BLOCKS
  }

  private static final String BASES = "(?i)[-ACGTUN\\d\\s]{20,}";

  private final Text text;
  private final List<PhylipLine> lines;
  private final PhylipHeader header;
  private final Naming naming;
  private final List<String> names = new ArrayList<>();
  private final int[] rowOfLine;
  private final int[] startOfSites;
  private int completeRows;
  private int linesNeeded;
  private @Nullable InputException fault;

  /** Tries a layout. There must be a line for each sequence at least. */
  PhylipLayout(Text text, List<PhylipLine> lines, PhylipHeader header, Order order, Naming naming) {
    this.text = text;
    this.lines = lines;
    this.header = header;
    this.naming = naming;
    rowOfLine = new int[lines.size()];
    startOfSites = new int[lines.size()];
    try {
      if (order == Order.SEQUENTIAL) {
        divideSequential();
      } else {
        divideInterleaved(order == Order.NAMED_BLOCKS);
      }
    } catch (InputException misfit) {
      fault = misfit;
    }
  }

  /** Returns why the layout does not fit the file, or null if it does. */
  @Nullable InputException fault() {
    return fault;
  }

  /** Returns how many sequences have the header's length: a measure of how nearly it fits. */
  int completeRows() {
    return completeRows;
  }

  /** Returns after how many lines every sequence is complete, or 0 if that never happens. */
  int linesNeeded() {
    return linesNeeded;
  }

  private void divideSequential() {
    int line = 0;
    for (int row = 0; row < header.taxa(); row++) {
      if (line == lines.size()) {
        throw header.tooFewSequences(text, row);
      }
      int first = line;
      names.add(readName(line));
      long sites = assign(line++, row);
      while (line < lines.size() && continues(line, sites)) {
        sites += assign(line++, row);
      }
      if (sites != header.sites()) {
        boolean overshoots =
            line > first + 1 && line < lines.size() && lines.get(line).text(0).matches(BASES);
        throw wrongLength(first, row, sites + (overshoots ? lines.get(line).sitesFrom(0) : 0));
      }
      completeRows++;
    }
    linesNeeded = line;
    if (line < lines.size()) {
      throw text.refusalAt(
          lines.get(line).number(),
          "text follows the %s sequences that the header announces; correct the header, or keep"
              + " one alignment to a file",
          header.taxa());
    }
  }

  private boolean continues(int line, long sites) {
    return sites < header.sites() && sites + lines.get(line).sitesFrom(0) <= header.sites();
  }

  private void divideInterleaved(boolean named) {
    long[] sites = new long[header.taxa()];
    int row = -1;
    for (int line = 0; line < lines.size(); line++) {
      // A line of numbers alone, with which PAML heads each block, is no sequence's turn.
      boolean isRuler = line >= sites.length && lines.get(line).sitesFrom(0) == 0;
      if (isRuler) {
        assign(line, row);
        continue;
      }
      row = (row + 1) % sites.length;
      if (line == row) {
        names.add(readName(line));
      } else if (named && !readName(line).equals(names.get(row))) {
        throw wrongLength(row, row, sites[row]);
      }
      sites[row] += assign(line, row);
      if (linesNeeded == 0
          && row == sites.length - 1
          && Arrays.stream(sites).allMatch(count -> count == header.sites())) {
        linesNeeded = line + 1;
      }
    }
    int wrong = -1;
    for (int each = sites.length - 1; each >= 0; each--) {
      if (sites[each] == header.sites()) {
        completeRows++;
      } else {
        wrong = each;
      }
    }
    if (wrong >= 0) {
      throw wrongLength(wrong, wrong, sites[wrong]);
    }
  }

  private String readName(int index) {
    PhylipLine line = lines.get(index);
    int start = line.afterName(naming);
    startOfSites[index] = start;
    String name = line.name(start);
    // Digits are skipped among the sites, so one here would be lost from the name unnoticed.
    if (line.skipsDigit(start)) {
      throw text.refusalAt(
          line.number(),
          "sequence %s starts with the digit %s, which is no DNA or protein symbol; correct it, or "
              + Rows.CHARACTER_MODELS,
          name,
          new Symbol(line.at(start)));
    }
    return name;
  }

  private int assign(int line, int row) {
    rowOfLine[line] = row;
    return lines.get(line).sitesFrom(startOfSites[line]);
  }

  private InputException wrongLength(int line, int row, long sites) {
    return text.refusalAt(
        lines.get(line).number(),
        "sequence %s has %s sites but the header announces %s sequences of %s; correct the"
            + " sequence or the header",
        names.get(row),
        sites,
        header.taxa(),
        header.sites());
  }

  /** Counts the signs that names were taken for sites, or sites for names. */
  long oddities() {
    long count = 0;
    for (String name : names) {
      boolean oneCase =
          name.equals(name.toUpperCase(Locale.ROOT)) || name.equals(name.toLowerCase(Locale.ROOT));
      count += oneCase && name.chars().allMatch(Coding::isLetter) ? 1 : 0;
      count += oneCase && name.matches("(?i)[ACGTUN?-]+|[\\d?-]{4,}") ? 1 : 0;
    }
    return count;
  }

  /** Packs the sequences. Each line is dropped once it is packed, to make room for them. */
  void moveInto(Rows rows) {
    for (int index = 0; index < lines.size(); index++) {
      PhylipLine line = lines.set(index, lines.get(lines.size() - 1));
      if (rowOfLine[index] == rows.count()) {
        rows.add(names.get(rowOfLine[index]), line.number(), header.sites());
      }
      Row row = rows.get(rowOfLine[index]);
      text.heap().release(line.footprint());
      int before = row.length();
      line.appendTo(row, startOfSites[index], rows);
      if (before < row.length() && row.length() == header.sites()) {
        rows.complete(row);
      }
    }
  }
}
