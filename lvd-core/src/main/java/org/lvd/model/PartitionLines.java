package org.lvd.model;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.model.internal.Term;
import org.lvd.model.internal.Values;

/**
 * Reads RAxML's partition files, with lines like {@code JC, name = 1-100}, or one model alone.
 * Lines like {@code name = 1-100} may follow that one model, and each then has a copy of it.
 */
final class PartitionLines {
  /** A semicolon ends an entry too, so that a model's one-line form can be read back. */
  private static final Pattern END = Pattern.compile(";|(?<![^\\s;])#|$");

  /** A name after its model may hold a '#'. */
  private static final Pattern NAME =
      Pattern.compile("\\s*+(?:(" + Quotes.QUOTED + ")\\s*+|([^=;]*+))=");

  private static final Pattern NAME_ALONE =
      Pattern.compile(
          "\\s*+(?i:charset\\s++(?!=))?(?:("
              + Quotes.QUOTED
              + ")\\s*+|((?:[^=;,#]|(?<=\\S)#)*+))=");
  private static final Pattern RANGES_ALONE = Pattern.compile("\\d++\\s*+-[-\\d\\s.,\\\\/]++");
  private static final String FORM = "write each partition like 'JC, name = 1-100'";

  /** A part, and the text of its model, which is empty if it has none. */
  private record Entry(int line, String model, Layout.Part part) {}

  private final boolean typed;
  private final List<Entry> entries = new ArrayList<>();
  private @Nullable Entry whole;
  private Layout.Unlisted unlisted = Layout.Unlisted.REFUSED;
  private long rangeCount;

  private PartitionLines(String text, boolean typed) {
    this.typed = typed;
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      try {
        readLine(Values.plain(lines.next()), number);
      } catch (InputException e) {
        throw located(number, e);
      }
    }
  }

  static Model parse(String text, String source, ValueFiles files, boolean fitting) {
    PartitionLines file = new PartitionLines(text, source.isEmpty() && text.indexOf('\n') < 0);
    return file.model(
        source, new ModelString(files, file.typed ? Dialect.TYPED : Dialect.RAXML_NG, fitting));
  }

  /** Returns the parts, and reads no model. */
  static PartitionFile sites(String text, String source) {
    PartitionLines file = new PartitionLines(text, false);
    if (file.entries.isEmpty()) {
      throw new InputException("no partitions are listed; write each like 'name = 1-100'");
    }
    return new PartitionFile(
        file.layout(source),
        file.entries.stream().anyMatch(entry -> DnaFamily.startsModel(entry.model())));
  }

  /** Returns the string in a text that holds one model alone. */
  static Optional<String> wholeModel(String text) {
    return Optional.ofNullable(new PartitionLines(text, false).whole).map(Entry::model);
  }

  private Layout layout(String source) {
    return new Layout(source, entries.stream().map(Entry::part).toList(), unlisted);
  }

  private Model model(String source, ModelString strings) {
    if (entries.isEmpty()) {
      if (whole == null) {
        throw new InputException("the model is empty; write one such as JC or HKY{1/4}+F+G4{0.5}");
      }
      entries.add(whole);
    }
    boolean raxml8 = entries.stream().map(Entry::model).anyMatch(strings::isOnlyRaxml8s);
    List<PartModel> models = new ArrayList<>();
    for (Entry entry : entries) {
      String model = whole == null ? entry.model() : whole.model();
      try {
        if (model.isEmpty()) {
          throw new InputException(
              "%s has no model; %s, or %s"
                  .formatted(Values.quote(entry.part().toString()), FORM, PartitionFile.REMEDY));
        }
        models.add(
            whole != null
                ? strings.parse(model)
                : strings.parseLabel(raxml8 ? Raxml8Names.ofMatrix(model).orElse(model) : model));
      } catch (InputException e) {
        throw located(entry.line(), e);
      }
    }
    return new Model(layout(source), models, TreeLengths.NONE)
        .with(strings.notices())
        .with(bareMatrices(raxml8));
  }

  /** A matrix alone has gamma rates in RAxML 8, and none in RAxML-NG. */
  private List<Notice> bareMatrices(boolean raxml8) {
    String reading =
        raxml8
            ? "%s is read with +G4, like the other names in this file of RAxML 8"
            : "%s has no rate variation, as in RAxML-NG; add +G4 for what it means in RAxML 8";
    return entries.stream()
        .map(Entry::model)
        .filter(model -> whole == null && Raxml8Names.ofMatrix(model).isPresent())
        .limit(1)
        .map(model -> Notice.note(reading.formatted("a matrix alone, such as " + model + ",")))
        .toList();
  }

  private InputException located(int line, InputException e) {
    return typed ? e : new InputException("line " + line + ": " + e.getMessage(), e);
  }

  private void readLine(String line, int number) {
    for (int at = 0; at < line.length(); ) {
      int end = readEntry(line, at, number);
      at = line.startsWith("#", end) ? line.length() : end + 1;
    }
  }

  /** Reads the entry that starts at a place in a line, and returns where it ends. */
  private int readEntry(String line, int start, int number) {
    Matcher name = NAME_ALONE.matcher(line).region(start, line.length());
    String model = "";
    if (!name.lookingAt()) {
      int end = end(line, start);
      String entry = line.substring(start, end);
      int comma = commaAfterModel(entry);
      if (comma < 0
          || !name.usePattern(NAME).region(start + comma + 1, line.length()).lookingAt()) {
        readUnnamed(entry.strip(), comma >= 0, number);
        return end;
      }
      model = entry.substring(0, comma).strip();
    }
    int end = end(line, name.end());
    String ranges = line.substring(name.end(), end);
    if (ranges.contains("=")) {
      throw new InputException("two partitions share a line; give each its own");
    }
    String text = name.group(1) == null ? name.group(2).strip() : Quotes.unquote(name.group(1));
    add(new Entry(number, model, new Layout.Part(text, SiteRange.parse(ranges))));
    return end;
  }

  private static int end(String line, int from) {
    Matcher end = END.matcher(line);
    return end.find(from) ? end.start() : line.length();
  }

  private void readUnnamed(String entry, boolean hasComma, int number) {
    if (entry.equalsIgnoreCase(Layout.LEAVE_OUT)) {
      unlisted = Layout.Unlisted.LEFT_OUT;
    } else if (RANGES_ALONE.matcher(entry).matches()) {
      add(new Entry(number, "", new Layout.Part(entry, SiteRange.parse(entry))));
    } else if (!entry.isEmpty()) {
      if (hasComma || whole != null || !entries.isEmpty()) {
        throw new InputException(Values.quote(entry) + " lacks a model, a name or sites; " + FORM);
      }
      whole = new Entry(number, entry, Layout.WHOLE);
    }
  }

  private void add(Entry entry) {
    if (whole != null && !entry.model().isEmpty()) {
      throw new InputException("partitions follow a model that has no sites; " + FORM);
    }
    entries.add(entry);
    rangeCount += entry.part().ranges().size();
    Layout.checkCount(entries.size());
    SiteRange.checkCount(rangeCount);
  }

  private static int commaAfterModel(String entry) {
    int comma = Term.indexOutsideBraces(entry, ',', 0);
    // With a brace left open, the model's own message says more than "no comma" would.
    return comma < 0 && entry.contains("=") ? entry.indexOf(',') : comma;
  }
}
