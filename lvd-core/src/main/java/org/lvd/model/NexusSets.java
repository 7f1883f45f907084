package org.lvd.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.model.internal.Term;
import org.lvd.model.internal.Values;
import org.lvd.model.internal.report.IqTreeRun;

/** Reads partitions from the charset and charpartition commands of a NEXUS file. */
final class NexusSets {
  private static final Pattern START =
      Pattern.compile("(?i)\\s*+(#nexus|begin\\s|\\[(?!prot~|asc~))");
  private static final Pattern DEFINITION =
      Pattern.compile(
          "(?is)(?<kind>charset|charpartition|partition)\\b\\s*+(?<star>\\*?)\\s*+(?<name>"
              + Quotes.QUOTED
              + "|(?:[^=(]|\\((?!\\s*+(?:characters|standard|vector|(?:no)?tokens)\\b))*+)"
              + "\\s*+(?:\\((?<format>[^)]*+)\\))?[^=]*+=?(?<list>.*)");
  private static final Pattern SET_PARTITION =
      Pattern.compile("(?is)set\\s.*?\\bpartition\\s*+=\\s*+(" + Quotes.QUOTED + "|\\S++)");
  private static final Pattern VECTOR = Pattern.compile("(?i)(?<![\\w'])vector(?![\\w'])");
  private static final Pattern DATA_TYPE = Pattern.compile("(?i)^\\s*+(?:(DNA|NT)|AA|PROT)\\s*+,");
  private static final String FORM = "write 'charpartition mine = JC: first, HKY{4}+F: second;'";

  /** A charpartition, or a partition of MrBayes, which lists the parts after their number. */
  private record Scheme(
      String name, boolean starred, boolean ofMrBayes, NexusCommands.Command entries) {}

  /** One entry of a scheme: a model or a name, the sites, and a tree length or nothing. */
  private record Entry(String label, Layout.Part part, Term length) {}

  private final Map<String, Layout.Part> charsets = new LinkedHashMap<>();
  private final List<Scheme> schemes = new ArrayList<>();
  private String setPartition = "";
  private boolean namesDna;
  private long rangeCount;

  private NexusSets(String text) {
    NexusCommands.forEach(text, command -> command.locate(() -> define(command)));
  }

  static boolean recognises(String text) {
    return START.matcher(text).lookingAt();
  }

  /** Returns the charsets, and reads no model. */
  static List<Layout.Part> charsets(String text) {
    return List.copyOf(new NexusSets(text).charsets.values());
  }

  /** Returns the parts of the chosen scheme, or else every charset, and reads no model. */
  static PartitionFile sites(String text, String source) {
    NexusSets sets = new NexusSets(text);
    List<Layout.Part> parts = new ArrayList<>();
    if (sets.schemes.isEmpty()) {
      parts.addAll(sets.charsets.values());
    } else {
      Scheme scheme = sets.chosen(sets.schemes);
      scheme.entries().locate(() -> sets.entries(scheme).forEach(e -> parts.add(sets.labelled(e))));
    }
    if (parts.isEmpty()) {
      throw new InputException(
          "no partitions are listed; in a sets block, write each like 'charset name = 1-100;'");
    }
    Layout.checkCount(parts.size());
    return new PartitionFile(new Layout(source, List.copyOf(parts)), sets.namesDna);
  }

  static Model parse(
      String text, String source, Function<String, Optional<String>> files, boolean fitting) {
    ValueFiles values = new ValueFiles(files);
    ModelString strings = new ModelString(values, Dialect.NEXUS, fitting);
    IqTreeRun run = new IqTreeRun(source, files);
    NexusSets sets = new NexusSets(text);
    Scheme scheme = sets.chosen(sets.schemes.stream().filter(each -> !each.ofMrBayes()).toList());
    List<Layout.Part> parts = new ArrayList<>();
    List<PartModel> models = new ArrayList<>();
    List<Double> lengths = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    scheme
        .entries()
        .locate(
            () -> {
              for (Entry entry : sets.entries(scheme)) {
                parts.add(entry.part());
                labels.add(entry.label());
                models.add(strings.parseLabel(run.withMedians(entry.label())));
                if (!entry.length().lists().isEmpty()) {
                  lengths.add(entry.length().value("name{tree length}"));
                }
              }
              checkLengths(lengths, parts.size());
            });
    if (parts.size() > 1) {
      run.requireLinkedLengths();
    }
    Layout layout = new Layout(source, List.copyOf(parts), Layout.Unlisted.ALLOWED);
    // A file that was edited since the run is not held to its report.
    ReportedRun reported =
        run.reportOf(labels).map(report -> ReportedModels.run(report, layout, values)).orElse(null);
    return new Model(
            layout,
            models,
            new TreeLengths(List.copyOf(lengths), run.speeds()),
            List.of(),
            reported)
        .with(strings.notices())
        .with(run.assumptions());
  }

  private static void checkLengths(List<Double> lengths, int partCount) {
    if (!lengths.isEmpty() && lengths.size() < partCount) {
      throw new InputException("only some partitions have a tree length; give it for all or none");
    }
    if (!lengths.isEmpty()) {
      Values.checked(
          lengths.stream().mapToDouble(length -> length).toArray(), partCount, "tree lengths");
    }
  }

