package org.lvd.io.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.model.internal.Outcome;
import org.lvd.model.internal.PrintedRun;

/**
 * The model that a program's report gives.
 *
 * @param siteFiles where the parts' sites may be listed, best first; empty if one model covers all
 */
public record Report(
    List<Part> parts, List<String> siteFiles, List<Notice> notices, Outcome outcome) {
  /**
   * One part and its model string.
   *
   * @param siteCount the number of its sites, or 0 if the report does not say
   */
  public record Part(String name, String model, int siteCount) {}

  private static final Pattern KIND =
      Pattern.compile(
          "(?m)^\\h*+(?:(?<iqTree>IQ-TREE\\h++\\d|SUBSTITUTION PROCESS\\h*+$)"
              + "|(?<iqTreeLog>IQ-TREE\\h++(?:multicore |MPI |single-core )*+version)"
              + "|(?<raxml>This is RAxML version|Model Parameters of Partition)"
              + "|(?<raxmlNgLog>RAxML-NG v\\.)"
              + "|(?<phyml>-++\\h++PhyML\\h|\\.\\h++Model of (?:nucleotides|amino acids) sub))");

  static Report whole(String model, List<Notice> notices, Outcome outcome) {
    return new Report(List.of(new Part("all", model, 0)), List.of(), notices, outcome);
  }

  /** Returns what a model keeps of this report. */
  public PrintedRun run() {
    return new PrintedRun(parts.stream().map(Part::model).toList(), outcome);
  }

  /** Returns the text of a file that a run may have left, if it is there and can be read. */
  static Optional<String> leftOver(String name, Function<String, Optional<String>> files) {
    try {
      return files.apply(name);
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  /**
   * Reads a text if it is a report.
   *
   * @param source the path of its file, beside which the run's other files are looked for
   * @param files gives the text of the file with a given name, if there is one
   */
  public static Optional<Report> read(
      String text, String source, Function<String, Optional<String>> files) {
    Matcher kind = KIND.matcher(text);
    if (!kind.find()) {
      return Optional.empty();
    }
    if (kind.group("iqTreeLog") != null) {
      throw new InputException("this is IQ-TREE's log; give the .iqtree file of the same run");
    }
    if (kind.group("raxmlNgLog") != null) {
      throw new InputException("this is RAxML-NG's log; give the .bestModel file of the same run");
    }
    Lines lines = Lines.of(text);
    if (kind.group("iqTree") != null) {
      return Optional.of(IqTreeReport.read(lines, new IqTreeRun(source, files)));
    }
    return Optional.of(
        kind.group("raxml") != null
            ? RaxmlReport.read(lines, files)
            : PhymlReport.read(lines, source, files));
  }

  /** Says that values are rounded, and what the program itself found with the exact ones. */
  static String rounded(String program, String how, Optional<Line> logLikelihood) {
    return "%s's report rounds %s, so the log-likelihood may differ a little from %s"
        .formatted(program, how, its(logLikelihood));
  }

  static String its(Optional<Line> logLikelihood) {
    return logLikelihood.map(line -> "its " + line.text(1)).orElse("its own");
  }
}
