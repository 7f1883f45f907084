package org.lvd.io.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.model.internal.Outcome;
import org.lvd.model.internal.Outcome.Trait;
import org.lvd.model.internal.ProteinMatrix;
import org.lvd.model.internal.PublishedMatrices;
import org.lvd.model.internal.Rounding;
import org.lvd.model.internal.Unsupported;
import org.lvd.model.internal.Values;

/**
 * Reads the RAxML_info file of RAxML 7 and 8. It ends with the final values after -f e and -f a. A
 * plain search prints only those from before its last round of fitting.
 */
final class RaxmlReport {
  static final String FREQUENCY = "freq pi\\(\\w\\): ?(.*)";
  static final String MATRIX = "Substitution Matrix: ?(.*)";
  static final String COUNTED = "Base frequencies: ?(.*)";
  static final String TREE_LENGTH = "Tree-Length: " + Line.DECIMAL;

  private static final String FINAL_VALUES = "Model Parameters of Partition ";
  private static final String PART = "Partition: (\\d++)$";
  private static final String REFIT =
      "run RAxML with -f e and a GAMMA model on the tree, and give that report";
  private static final String FITTED =
      "Final (?:GAMMA|ML Optimization) [Ll]ikelihood: (-[\\d.]{1,20})";
  private static final String SEARCHED = "Final GAMMA-based Score of best tree (-[\\d.]{1,20})";
  private static final String UNFINISHED =
      "the report has no fitted values, as after bootstrapping alone or an unfinished run; "
          + REFIT;
  private static final int CATEGORIES = 4;

  /** Rates have six decimals, and the largest is 10. */
  private static final double SAME_MATRIX = 1e-7;

  private final Lines lines;
  private final String command;
  private final boolean hasInvariant;

  /** Versions before 8.1.23 did not speed up the variable sites to make up for invariant ones. */
  private final boolean old;

  private final Map<String, double[]> publishedRates = new HashMap<>();
  private final List<Notice> notices = new ArrayList<>();

  RaxmlReport(Lines lines) {
    this.lines = lines;
    this.hasInvariant = lines.has("GAMMA\\+P-Invar|invar:|(.* )?invar\\[0]");
    this.old = lines.has("This is RAxML version ([1-7]\\.|8\\.0\\.|8\\.1\\.(\\d|1\\d|2[0-2])\\b)");
    this.command =
        lines
            .find("RAxML was called as follows")
            .flatMap(heading -> lines.after(heading).find(".+"))
            .map(line -> line.text(0) + " ")
            .orElse("");
  }

  static Report read(Lines lines, Function<String, Optional<String>> files) {
    return new RaxmlReport(lines).read(files);
  }

  private Report read(Function<String, Optional<String>> files) {
    List<Line> headings = lines.findAll(FINAL_VALUES + "(\\d++), Name: (.*), Type of Data: (.*)");
    List<Line> described = lines.findAll(PART);
    int count = described.isEmpty() ? headings.size() : described.size();
    refuseUnsupported(count);
    List<Report.Part> parts = headings.isEmpty() ? searched(described) : fitted(headings, count);

    Outcome outcome = outcome(headings.isEmpty(), files);
    if (outcome.traits().contains(Trait.GAPS_MAY_VARY)) {
      notices.add(
          Notice.warning(
              "where a constant protein site has gaps, RAxML gives it another likelihood under +I than IQ-TREE does, which is followed here"));
    }
    if (count == 1) {
      return Report.whole(parts.get(0).model(), notices, outcome);
    }
    if (old) {
      throw new InputException(
          "before version 8.1.23 RAxML scaled the partitions' rates otherwise, which is not computed here; with a later one, "
              + REFIT);
    }
    String file =
        option("-q").orElseThrow(() -> Lines.lacks("the command that names its partition file"));
    return new Report(parts, List.of(file), notices, outcome);
  }

