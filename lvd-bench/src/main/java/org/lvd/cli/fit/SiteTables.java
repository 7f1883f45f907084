package org.lvd.cli.fit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.bench.output.OutputFile;
import org.lvd.bench.output.Outputs;
import org.lvd.cli.score.SiteNumbers;
import org.lvd.likelihood.Options;
import org.lvd.likelihood.PosteriorFrequencies;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.model.SiteFrequencies;
import org.lvd.plots.internal.tables.Csv;
import org.lvd.plots.internal.tables.Fields;
import org.lvd.tree.Phylogeny;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that ask for ancestral states, and for the rates and classes of sites. */
public final class SiteTables {
  private static final int DECIMALS = 6;
  private static final double UNITS = Math.pow(10, DECIMALS);

  @Option(
      names = "--ancestral",
      paramLabel = "FILE",
      description = "Write the probability of each state at each inner node and site, as CSV.")
  private @Nullable Path ancestral;

  @Option(
      names = "--site-rates",
      paramLabel = "FILE",
      description = "Write each site's posterior mean rate, as CSV.")
  private @Nullable Path rates;

  @Option(
      names = "--write-site-frequencies",
      paramLabel = "FILE",
      description =
          "Under a mixture, write each site's posterior mean frequencies on the first tree, for --site-frequencies.")
  private @Nullable Path profiles;

  @Mixin private ClassFiles.Wish classes = new ClassFiles.Wish();

  /**
   * Adds the files that were asked for to a command's outputs, given any value of {@code --out}.
   */
  public Files open(Outputs outputs, @Nullable String prefix, Candidates candidates) {
    if (profiles != null) {
      if (candidates.partsToChoose() != null) {
        throw new InputException(
            "--write-site-frequencies needs a mixture; name one in place of auto");
      }
      candidates.given().forEach(each -> SiteFrequencies.requireMixture(each.model().start()));
    }
    return new Files(
        outputs,
        ancestral == null ? null : outputs.file(ancestral),
        rates == null ? null : outputs.file(rates),
        profiles == null ? null : outputs.file(profiles),
        new ClassFiles(outputs, classes, prefix, candidates));
  }

  static String line(Object... values) {
    byte[] ended = Csv.bytesOf(List.of(Fields.of(values)));
    return new String(ended, 0, ended.length - 1, UTF_8);
  }

  static String decimals(double value) {
    return BigDecimal.valueOf(Math.round(value * UNITS), DECIMALS).toPlainString();
  }

  /** The tables. A site that is left out has no rows. */
  public static final class Files {
    private final Outputs outputs;
    private final @Nullable OutputFile states;
    private final @Nullable OutputFile rates;
    private final @Nullable OutputFile profiles;
    private final ClassFiles classes;

    private Files(
        Outputs outputs,
        @Nullable OutputFile states,
        @Nullable OutputFile rates,
        @Nullable OutputFile profiles,
        ClassFiles classes) {
      this.outputs = outputs;
      this.states = states;
      this.rates = rates;
      this.profiles = profiles;
      this.classes = classes;
    }

    /** Returns the files of the classes, which take every model's fit. */
    public ClassFiles classes() {
      return classes;
    }

    /** Leaves all unwritten. */
    public void drop() {
      Stream.of(states, rates, profiles).filter(Objects::nonNull).forEach(outputs::drop);
      classes.drop();
    }

    /**
     * Adds the rows of a tree, with its root and the order of its children as they are written.
     *
     * @param number the tree's, from 1
     */
    public void write(
        long number, Phylogeny tree, Model model, Alignment alignment, Options options) {
      if (profiles != null && number == 1) {
        PosteriorFrequencies.of(tree, alignment, model, options).lines().forEach(profiles::addLine);
      }
      if (states == null && rates == null) {
        return;
      }
      TreeLikelihood likelihood = TreeLikelihood.of(tree, alignment, model, options);
      List<Partition> parts = model.partitions(alignment);
      Partition[] partOfSite = new Partition[alignment.siteCount()];
      parts.forEach(part -> Arrays.stream(part.sites()).forEach(site -> partOfSite[site] = part));
      SiteNumbers numbers = SiteNumbers.under(model);
      double[] means = likelihood.siteRates();
      int[] sites =
          IntStream.range(0, means.length).filter(at -> !Double.isNaN(means[at])).toArray();
      if (rates != null) {
        if (number == 1) {
          add(rates, "tree", "site", "part", "rate");
        }
        for (int site : sites) {
          add(
              rates,
              number,
              numbers.of(site),
              partOfSite[site].name(),
              Fields.measured(means[site]));
        }
      }
      if (states != null) {
        Map<String, Integer> letters = columns(model);
        if (number == 1) {
          states.addLine(
              "tree,node,tip_a,tip_b,site,state,p_" + String.join(",p_", letters.keySet()));
        }
        int[] firstTips = firstTips(tree);
        int name = tree.tipCount();
        for (int node : innerNodesInWrittenOrder(tree)) {
          String one = tree.taxon(firstTips[node]);
          String other = tree.taxon(firstTips[tree.child(node, tree.childCount(node) - 1)]);
          String start = line(number, ++name, one, other);
          double[][] posteriors = likelihood.statePosteriors(node);
          for (int site : sites) {
            Alphabet own = partOfSite[site].siteModel().alphabet();
            states.addLine(
                start + "," + numbers.of(site) + "," + cells(posteriors[site], own, letters));
          }
        }
      }
    }

    private static void add(OutputFile file, Object... values) {
      file.addLine(line(values));
    }

    /** Parts share the columns of the letters that they share, as DNA and protein do. */
    private static Map<String, Integer> columns(Model model) {
      Map<String, Integer> columns = new LinkedHashMap<>();
      model.alphabets().stream()
          .sorted(Comparator.comparingInt(Alphabet::stateCount).reversed())
          .flatMap(each -> IntStream.range(0, each.stateCount()).mapToObj(each::label))
          .forEachOrdered(label -> columns.putIfAbsent(label, columns.size()));
      return columns;
    }

    /** Returns the likeliest state, and the probability of each letter. */
    private static String cells(double[] posteriors, Alphabet own, Map<String, Integer> letters) {
      String[] cells = new String[letters.size()];
      Arrays.fill(cells, "0");
      int best = 0;
      for (int state = 0; state < own.stateCount(); state++) {
        best = posteriors[state] > posteriors[best] ? state : best;
        cells[Objects.requireNonNull(letters.get(own.label(state)))] = decimals(posteriors[state]);
      }
      return own.label(best) + "," + String.join(",", cells);
    }

    /** Children have lower numbers than their parents. */
    private static int[] firstTips(Phylogeny tree) {
      int[] tips = new int[tree.nodeCount()];
      Arrays.setAll(tips, node -> tree.isTip(node) ? node : tips[tree.child(node, 0)]);
      return tips;
    }

    /** That is the order of their opening brackets. */
    private static List<Integer> innerNodesInWrittenOrder(Phylogeny tree) {
      List<Integer> nodes = new ArrayList<>();
      Deque<Integer> waiting = new ArrayDeque<>(List.of(tree.root()));
      while (!waiting.isEmpty()) {
        int node = waiting.pop();
        if (!tree.isTip(node)) {
          nodes.add(node);
        }
        for (int at = tree.childCount(node) - 1; at >= 0; at--) {
          waiting.push(tree.child(node, at));
        }
      }
      return nodes;
    }
  }
}
