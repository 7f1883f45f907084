package org.lvd.io.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alignment;
import org.lvd.io.internal.Charsets.Definition;
import org.lvd.model.internal.Quotes;

/**
 * Carries out the commands after a matrix that exclude or weigh its sites, in order, as PAUP* and
 * MrBayes do. What counts is the state at the file's last analysis, or else at its end.
 */
final class NexusAssumptions {
  private static final String REMEDY =
      "; correct the command, or score every site with --all-sites";
  private static final Set<String> SETS = Set.of("CHARSET", "EXSET", "WTSET", "CODONPOSSET");
  private static final Set<String> PROGRAMS = Set.of("PAUP", "MRBAYES");
  private static final Pattern ANALYSIS =
      Pattern.compile(
          "MCMC|SS|HS[EARCH]*+|BANDB|ALLTREES|LSC[ORES]*+|NJ|UPGMA|BOOT[STRAP]*+|JACK[KNIFE]*+|PUZZLE");

  private static final Pattern SETTING = Pattern.compile("(\\w++)\\s*+=\\s*+('[^']*+'|[^\\s)]++)");
  private static final Pattern CODON_POSITION = Pattern.compile("([123])\\s*+:([^,]*+)");

  private final Text text;
  private final Nexus nexus;
  private final Alignment alignment;
  private final String title;
  private final Charsets lists = new Charsets();
  private final Map<String, Definition> assumptions = new HashMap<>();
  private final BitSet excluded = new BitSet();
  private final Set<String> applied = new LinkedHashSet<>();
  private double @Nullable [] weights;
  private @Nullable Alignment analysed;
  private boolean changed;
  private boolean analysesDiffer;
  private boolean matrixIsLatest = true;
  private boolean blockIsOnMatrix = true;

  /** Takes the matrix that was just read, and the TITLE of its block if it has one. */
  NexusAssumptions(Text text, Nexus nexus, Alignment alignment, String title) {
    this.text = text;
    this.nexus = nexus;
    this.alignment = alignment;
    this.title = Charsets.key(Quotes.unquote(title));
  }

  /** Notes a later matrix of other data, which commands then mean unless they name this one. */
  void otherMatrixFollows() {
    matrixIsLatest = false;
  }

  /** Reads or skips the rest of a command. */
  void obey(String word) {
    String command = inFull(word);
    if (command.isEmpty()) {
      blockIsOnMatrix = word.equals("BEGIN") ? matrixIsLatest : blockIsOnMatrix;
      nexus.skipCommand();
      return;
    }
    long line = text.line();
    String rest = nexus.restOfCommand();
    try {
      if (SETS.contains(command)) {
        define(command, rest);
      } else if (command.equals("LINK")) {
        blockIsOnMatrix = isOnMatrix(rest);
      } else if (blockIsOnMatrix) {
        run(command, rest);
      }
    } catch (InputException fault) {
      throw new InputException(
          text.place(line) + ": in " + command + ", " + fault.getMessage() + REMEDY, fault);
    }
  }

  /** Returns the command that a word stands for, or "" if it is of no concern. */
  private String inFull(String word) {
    if (SETS.contains(word) || word.equals("LINK")) {
      return word;
    } else if (!PROGRAMS.contains(nexus.block())) {
      return "";
    }
    for (String command : List.of("EXCLUDE", "INCLUDE", "WEIGHTS", "ASSUME")) {
      if (word.length() >= 3 && command.startsWith(word)) {
        return command;
      }
    }
    return word.equals("WTS") ? "WEIGHTS" : ANALYSIS.matcher(word).matches() ? "ANALYSIS" : "";
  }

  private boolean isOnMatrix(String settings) {
    for (Matcher setting = SETTING.matcher(settings); setting.find(); ) {
      if (setting.group(1).equalsIgnoreCase("CHARACTERS") && !title.isEmpty()) {
        return Charsets.key(Quotes.unquote(setting.group(2))).equals(title);
      }
    }
    return blockIsOnMatrix;
  }

  private void define(String command, String rest) {
    Definition set = Definition.of(rest);
    int sites = alignment.siteCount();
    if (!isOnMatrix(set.qualifiers())) {
      return;
    } else if (set.given() == null) {
      if (set.starred() && command.matches("EXSET|WTSET")) {
        throw new InputException("there is no '='");
      }
    } else if (command.equals("CHARSET")) {
      lists.define(set.name(), () -> lists.distinct(set.list(), set.isVector(), sites));
    } else if (command.equals("CODONPOSSET")) {
      CODON_POSITION
          .matcher(set.list())
          .results()
          .forEach(
              at ->
                  lists.define(
                      "pos" + at.group(1), () -> lists.distinct(at.group(2), false, sites)));
    } else {
      assumptions.put(command + Charsets.key(set.name()), set);
      if (set.starred()) {
        assume(command, set.name());
      }
    }
  }

