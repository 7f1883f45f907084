package org.lvd.io.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.alignment.GeneticCode;
import org.lvd.io.internal.Charsets.Definition;
import org.lvd.io.internal.report.IqTreeRun;
import org.lvd.io.internal.report.Report;
import org.lvd.model.internal.Dialect;
import org.lvd.model.internal.Layout;
import org.lvd.model.internal.NamedCodes;
import org.lvd.model.internal.Quotes;
import org.lvd.model.internal.SiteRange;
import org.lvd.model.internal.Term;
import org.lvd.model.internal.TreeLengths;
import org.lvd.model.internal.Values;
import org.lvd.model.internal.WrittenModel;
import org.lvd.model.internal.WrittenPart;

/** Reads partitions from the charset and charpartition commands of a NEXUS file. */
final class NexusSets {
  private static final Pattern START =
      Pattern.compile("(?i)\\s*+(#nexus|begin\\s|\\[(?!prot~|asc~))");
  private static final Pattern SET_PARTITION =
      Pattern.compile("(?is).*?\\bpartition\\s*+=\\s*+(" + Quotes.QUOTED + "|\\S++)");
  private static final Set<String> COMMANDS =
      Set.of("CHARSET", "CHARPARTITION", "PARTITION", "SET");
  private static final Pattern DATA_TYPE =
      Pattern.compile("(?i)^\\s*+(?:(DNA|NT|CODON\\d*+)|AA|PROT|BIN|MORPH)\\s*+,");
  private static final String FORM = "write 'charpartition mine = JC: first, HKY{4}+F: second;'";

  /** A charpartition, or a partition of MrBayes, which lists the parts after their number. */
  private record Scheme(
      String name, boolean starred, boolean ofMrBayes, long line, String entries) {}

  /** One entry of a scheme: a model or a name, the sites, and a tree length or nothing. */
  private record Entry(String label, Layout.Part part, Term length) {}

  private final Charsets charsets = new Charsets();
  private final List<Scheme> schemes = new ArrayList<>();
  private final Map<String, GeneticCode> codes = new HashMap<>();
  private String setPartition = "";
  private boolean namesDna;

  /** Whether LvD wrote the file. Its exact models are then in the notation of RAxML-NG. */
  private final boolean ownFile;

  NexusSets(String content) {
    ownFile = content.contains(ModelNotation.MARK);
    Text text = Text.of(content, "");
    Nexus nexus = new Nexus(text);
    for (String next = nexus.nextCommand(); next != null; next = nexus.nextCommand()) {
      String command = next;
      long line = text.line();
      if (COMMANDS.contains(command)) {
        String rest = Values.plain(nexus.restOfCommand());
        // What is left of a cut-off list would still be a list.
        if (nexus.wasCutOff()) {
          throw text.refusalAt(line, "the command that starts here never ends; add the missing ;");
        }
        onLine(line, () -> define(command, rest, line));
      } else {
        nexus.skipCommand();
      }
    }
  }

  static boolean recognises(String text) {
    return START.matcher(text).lookingAt();
  }

  private static void onLine(long line, Runnable action) {
    try {
      action.run();
    } catch (InputException e) {
      throw new InputException("line " + line + ": " + e.getMessage(), e);
    }
  }

  boolean namesDna() {
    return namesDna;
  }

  /** Returns the genetic code that a part's charset names. */
  Optional<GeneticCode> codeOf(Layout.Part part) {
    return Optional.ofNullable(codes.get(Charsets.key(part.name())));
  }

  List<Layout.Part> charsets() {
    return charsets.all();
  }

  /** Returns the parts of the chosen scheme, or else every charset, and reads no model. */
  List<Layout.Part> parts() {
    List<Layout.Part> parts =
        schemes.isEmpty()
            ? charsets()
            : entries(chosen(schemes)).stream().map(this::labelled).toList();
    if (parts.isEmpty()) {
      throw new InputException(
          "no partitions are listed; in a sets block, write each like 'charset name = 1-100;'");
    }
    Layout.checkCount(parts.size());
    return parts;
  }

