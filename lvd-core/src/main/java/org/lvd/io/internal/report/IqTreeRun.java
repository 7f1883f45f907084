package org.lvd.io.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.Notice;

/**
 * The files that one run of IQ-TREE leaves side by side. Its report and its best_model.nex each
 * omit options that change the likelihood, which the others then tell.
 */
public final class IqTreeRun {
  private static final Pattern OWN_FILE =
      Pattern.compile("(?s)(.*)\\.(iqtree|best_model\\.nex)(\\.(gz|bz2|xz|zst|zip|txt))?");
  private static final Pattern GAMMA = Pattern.compile("(\\+G\\d*+)\\{");
  static final String PARTS = "ID Model Speed Parameters";

  private static final String UNLINKED = "(Edge|Topology)-unlinked partition model";

  private final Function<String, Optional<String>> files;
  private final Optional<String> prefix;
  private final Optional<String> command;

  /** Finds the run from the path of one of its files. */
  public IqTreeRun(String source, Function<String, Optional<String>> files) {
    this.files = files;
    Matcher name = OWN_FILE.matcher(source);
    prefix = name.matches() ? Optional.of(name.group(1)) : Optional.empty();
    command =
        lines("log").flatMap(log -> log.findLast("Command:(.*)")).map(line -> line.text(1) + " ");
  }

  Optional<String> path(String extension) {
    return prefix.map(start -> start + "." + extension);
  }

  private Optional<Lines> lines(String extension) {
    return path(extension).flatMap(name -> Report.leftOver(name, files)).map(Lines::of);
  }

  private boolean used(String options) {
    return command.filter(Pattern.compile(" (" + options + ") ").asPredicate()).isPresent();
  }

  boolean addedConstantSites() {
    return used("-fconst");
  }

  /** Returns the scaler of each part from the run's report, or none if that is not at hand. */
  public List<Double> speeds() {
    return lines("iqtree").stream()
        .flatMap(report -> partRows(report).stream())
        .map(row -> row.number(1))
        .toList();
  }

  /** Returns the run's report, if that is at hand and gives its parts these very models. */
  public Optional<Report> reportOf(List<String> models) {
    try {
      return lines("iqtree")
          .filter(
              report -> partRows(report).stream().map(row -> row.text(2)).toList().equals(models))
          .map(report -> IqTreeReport.read(report, this));
    } catch (InputException incomplete) {
      return Optional.empty();
    }
  }

  /** Returns a report's row for each part, with its speed and its model as the groups. */
  static List<Line> partRows(Lines report) {
    return report
        .find(PARTS)
        .map(top -> report.after(top).until("(?!\\d|$)").findAll("\\d++ \\S++ (\\S++) (\\S++)$"))
        .orElse(List.of());
  }

  boolean usedMedians() {
    return used("--gamma-median|-gmedian");
  }

  /** Returns the values of +F{...} in the command, which reports on protein do not repeat. */
  Optional<String> givenFrequencies() {
    return command
        .map(Pattern.compile(" -m \\S*?\\+FU?(\\{[^}]*+})")::matcher)
        .filter(Matcher::find)
        .map(found -> "+FU" + found.group(1));
  }

  /** Marks the gamma terms in a text as medians, if the run used those. */
  public String withMedians(String models) {
    return usedMedians() ? GAMMA.matcher(models).replaceAll("$1a{") : models;
  }

  /** Refuses a run whose parts have branch lengths of their own. */
  public void requireLinkedLengths() {
    lines("iqtree").ifPresent(IqTreeRun::requireLinkedLengths);
    if (used("-Q|-sp|-M|-S|-spu|--edge unlink")) {
      throw unlinked();
    }
  }

  static void requireLinkedLengths(Lines report) {
    if (report.has(UNLINKED)) {
      throw unlinked();
    }
  }

  private static InputException unlinked() {
    return new InputException(
        "IQ-TREE ran with -Q (or -sp or -S), which gives each partition branch lengths of its own, and one tree cannot hold those; run it with -p, or score each partition on its own tree");
  }

  /** Says what a best_model.nex is taken to mean when no log is there to tell. */
  public List<Notice> assumptions() {
    return prefix.isEmpty() || command.isPresent()
        ? List.of()
        : List.of(
            Notice.note(
                "the run's .log is not beside this file, which does not show -Q or --gamma-median; it is read as from a run with neither"));
  }

  /** Says so if only the missing log could tell whether these models use medians. */
  List<Notice> assumptionsOn(String models) {
    return command.isPresent() || !GAMMA.matcher(models).find()
        ? List.of()
        : List.of(
            Notice.note(
                "the run's .log is not beside this report, which does not show --gamma-median for partitions; it is read as from a run without"));
  }
}