  private void define(NexusCommands.Command command) {
    Matcher set = SET_PARTITION.matcher(command.text());
    if (set.lookingAt()) {
      setPartition = key(Quotes.unquote(set.group(1)));
    }
    Matcher definition = DEFINITION.matcher(command.text());
    if (!definition.matches()) {
      return;
    }
    String name = Quotes.unquote(definition.group("name"));
    if (VECTOR.matcher(String.valueOf(definition.group("format"))).find()) {
      throw new InputException(
          Values.quote(name) + " is a vector; list its sites as ranges, like 1-100 101-.\\3");
    }
    String kind = key(definition.group("kind"));
    if (kind.equals("charset")) {
      defineCharset(name, definition.group("list"));
    } else {
      schemes.add(
          new Scheme(
              name,
              !definition.group("star").isEmpty(),
              kind.equals("partition"),
              new NexusCommands.Command(command.line(), definition.group("list"))));
    }
  }

  private void defineCharset(String name, String list) {
    if (Quotes.masked(list).contains(":")) {
      throw new InputException(
          "charset %s takes its sites from another file; join the alignments and number the sites of the whole"
              .formatted(Values.quote(name)));
    }
    Matcher type = DATA_TYPE.matcher(list);
    namesDna |= type.lookingAt() && type.group(1) != null;
    Layout.Part part = new Layout.Part(name, ranges(type.replaceFirst("")));
    Layout.Part earlier = charsets.put(key(name), part);
    // Files often repeat their charsets in a block for MrBayes.
    if (earlier != null && !earlier.ranges().equals(part.ranges())) {
      throw new InputException("two charsets are named " + Values.quote(name) + "; rename one");
    }
  }

  private Scheme chosen(List<Scheme> candidates) {
    if (candidates.isEmpty()) {
      throw new InputException(
          "no charpartition gives the models; %s; or, in a sets block, %s"
              .formatted(PartitionFile.REMEDY, FORM));
    }
    return candidates.stream()
        .filter(Scheme::starred)
        .findFirst()
        .or(
            () ->
                candidates.stream()
                    .filter(each -> each.ofMrBayes() && key(each.name()).equals(setPartition))
                    .findFirst())
        .or(() -> candidates.stream().filter(only -> candidates.size() == 1).findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "there are %s charpartitions; keep one, or mark it as in 'charpartition * mine = ...' or, for MrBayes, with 'set partition = mine'"
                        .formatted(candidates.size())));
  }

  private List<Entry> entries(Scheme scheme) {
    String text = scheme.entries().text();
    String masked = Quotes.masked(text);
    List<Entry> entries = new ArrayList<>();
    for (int start = scheme.ofMrBayes() ? masked.indexOf(':') + 1 : 0; start <= text.length(); ) {
      int comma = Term.indexOutsideBraces(masked, ',', start);
      int end = comma < 0 ? text.length() : comma;
      entries.add(entry(text.substring(start, end), !scheme.ofMrBayes()));
      Layout.checkCount(entries.size());
      start = end + 1;
    }
    return entries;
  }

  private Entry entry(String text, boolean needsLabel) {
    String masked = Quotes.masked(text);
    int colon = masked.lastIndexOf(':');
    int brace = masked.indexOf('{', colon + 1);
    String sites = text.substring(colon + 1, brace < 0 ? text.length() : brace);
    if ((needsLabel && colon < 0) || sites.isBlank()) {
      throw new InputException(Values.quote(text) + " lacks a model or a charset; " + FORM);
    }
    return new Entry(
        Quotes.unquote(text.substring(0, Math.max(0, colon))),
        new Layout.Part(Quotes.unquote(sites), ranges(sites)),
        Term.parse(masked.substring(colon + 1)));
  }

  /** Without models, a label is the name of sites that no one charset names. */
  private Layout.Part labelled(Entry entry) {
    return entry.label().isEmpty() || charsets.containsKey(key(entry.part().name()))
        ? entry.part()
        : new Layout.Part(entry.label(), entry.part().ranges());
  }

  private List<SiteRange> ranges(String list) {
    // A charset's name may be a number, and then the name wins.
    List<SiteRange> ranges = named(list).orElseGet(() -> SiteRange.parse(list, this::charset));
    rangeCount += ranges.size();
    // A range is met twice: in its charset, and in the charpartition.
    SiteRange.checkCount(rangeCount / 2);
    return ranges;
  }

  private List<SiteRange> charset(String word) {
    return named(word)
        .orElseThrow(
            () ->
                new InputException(
                    Values.quote(word)
                        + " is neither a charset nor a range of sites; define it first, as in"
                        + " 'charset name = 1-100 101-.\\3;'"));
  }

  private Optional<List<SiteRange>> named(String word) {
    String key = key(Quotes.unquote(word));
    if (charsets.containsKey(key)) {
      return Optional.of(charsets.get(key).ranges());
    }
    return key.equals("all") ? Optional.of(List.of(SiteRange.ALL)) : Optional.empty();
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT).replace(' ', '_');
  }
}
