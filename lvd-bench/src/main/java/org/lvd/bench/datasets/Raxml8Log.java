package org.lvd.bench.datasets;

import static org.lvd.bench.datasets.LogText.braced;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/**
 * A RAxML 8 log, as RAxML Grove abridges it. Each kind of value comes once per partition, in order:
 * one to a line ("alpha: 0.3"), or after a plain search all on one line ("alpha[0]: 0.3").
 */
final class Raxml8Log {
  private static final String INDEX = "(?:\\[\\d+])?";

  private final LogText text;
  private final int parts;

  Raxml8Log(LogText text) {
    this.text = text;
    parts = (int) Math.max(1, text.lines("Partition: *(\\d+)").stream().distinct().count());
  }

  /** The line may give the number of taxa first. */
  int siteCount() {
    List<String> counts = text.lines("Alignment sites:(?: *\\d++ +)? *(\\d{1,18}) *$");
    return text.siteCount(Long.parseLong(text.last(1, counts, "number of sites").get(0)));
  }

  Model model(Phylogeny tree) {
    List<String> matrices = matrices();
    List<String> gamma = terms("+G4m", "alpha");
    List<String> invariant = terms("+IU", "invar");
    List<String> scalers = branchScalers(tree);
    List<String> models =
        IntStream.range(0, parts)
            .mapToObj(p -> matrices.get(p) + gamma.get(p) + invariant.get(p) + scalers.get(p))
            .toList();
    return text.model(models, ranges());
  }

  private List<String> ranges() {
    if (parts == 1) {
      return List.of("1-" + siteCount());
    }
    List<String> ranges = text.lines("sites partition_\\d+ *= *(\\d.*)");
    return text.last(parts, ranges, "range of sites for each partition");
  }

  private List<String> matrices() {
    List<String> rates = runs("rate \\S+ <-> ");
    List<String> frequencies = runs("freq pi");
    if (rates.isEmpty()) {
      return matricesOfPlainSearch();
    }
    List<String> lastRates = text.last(parts, rates, "rates for each partition");
    List<String> lastFrequencies = text.last(parts, frequencies, "frequencies for each partition");
    return IntStream.range(0, parts)
        .mapToObj(part -> text.reversible(lastRates.get(part), lastFrequencies.get(part)))
        .toList();
  }

  /** Such a log has rates for DNA alone. A protein matrix is known by its name. */
  private List<String> matricesOfPlainSearch() {
    List<String> names = text.last(parts, text.lines("Substitution Matrix:(.*)"), "model");
    List<String> frequencies = text.lines("Base frequencies: *(\\d.*)");
    List<String> matrices = new ArrayList<>();
    for (int part = 0; part < parts; part++) {
      List<String> rates = text.anywhere("rates\\[" + part + "] ac ag at cg ct gt:([\\d. ]+)");
      if (rates.isEmpty() && frequencies.isEmpty() && !names.get(part).equals("GTR")) {
        matrices.add(names.get(part));
        continue;
      }
      String own = text.last(parts, frequencies, "frequencies for each partition").get(part);
      matrices.add(
          rates.isEmpty()
              ? names.get(part) + "+FU" + braced(own)
              : text.reversible(rates.get(rates.size() - 1), own));
    }
    return matrices;
  }

  /** The values of each run of consecutive lines that start alike, with blanks between them. */
  private List<String> runs(String start) {
    return text.anywhere("((?:^[ \\t]*+" + start + ".*+\\n?)++)").stream()
        .map(run -> String.join(" ", new LogText(text.file(), run).anywhere(":(.*)")))
        .toList();
  }

  /** One term of the model string for each partition, empty if the model has no such value. */
  private List<String> terms(String term, String label) {
    List<String> values = text.anywhere("\\b" + label + INDEX + ": *(\\S+)");
    if (values.isEmpty()) {
      return Collections.nCopies(parts, "");
    }
    return text.last(parts, values, label + " for each partition").stream()
        .map(value -> term + braced(value))
        .toList();
  }

  /** Where partitions had their own branch lengths, the tree is scaled to each one's length. */
  private List<String> branchScalers(Phylogeny tree) {
    List<String> all = text.lines("Tree-Length: *(\\d+\\.?\\d*) *$");
    List<String> lengths = all.isEmpty() ? all : text.last(parts, all, "length for each partition");
    if (lengths.stream().distinct().count() <= 1) {
      return Collections.nCopies(parts, "");
    }
    double total = Arrays.stream(tree.branchLengths()).sum();
    return lengths.stream()
        .map(length -> "+BU{" + Double.parseDouble(length) / total + "}")
        .toList();
  }
}
