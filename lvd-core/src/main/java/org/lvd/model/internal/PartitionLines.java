package org.lvd.model.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.GeneticCode;

/**
 * Reads RAxML's partition files, with lines like {@code JC, name = 1-100}, or one model alone.
 * Lines like {@code name = 1-100} may follow that one model, and each then has a copy of it.
 */
public final class PartitionLines {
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

  private final String source;
  private final boolean typed;
  private final List<Entry> entries = new ArrayList<>();
  private @Nullable Entry whole;
  private Layout.Unlisted unlisted = Layout.Unlisted.REFUSED;
  private long rangeCount;

  /** Reads a text, whose source may be empty. A refusal leaves it to the caller to name that. */
  public PartitionLines(String text, String source) {
    this.source = source;
    this.typed = source.isEmpty() && text.indexOf('\n') < 0;
    Iterator<String> lines = text.lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      try {
        readLine(Values.plain(lines.next()), number);
      } catch (InputException e) {
        throw new InputException(place(number) + e.getMessage(), e);
      }
    }
  }

  /** Returns the parts that the text lists, which may be none. */
  public Layout layout() {
    return new Layout(source, entries.stream().map(Entry::part).toList(), unlisted);
  }

  /** Tells whether any part is said to be DNA. */
  public boolean namesDna() {
    return entries.stream().anyMatch(entry -> DnaFamily.startsModel(entry.model()));
  }

  /** Returns the genetic code that each part's word names. */
  public List<Optional<GeneticCode>> codes() {
    return entries.stream().map(entry -> NamedCodes.ofWord(entry.model())).toList();
  }

  /** Returns the parts with their model strings. */
  public WrittenModel model(ValueFiles files) {
    Dialect dialect = typed ? Dialect.TYPED : Dialect.RAXML_NG;
    if (whole != null) {
      Layout layout =
          entries.isEmpty() ? new Layout(source, List.of(Layout.WHOLE), unlisted) : layout();
      var model = new WrittenPart(whole.model(), layout.located(place(whole.line())), false);
      return new WrittenModel(
          layout, Collections.nCopies(layout.parts().size(), model), dialect, files, List.of());
    } else if (entries.isEmpty()) {
      throw new InputException("the model is empty; write one such as JC or HKY{1/4}+F+G4{0.5}");
    }
    boolean raxml8 =
        entries.stream()
            .map(Entry::model)
            .anyMatch(word -> Raxml8Names.isOnlyRaxml8s(word) && !files.holdsMatrix(word));
    Layout layout = layout();
    List<WrittenPart> models = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.model().isEmpty()) {
        throw new InputException(
            "%s%s has no model; %s, or %s"
                .formatted(
                    place(entry.line()),
                    Values.quote(entry.part().toString()),
                    FORM,
                    WrittenModel.REMEDY));
      }
      String model =
          raxml8 ? Raxml8Names.ofMatrix(entry.model()).orElse(entry.model()) : entry.model();
      models.add(new WrittenPart(model, layout.located(place(entry.line())), true));
    }
    return new WrittenModel(layout, models, dialect, files, bareMatrices(raxml8));
  }

  /** A matrix alone has gamma rates in RAxML 8, and none in RAxML-NG. */
  private List<Notice> bareMatrices(boolean raxml8) {
    String reading =
        raxml8
            ? "%s is read with +G4, like the other names in this file of RAxML 8"
            : "%s has no rate variation, as in RAxML-NG; add +G4 for what it means in RAxML 8";
    return entries.stream()
        .map(Entry::model)
        .filter(model -> Raxml8Names.ofMatrix(model).isPresent())
        .limit(1)
        .map(model -> Notice.note(reading.formatted("a matrix alone, such as " + model + ",")))
        .toList();
  }

  private String place(int line) {
    return typed ? "" : "line " + line + ": ";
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
