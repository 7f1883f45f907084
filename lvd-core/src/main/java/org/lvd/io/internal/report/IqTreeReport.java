package org.lvd.io.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.model.internal.Outcome;
import org.lvd.model.internal.Outcome.Trait;
import org.lvd.model.internal.Rounding;
import org.lvd.model.internal.Term;
import org.lvd.model.internal.Unsupported;

/** Reads IQ-TREE's .iqtree file. */
final class IqTreeReport {
  private static final String LOG_LIKELIHOOD = "Log-likelihood of the tree: (-[\\d.]{1,20})";
  private static final String LINKED = "Linked model of substitution:";

  /** One row of the table that describes the data of each part. */
  private record Data(String name, int siteCount) {}

  private final Lines lines;
  private final IqTreeRun run;

  private IqTreeReport(Lines lines, IqTreeRun run) {
    this.lines = lines;
    this.run = run;
  }

  static Report read(Lines lines, IqTreeRun run) {
    IqTreeReport report = new IqTreeReport(lines, run);
    lines
        .find("Input data: .* with \\d++ (\\S++) sites")
        .ifPresent(line -> checkType(line.text(1)));
    IqTreeRun.requireLinkedLengths(lines);
    if (lines.has("Tree weights:|State frequencies: \\(site specific")) {
      throw lines.has("Tree weights:")
          ? Unsupported.BRANCH_MIXTURE.refusal("+T")
          : Unsupported.reportedMixture("PMSF");
    }
    return lines.has(IqTreeRun.PARTS) ? report.partitioned() : report.single();
  }

  private static void checkType(String type) {
    if (type.equals("codon")) {
      throw new InputException(
          "a codon model is not read from a report; give the run's model string and tree to 'lvd fit'");
    }
    Unsupported.check(type.equals("morphological") ? "MORPH" : type);
  }

  private Report single() {
    Line heading =
        lines.require("(Mixture m|M)odel of substitution: (.+)", "a model of substitution");
    if (!heading.text(1).equals("M")) {
      throw Unsupported.reportedMixture(heading.text(2));
    }
    IqTreeBlock block = new IqTreeBlock(heading.text(2), lines.after(heading), run);
    String printed = block.substitution() + block.rates();
    Optional<Line> precise = lines.find("--alisim .* -m \"([^\"]++)\"");
    String model = precise.map(line -> refine(printed, line.text(1))).orElse(printed);
    Optional<Line> theirs = lines.find(LOG_LIKELIHOOD);
    Notice rounding =
        precise.isPresent()
            ? Notice.note(Report.rounded("IQ-TREE", "most values to six digits", theirs))
            : Notice.warning(Report.rounded("IQ-TREE", "values to about four digits", theirs));
    int sites =
        lines.find("Input data: .* with (\\d++) \\S++ sites").map(line -> line.count(1)).orElse(0);
    return Report.whole(
        model,
        model.contains("{") ? List.of(rounding) : List.of(),
        outcome(
            Rounding.IQ_TREE,
            sites,
            run.addedConstantSites() ? Set.of(Trait.CONSTANT_SITES_ADDED) : Set.of()));
  }

  private Outcome outcome(Rounding rounding, int sites, Set<Trait> traits) {
    return new Outcome(
        rounding,
        Line.valueOf(lines.find(LOG_LIKELIHOOD)),
        OptionalDouble.empty(),
        lines
            .find("Tree in newick format")
            .flatMap(heading -> lines.after(heading).find(".+"))
            .map(line -> line.text(0)),
        lines
            .find("Total tree length \\(sum of branch lengths\\): " + Line.DECIMAL)
            .map(Line::printed),
        sites,
        traits);
  }

  /**
   * From version 2.2 the report repeats most values with two more digits, in a command for AliSim.
   */
  private static String refine(String printed, String precise) {
    List<Term> better = Term.split(precise);
    List<Term> terms = new ArrayList<>(Term.split(printed));
    for (int at = 0; at < terms.size(); at++) {
      Term term = terms.get(at);
      String start = at == 0 ? term.name() : term.name().substring(0, 1);
      Optional<Term> twin =
          (at == 0 ? better.stream().limit(1) : better.stream().skip(1))
              .filter(other -> other.name().startsWith(start) && !other.lists().isEmpty())
              .findFirst();
      String name = twin.isPresent() && term.name().equals("FC") ? "FU" : term.name();
      terms.set(at, new Term(name, twin.orElse(term).lists()));
    }
    return terms.stream().map(Term::toString).collect(joining("+"));
  }