  WrittenModel model(String source, Function<String, Optional<String>> files) {
    IqTreeRun run = new IqTreeRun(source, files);
    Scheme scheme = chosen(schemes.stream().filter(each -> !each.ofMrBayes()).toList());
    List<Entry> entries = entries(scheme);
    List<Double> lengths = new ArrayList<>();
    onLine(scheme.line(), () -> lengths.addAll(lengths(entries)));
    if (entries.size() > 1) {
      run.requireLinkedLengths();
    }
    Layout layout =
        new Layout(source, entries.stream().map(Entry::part).toList(), Layout.Unlisted.ALLOWED);
    String place = layout.located("line " + scheme.line() + ": ");
    List<String> labels = entries.stream().map(Entry::label).toList();
    return new WrittenModel(
        layout,
        entries.stream()
            .map(
                entry -> {
                  var model = new WrittenPart(run.withMedians(entry.label()), place, true);
                  return codeOf(entry.part())
                      .map(code -> NamedCodes.give(model, code))
                      .orElse(model);
                })
            .toList(),
        ownFile && scheme.name().equalsIgnoreCase("exact") ? Dialect.RAXML_NG : Dialect.NEXUS,
        ValueText.among(files),
        run.assumptions(),
        new TreeLengths(List.copyOf(lengths), run.speeds()),
        // A file that was edited since the run is not held to its report.
        run.reportOf(labels).map(Report::run).orElse(null));
  }

  private static List<Double> lengths(List<Entry> entries) {
    double[] lengths =
        entries.stream()
            .map(Entry::length)
            .filter(length -> !length.lists().isEmpty())
            .mapToDouble(length -> length.value("name{tree length}"))
            .toArray();
    if (lengths.length == 0) {
      return List.of();
    } else if (lengths.length < entries.size()) {
      throw new InputException("only some partitions have a tree length; give it for all or none");
    }
    return Arrays.stream(Values.checked(lengths, entries.size(), "tree lengths")).boxed().toList();
  }

  private void define(String command, String rest, long line) {
    if (command.equals("SET")) {
      Matcher set = SET_PARTITION.matcher(rest);
      setPartition = set.lookingAt() ? Charsets.key(Quotes.unquote(set.group(1))) : setPartition;
      return;
    }
    Definition set = Definition.of(rest);
    if (set.isVector()) {
      throw new InputException(
          Values.quote(set.name()) + " is a vector; list its sites as ranges, like 1-100 101-.\\3");
    } else if (command.equals("CHARSET")) {
      defineCharset(set.name(), set.list());
    } else {
      schemes.add(
          new Scheme(set.name(), set.starred(), command.equals("PARTITION"), line, set.list()));
    }
  }

  private void defineCharset(String name, String list) {
    if (Quotes.masked(list).contains(":")) {
      throw new InputException(
          "charset %s takes its sites from another file; join the alignments and number the sites of the whole"
              .formatted(Values.quote(name)));
    }
    Matcher type = DATA_TYPE.matcher(list);
    if (type.lookingAt() && type.group(1) != null) {
      namesDna = true;
      NamedCodes.ofWord(type.group(1)).ifPresent(code -> codes.put(Charsets.key(name), code));
    }
    List<SiteRange> ranges = ranges(type.replaceFirst(""));
    // Files often repeat their charsets in a block for MrBayes.
    if (charsets.has(name) && !charsets.named(name).equals(ranges)) {
      throw new InputException("two charsets are named " + Values.quote(name) + "; rename one");
    }
    charsets.define(name, () -> ranges);
  }

  private Scheme chosen(List<Scheme> candidates) {
    if (candidates.isEmpty()) {
      throw new InputException(
          "no charpartition gives the models; %s; or, in a sets block, %s"
              .formatted(WrittenModel.REMEDY, FORM));
    }
    return candidates.stream()
        .filter(Scheme::starred)
        .findFirst()
        .or(
            () ->
                candidates.stream()
                    .filter(
                        each -> each.ofMrBayes() && Charsets.key(each.name()).equals(setPartition))
                    .findFirst())
        .or(() -> candidates.stream().filter(only -> candidates.size() == 1).findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "there are %s charpartitions; keep one, or mark it as in 'charpartition * mine = ...' or, for MrBayes, with 'set partition = mine'"
                        .formatted(candidates.size())));
  }

  private List<Entry> entries(Scheme scheme) {
    String text = scheme.entries();
    String masked = Quotes.masked(text);
    List<Entry> entries = new ArrayList<>();
    for (int start = scheme.ofMrBayes() ? masked.indexOf(':') + 1 : 0; start <= text.length(); ) {
      int comma = Term.indexOutsideBraces(masked, ',', start);
      int end = comma < 0 ? text.length() : comma;
      String entry = text.substring(start, end);
      onLine(scheme.line(), () -> entries.add(entry(entry, !scheme.ofMrBayes())));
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
    return entry.label().isEmpty() || charsets.has(entry.part().name())
        ? entry.part()
        : new Layout.Part(entry.label(), entry.part().ranges());
  }

  /** A charset's name may be a number, and then the name wins. */
  private List<SiteRange> ranges(String list) {
    String name = Quotes.unquote(list);
    return charsets.has(name) ? charsets.named(name) : charsets.ranges(list);
  }
}