  private void assume(String kind, String name) {
    Definition set = assumptions.get(kind + Charsets.key(name));
    if (set == null) {
      throw new InputException("no %s %s comes before it".formatted(kind, Names.show(name)));
    }
    if (kind.equals("EXSET")) {
      excluded.clear();
      excluded.or(lists.sites(set.list(), set.isVector(), alignment.siteCount()));
    } else if (set.isVector()) {
      NexusWeights.setAll(set.list(), weights());
    } else {
      Arrays.fill(weights(), 1);
      NexusWeights.setListed(set.list(), lists, weights());
    }
    applied(kind);
  }

  private void run(String command, String rest) {
    switch (command) {
      case "EXCLUDE", "INCLUDE" -> {
        String[] listAndOptions = rest.split("/", 2);
        boolean excludes = command.equals("EXCLUDE");
        if (listAndOptions.length > 1) {
          if (!listAndOptions[1].strip().equalsIgnoreCase("only")) {
            throw new InputException(Names.show("/" + listAndOptions[1]) + " is not known");
          }
          excluded.set(0, alignment.siteCount(), !excludes);
        }
        lists.sites(listAndOptions[0], false, alignment.siteCount()).stream()
            .forEach(site -> excluded.set(site, excludes));
        applied(command);
      }
      case "WEIGHTS" -> {
        NexusWeights.setListed(rest, lists, weights());
        applied(command);
      }
      case "ASSUME" -> {
        for (Matcher setting = SETTING.matcher(rest); setting.find(); ) {
          String kind = setting.group(1).toUpperCase(Locale.ROOT);
          if (kind.matches("EXSET|WTSET")) {
            assume(kind, Quotes.unquote(setting.group(2)));
          }
        }
      }
      default -> analyse();
    }
  }

  private double[] weights() {
    if (weights == null) {
      weights = new double[alignment.siteCount()];
      Arrays.fill(weights, 1);
    }
    return weights;
  }

  private void applied(String command) {
    applied.add(command);
    changed = true;
    // Each command may touch every site, so it uses up the allowance that the sites earned.
    text.earn(-alignment.siteCount());
  }

  private void analyse() {
    if (changed || analysed == null) {
      Alignment earlier = analysed;
      Alignment now = current();
      analysesDiffer |=
          earlier != null
              && IntStream.range(0, now.siteCount())
                  .anyMatch(site -> now.weight(site) != earlier.weight(site));
      analysed = now;
      changed = false;
    }
  }

  private Alignment current() {
    if (applied.isEmpty()) {
      return alignment;
    }
    double[] counts = weights().clone();
    excluded.stream().forEach(site -> counts[site] = 0);
    Alignment weighted = alignment.withWeights(counts);
    return weighted.isWeighted() ? weighted.withNotice(describe(counts)) : alignment;
  }

  private Notice describe(double[] counts) {
    long left = Arrays.stream(counts).filter(count -> count == 0).count();
    long weighed = Arrays.stream(counts).filter(count -> count != 0 && count != 1).count();
    String effect =
        Stream.of(left + " excluded", weighed + " weighted")
            .filter(part -> !part.startsWith("0"))
            .collect(Collectors.joining(" and "));
    return Notice.note(
        "%s: %s sites, %s by the file's %s; --all-sites scores each site once"
            .formatted(text.file(), counts.length, effect, String.join(" and ", applied)));
  }

  /** Returns the matrix with the weights that the commands give it. */
  Alignment result() {
    Alignment result = analysed == null ? current() : analysed;
    if (IntStream.range(0, result.siteCount()).allMatch(site -> result.weight(site) == 0)) {
      throw new InputException(text.file() + ": every site is excluded" + REMEDY);
    } else if (analysesDiffer) {
      throw new InputException(
          text.file()
              + ": its analyses use different sites or weights; keep the commands of the one that you want, or score every site with --all-sites");
    }
    return analysed != null && changed
        ? result.withNotice(
            Notice.note(
                text.file()
                    + ": sites are excluded or weighted anew after the last analysis; those of the analysis are scored"))
        : result;
  }
}