  private Report partitioned() {
    List<Data> data = data();
    List<Line> rows = IqTreeRun.partRows(lines);
    if (rows.isEmpty() || rows.size() != data.size()) {
      throw Lines.lacks("a model for each of its %s partitions".formatted(data.size()));
    }
    Map<String, String> linked = linkedMatrices();
    List<Report.Part> parts = new ArrayList<>();
    for (int at = 0; at < rows.size(); at++) {
      String model =
          run.withMedians(withLinked(rows.get(at).text(2), linked))
              + Terms.scaler(rows.get(at).number(1));
      parts.add(new Report.Part(data.get(at).name(), model, data.get(at).siteCount()));
    }
    List<String> siteFiles = new ArrayList<>();
    run.path("best_model.nex").ifPresent(siteFiles::add);
    lines.find("Partition file name: (.+)").ifPresent(line -> siteFiles.add(line.text(1)));
    if (siteFiles.isEmpty()) {
      throw new InputException(
          "the report does not list the sites of its partitions; give the run's .best_model.nex");
    }
    List<Notice> notices =
        new ArrayList<>(
            run.assumptionsOn(rows.stream().map(row -> row.text(2)).collect(joining())));
    notices.add(
        Notice.warning(
            Report.rounded(
                "IQ-TREE",
                "the partitions' speeds to four decimals and other values to six digits",
                lines.find(LOG_LIKELIHOOD))));
    return new Report(parts, siteFiles, notices, outcome(Rounding.IQ_TREE_PARTS, 0, Set.of()));
  }

  /** Under --link-model, parts share a matrix that is given once, below the table. */
  private Map<String, String> linkedMatrices() {
    Map<String, String> matrices = new HashMap<>();
    for (Line heading : lines.findAll(LINKED + " (.+)")) {
      IqTreeBlock block = new IqTreeBlock(heading.text(1), lines.after(heading).until(LINKED), run);
      matrices.put(Term.split(heading.text(1)).get(0).name(), block.substitution());
    }
    return matrices;
  }

  private static String withLinked(String model, Map<String, String> matrices) {
    List<Term> terms = Term.split(model);
    String matrix = matrices.get(terms.get(0).name());
    return matrix == null
        ? model
        : terms.stream()
            .skip(1)
            .filter(term -> !term.name().startsWith("F"))
            .map(term -> "+" + term)
            .collect(joining("", matrix, ""));
  }

  /**
   * The name is the second column up to version 2.0, and the last one later. It may hold spaces.
   */
  private List<Data> data() {
    Line heading =
        lines.require("ID (?=.*Name)(?=.*Type)(?=.*Site).*", "a table of its partitions");
    List<String> columns =
        List.of(heading.text(0).replace("#", "").replace("Sites", "Site").split(" ", -1));
    if (!columns.containsAll(List.of("Name", "Type", "Site"))) {
      throw Lines.lacks("a table of its partitions");
    }
    int name = columns.indexOf("Name");
    List<Data> data = new ArrayList<>();
    for (Line row : lines.after(heading).until("(?![-\\d]|$)").findAll("\\d.*")) {
      List<String> words = new ArrayList<>(List.of(row.text(0).split(" ", -1)));
      if (words.size() < columns.size()) {
        throw row.refusal("the row is cut short; " + Lines.REMEDY);
      }
      List<String> rest = words.subList(name + 1, name + 1 + words.size() - columns.size());
      String whole = (words.get(name) + " " + String.join(" ", rest)).strip();
      rest.clear();
      checkType(words.get(columns.indexOf("Type")));
      data.add(new Data(whole, row.count(words.get(columns.indexOf("Site")))));
    }
    return data;
  }
}