  private Outcome outcome(boolean searched, Function<String, Optional<String>> files) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    option("-a").ifPresent(weights -> traits.add(Trait.WEIGHTED));
    if (searched) {
      traits.add(Trait.FITTED_LATER);
    }
    if (hasInvariant && lines.has("DataType: AA")) {
      traits.add(Trait.GAPS_MAY_VARY);
    }
    String treeFile = option("-f").orElse("").equals("e") ? "RAxML_result." : "RAxML_bestTree.";
    return new Outcome(
        searched ? Rounding.RAXML_SEARCH : Rounding.RAXML,
        Line.valueOf(lines.findLast(searched ? SEARCHED : FITTED)),
        OptionalDouble.empty(),
        option("-n").flatMap(name -> Report.leftOver(treeFile + name, files)),
        lines.findLast(TREE_LENGTH).map(Line::printed),
        0,
        traits);
  }

  private Optional<String> option(String name) {
    Matcher value = Pattern.compile(" " + name + " ?(\\S++)").matcher(command);
    return value.find() ? Optional.of(value.group(1)) : Optional.empty();
  }

  /** Tells whether a switch is given, alone or run together with others. */
  private boolean flag(char letter) {
    return Pattern.compile(" -(?=[vudyjkMDFUOVCXH]++ )\\w*" + letter).matcher(command).find();
  }

  private void refuseUnsupported(int partCount) {
    if (partCount > 1 && (flag('M') || lines.has("Using .* individual per partition branch"))) {
      throw new InputException(
          "RAxML ran with -M, which gives each partition branch lengths of its own, and one tree cannot hold those; run it without, or score each partition on its own tree");
    }
    if (lines.has("Correcting likelihood for ascertainment") || command.contains(" ASC_")) {
      throw Unsupported.ASCERTAINMENT.refusal("--asc-corr");
    }
    Optional<Line> other =
        lines.find("(?:DataType|" + FINAL_VALUES + ".*Type of Data): (?!DNA$|AA$)(.*)");
    if (other.isPresent()) {
      String type = other.get().text(1);
      throw (type.startsWith("BINARY") ? Unsupported.BINARY : Unsupported.MULTISTATE).refusal(type);
    }
    lines
        .findAll("Substitution Matrix: (LG4.*)")
        .forEach(line -> Unsupported.checkReported(line.text(1)));
  }

  /** Tells whether the printed shapes were fitted: under CAT they are a placeholder. */
  private boolean hasGamma() {
    boolean cat =
        lines.has("ML estimate of \\d++ per site rate") || option("-m").orElse("").contains("CAT");
    if (!cat || lines.has("Final ML Optimization Likelihood")) {
      return true;
    }
    if (flag('V') && !lines.has("Final GAMMA-based Score")) {
      return false;
    }
    throw new InputException(
        "RAxML ran under CAT, whose rates for each site are not in the report; " + REFIT);
  }

  private String rates(boolean gamma, double shape, double invariant, double scaler) {
    return (invariant != 0 ? Terms.invariant(invariant) : "")
        + (gamma ? Terms.gamma(shape, CATEGORIES, flag('u')) : "")
        + Terms.scaler(old ? scaler * (1 - invariant) : scaler);
  }

  private List<Report.Part> fitted(List<Line> headings, int count) {
    if (headings.size() % count != 0) {
      throw Lines.lacks("values for each of its %s partitions".formatted(count));
    }
    boolean gamma = hasGamma();
    List<Report.Part> parts = new ArrayList<>();
    for (Line heading : headings.subList(headings.size() - count, headings.size())) {
      Lines block = lines.after(heading).until(FINAL_VALUES);
      double scaler = Line.valueOf(block.find("Branch length scaler: ?(.*)")).orElse(1);
      String model = fitted(block, heading.text(3).equals("DNA"), gamma, scaler);
      parts.add(new Report.Part(heading.text(2), model, 0));
    }
    Optional<Line> theirs = lines.findLast(FITTED);
    notices.add(Notice.note(Report.rounded("RAxML", "values to six decimals", theirs)));
    return parts;
  }

  /** Returns the model in the lines that give one part's final values. */
  String fitted(Lines block, boolean dna, boolean gamma, double scaler) {
    int states = dna ? 4 : ProteinMatrix.STATES;
    double[] rates =
        block.column("rate \\w <-> \\w: ?(.*)", states * (states - 1) / 2, "substitution rates");
    double[] frequencies = block.column(FREQUENCY, states, "frequencies");
    return matrix(rates)
        + Terms.frequencies(frequencies, false)
        + rates(
            gamma,
            gamma ? block.require("alpha: ?(.*)", "the gamma shape").number(1) : 0,
            hasInvariant
                ? block.require("invar: ?(.*)", "the proportion of invariant sites").number(1)
                : 0,
            scaler);
  }

  /** Returns the terms for one part's rates in a search's line of values. */
  String searchedRates(Line values, int part, boolean gamma, double scaler) {
    double invariant = hasInvariant ? listed(values, "invar", part)[0] : 0;
    return rates(gamma, gamma ? listed(values, "alpha", part)[0] : 0, invariant, scaler);
  }

  private String matrix(double[] rates) {
    if (rates.length < ProteinMatrix.PAIRS) {
      return "GTR" + Values.braced(rates);
    }
    return PublishedMatrices.NAMES.stream()
        .filter(name -> Terms.distance(rates, ratesOf(name)) < SAME_MATRIX)
        .findFirst()
        .orElseGet(() -> "PROTGTR" + Values.braced(rates));
  }

  private double[] ratesOf(String matrix) {
    return publishedRates.computeIfAbsent(matrix, name -> PublishedMatrices.load(name).rates());
  }

  private List<Report.Part> searched(List<Line> described) {
    Line values =
        lines
            .after(bestSearch())
            .until("Inference")
            .find("alpha\\[0].*")
            .orElseThrow(() -> new InputException(UNFINISHED));
    if (described.isEmpty()) {
      throw Lines.lacks("its partitions");
    }
    boolean gamma = hasGamma();
    List<Report.Part> parts = new ArrayList<>();
    for (int part = 0; part < described.size(); part++) {
      Lines block = lines.after(described.get(part)).until(PART + "|RAxML was called");
      String name = block.require("Name: ?(.*)", "the name of a partition").text(1);
      String model = searchedMatrix(block, values, part) + searchedRates(values, part, gamma, 1);
      parts.add(new Report.Part(name, model, 0));
    }
    notices.add(
        Notice.warning(
            "RAxML printed these values before its last round of fitting, and the frequencies to three decimals, so the log-likelihood will differ from %s; for the final ones, %s"
                .formatted(Report.its(lines.findLast(SEARCHED)), REFIT)));
    return parts;
  }

  /** Returns the line that gives the likelihood of the search whose tree RAxML kept. */
  private Line bestSearch() {
    List<Line> searches = lines.findAll("Inference\\[(\\d++)]: Time .* likelihood ([^\\s,]++)");
    Optional<String> kept =
        lines.find("Starting final .* Optimization on tree (\\d++)").map(line -> line.text(1));
    return searches.stream()
        .filter(search -> kept.isEmpty() || kept.get().equals(search.text(1)))
        .max(Comparator.comparingDouble(search -> search.number(2)))
        .orElseThrow(() -> new InputException(UNFINISHED));
  }

  private String searchedMatrix(Lines block, Line values, int part) {
    String name = block.require(MATRIX, "the substitution matrix").text(1);
    boolean dna = block.has("DataType: DNA");
    boolean fixed = !dna && !block.has("(?i)(Using )?empirical base frequencies");
    if (name.equals("AUTO")) {
      Line chosen =
          lines
              .findLast("Partition: " + part + " best-scoring AA model: (\\S++)(.*)")
              .orElseThrow(() -> Lines.lacks("the matrix that AUTO chose"));
      return chosen.text(1)
          + (chosen.text(2).contains("empirical") ? "+FC" : Terms.ofThreeDecimals(chosen.text(1)));
    }
    if (!dna && PublishedMatrices.spelling(name).isEmpty()) {
      throw new InputException(
          "the report does not give the rates of the matrix %s; %s"
              .formatted(Values.quote(name), REFIT));
    }
    String matrix = dna ? "GTR" + Values.braced(listed(values, "rates", part)) : name;
    if (values.text(0).contains("freqs[" + part + "]")) {
      return matrix + Terms.frequencies(listed(values, "freqs", part), false);
    }
    if (block.has(".*ML estimate")) {
      throw new InputException("the report does not give the fitted frequencies; " + REFIT);
    }
    if (fixed || name.matches("JC69|K80")) {
      return matrix + (dna ? "+FE" : Terms.ofThreeDecimals(name));
    }
    return matrix
        + lines
            .find("Partition: " + part + " with name")
            .flatMap(heading -> lines.after(heading).until("Partition").find(COUNTED))
            .map(line -> Terms.frequencies(line.numbers(1), true))
            .orElse("+FC");
  }

  /** Returns the numbers after a label such as "alpha[0]:" in a search's line of values. */
  static double[] listed(Line values, String label, int part) {
    Matcher list =
        Pattern.compile(label + "\\[" + part + "][a-z ]*+: ?([^a-zA-Z]++)").matcher(values.text(0));
    if (!list.find()) {
      throw values.refusal("there is no %s[%s]; %s".formatted(label, part, Lines.REMEDY));
    }
    return new Line(values.index(), list.toMatchResult()).numbers(1);
  }
}
