package org.lvd.model;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.InputException;

/** Reads RAxML's partition files, with lines like {@code JC, name = 1-100}, or one model alone. */
final class PartitionLines {
  /** A semicolon ends an entry too, so that a model's one-line form can be read back. */
  private static final Pattern ENTRY = Pattern.compile("[^;]++");

  private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)#.*");
  private static final String FORM = "write each partition like 'JC, name = 1-100'";

  private final ModelString strings;
  private final List<Layout.Part> parts = new ArrayList<>();
  private final List<PartModel> models = new ArrayList<>();
  private boolean whole;
  private long rangeCount;

  private PartitionLines(ModelString strings) {
    this.strings = strings;
  }

  static Model parse(String text, String source, ValueFiles files) {
    PartitionLines file = new PartitionLines(new ModelString(files, Counting.RAXML_NG));
    boolean typed = source.isEmpty() && text.indexOf('\n') < 0;
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      try {
        file.readLine(lines.next());
      } catch (InputException e) {
        throw typed ? e : new InputException("line " + number + ": " + e.getMessage(), e);
      }
    }
    if (file.models.isEmpty()) {
      throw new InputException("the model is empty; write one such as JC or HKY{1/4}+F+G4{0.5}");
    }
    return new Model(new Layout(source, List.copyOf(file.parts)), file.models, TreeLengths.NONE);
  }

  private void readLine(String line) {
    Matcher entries = ENTRY.matcher(COMMENT.matcher(Values.plain(line)).replaceFirst(""));
    while (entries.find()) {
      if (!entries.group().isBlank()) {
        readEntry(entries.group().strip());
      }
    }
  }

  private void readEntry(String entry) {
    int comma = commaAfterModel(entry);
    int equals = entry.lastIndexOf('=');
    if (comma < 0 && equals < 0 && models.isEmpty()) {
      whole = true;
      add(entry, Layout.WHOLE);
    } else if (comma < 0 || equals < comma) {
      throw new InputException(Values.quote(entry) + " lacks a model, a name or sites; " + FORM);
    } else if (whole) {
      throw new InputException("partitions follow a model that has no sites; " + FORM);
    } else {
      List<SiteRange> ranges = SiteRange.parse(entry.substring(equals + 1));
      String name = entry.substring(comma + 1, equals).strip();
      if (name.contains("=")) {
        throw new InputException("two partitions share a line; give each its own");
      }
      add(entry.substring(0, comma), new Layout.Part(name, ranges));
    }
  }

  private void add(String model, Layout.Part part) {
    parts.add(part);
    models.add(strings.parse(model));
    rangeCount += part.ranges().size();
    Layout.checkCount(parts.size());
    SiteRange.checkCount(rangeCount);
  }

  private static int commaAfterModel(String entry) {
    int comma = Term.indexOutsideBraces(entry, ',', 0);
    // With a brace left open, the model's own message says more than "no comma" would.
    return comma < 0 && entry.contains("=") ? entry.indexOf(',') : comma;
  }
}
