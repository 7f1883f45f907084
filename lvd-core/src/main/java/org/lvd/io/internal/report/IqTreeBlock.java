package org.lvd.io.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lvd.model.internal.ProteinMatrix;
import org.lvd.model.internal.Term;
import org.lvd.model.internal.Unsupported;
import org.lvd.model.internal.Values;

/** The lines in which IQ-TREE's report describes one model, below its name. */
final class IqTreeBlock {
  private static final String PAIR = "[ACGT]-[ACGT]: ?(.*)";

  private final List<Term> terms;
  private final Lines lines;
  private final IqTreeRun run;

  IqTreeBlock(String name, Lines following, IqTreeRun run) {
    this.terms = Term.split(name);
    this.lines = following.until("Log-likelihood of the tree");
    this.run = run;
    terms.forEach(term -> Unsupported.checkReported(term.name()));
  }

  /** Returns the terms for the matrix and its frequencies. */
  String substitution() {
    String name = terms.get(0).name();
    if (lines.has("C-A:|Full Q matrix")) {
      throw Unsupported.NON_REVERSIBLE.refusal(name);
    }
    if (lines.has("Rate parameter R|" + PAIR)) {
      // A DNA matrix may also be a code such as 010020, or a file.
      String family = name.matches("[A-Z][A-Za-z\\d]*+") ? name : "GTR";
      String rates = Values.braced(lines.column(PAIR, 6, "substitution rates"));
      return (family.matches("JC|F81") ? family : family + rates) + frequencies(4);
    }
    Optional<Line> fitted = lines.find("Substitution parameters \\(lower-diagonal\\)");
    return fitted
        .map(this::fittedProtein)
        .orElseGet(() -> name + frequencies(ProteinMatrix.STATES));
  }

  private String fittedProtein(Line heading) {
    List<Line> rows = lines.after(heading).until("[A-Za-z]").findAll(".+");
    double[] numbers =
        rows.stream().flatMapToDouble(row -> Arrays.stream(row.numbers(0))).toArray();
    if (numbers.length != ProteinMatrix.PAIRS + ProteinMatrix.STATES) {
      throw Lines.lacks("190 rates and 20 frequencies");
    }
    ProteinMatrix matrix = new ProteinMatrix(numbers);
    return "PROTGTR"
        + Values.braced(matrix.rates())
        + Terms.frequencies(matrix.frequencies(), false);
  }

  private String frequencies(int states) {
    String kind = lines.require("State frequencies:(.*)", "the state frequencies").text(1);
    if (kind.contains("equal")) {
      return states == 4 && terms.get(0).name().equals("JC") ? "" : "+FE";
    }
    if (kind.contains("(model)")) {
      return run.givenFrequencies().orElse("");
    }
    double[] printed = lines.column("pi\\(\\w\\) ?= ?(.*)", states, "state frequencies");
    return Terms.frequencies(printed, kind.contains("empirical"));
  }

  /** Returns the terms for the rates of sites. Any that we do not know stay, to be refused. */
  String rates() {
    return terms.stream().skip(1).map(Term::name).distinct().map(this::rateTerm).collect(joining());
  }

  private String rateTerm(String name) {
    if (name.equals("I")) {
      return Terms.invariant(
          lines
              .require(
                  "Proportion of invariable sites: ?(.*)", "the proportion of invariable sites")
              .number(1));
    }
    if (name.matches("G\\d{0,9}")) {
      return gamma(name.length() > 1 ? Integer.parseInt(name.substring(1)) : 4);
    }
    if (name.matches("R\\d{1,9}")) {
      String pairs =
          lines.require("Site proportion and rates: ?(\\(.*\\))$", "the free rates").text(1);
      return "+" + name + "{" + pairs.replaceAll("\\) ?\\(", ",").replaceAll("[() ]", "") + "}";
    }
    return name.startsWith("F") ? "" : "+" + name;
  }

  private String gamma(int count) {
    double shape = lines.require("Gamma shape alpha: ?(.*)", "the gamma shape").number(1);
    Optional<Line> stated = lines.find("Relative rates are computed as (MEAN|MEDIAN)");
    boolean medians =
        stated
            .map(line -> line.text(1).equals("MEDIAN"))
            .orElseGet(() -> run.usedMedians() || Terms.areMedians(shape, count, categoryRates()));
    return Terms.gamma(shape, count, medians);
  }

  private double[] categoryRates() {
    return lines.findAll("[1-9]\\d*+ (\\S++) \\S++$").stream()
        .mapToDouble(row -> row.number(1))
        .toArray();
  }
}
