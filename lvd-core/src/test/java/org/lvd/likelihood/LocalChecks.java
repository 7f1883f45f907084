package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.lvd.likelihood.Fixtures.assertClose;
import static org.lvd.tree.Phylogeny.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;

/**
 * Holds each call on the partials at an edge against making the change in a new object, and scoring
 * that.
 */
record LocalChecks(
    TreeLikelihood likelihood, Alignment alignment, Model model, Phylogeny numbered) {
  /** For an object whose nodes have the numbers of its current tree. */
  LocalChecks(TreeLikelihood likelihood, Alignment alignment, Model model) {
    this(likelihood, alignment, model, likelihood.tree());
  }

  private IntStream edges() {
    return IntStream.range(0, numbered.nodeCount()).filter(node -> node != likelihood.root());
  }

  /** Returns a new object with the same tree, under the same numbers. */
  private TreeLikelihood copy() {
    TreeLikelihood copy = TreeLikelihood.of(numbered, alignment, model);
    int[] nodes = IntStream.range(0, numbered.nodeCount()).toArray();
    copy.setParents(nodes, Arrays.stream(nodes).map(likelihood::parent).toArray());
    copy.setBranchLengths(
        edges().toArray(), edges().mapToDouble(likelihood::branchLength).toArray());
    copy.accept();
    return copy;
  }

  private double afresh(Phylogeny tree) {
    return Scorer.of(alignment, model).score(tree).logLikelihood();
  }

  /** The slope must be the reverse pass's, and the curvature the difference of two of those. */
  void slope(int edge) {
    BranchSlope found = likelihood.branchSlope(edge);
    TreeLikelihood copy = copy();
    double slope = copy.branchGradient()[edge];
    double length = copy.branchLength(edge);
    if (Double.isNaN(slope)) {
      assertThat(found.slope()).isNaN();
      return;
    }
    assertThat(found.slope()).as("slope").isCloseTo(slope, within(1e-8 * (1 + Math.abs(slope))));
    if (length > 1e-5) {
      copy.setBranchLength(edge, length * (1 + 1e-4));
      double above = copy.branchGradient()[edge];
      copy.setBranchLength(edge, length * (1 - 1e-4));
      double curvature = (above - copy.branchGradient()[edge]) / (2e-4 * length);
      assertThat(found.curvature())
          .as("curvature")
          .isCloseTo(
              curvature,
              within(1e-5 * (Math.abs(curvature) + 1) + 1e-9 * (1 + Math.abs(slope)) / length));
    }
  }

  /** No length near the fitted one may be better. */
  double fit(int edge) {
    double length = likelihood.fitBranchLength(edge);
    TreeLikelihood copy = copy();
    double log = copy.logLikelihood();
    for (double factor : new double[] {0.9, 0.99, 1.01, 1.1}) {
      copy.setBranchLength(edge, Math.max(1e-6, Math.min(factor * length, 100)));
      assertThat(afresh(copy.tree())).as("beside the fitted %s", length).isLessThan(log + 1e-3);
    }
    return length;
  }

  /** Returns a node's neighbours in the unrooted tree, which lacks a root of two children. */
  private int[] neighbours(int node) {
    int[] top = likelihood.children(likelihood.root());
    int parent = likelihood.parent(node);
    int above = parent == likelihood.root() && top.length == 2 ? top[0] + top[1] - node : parent;
    return IntStream.concat(Arrays.stream(likelihood.children(node)), IntStream.of(above))
        .filter(each -> each != NONE)
        .toArray();
  }

  private int above(int node) {
    int[] all = neighbours(node);
    return all[all.length - 1];
  }

  /** Lists the branches within a radius by definition, going outwards from a node. */
  private void targets(int node, int from, int distance, int radius, List<Integer> out) {
    for (int next : neighbours(node)) {
      if (next != from && distance <= radius) {
        IntStream.of(node, next)
            .filter(
                end -> distance > 0 && end != likelihood.root() && above(end) == node + next - end)
            .forEach(out::add);
        targets(next, node, distance + 1, radius, out);
      }
    }
  }

  void regrafts(int node, int radius) {
    int joint = above(node);
    if (neighbours(joint).length != 3 && joint >= numbered.tipCount()) {
      assertThatIllegalArgumentException().isThrownBy(() -> likelihood.scoreRegrafts(node, radius));
      return;
    }
    List<ScoredMove> moves = likelihood.scoreRegrafts(node, radius);
    List<Integer> expected = new ArrayList<>();
    targets(joint, node, 0, radius, expected);
    assertThat(moves.stream().map(ScoredMove::other)).containsExactlyInAnyOrderElementsOf(expected);
    TreeLikelihood copy = copy();
    for (ScoredMove move : moves.subList(0, Math.min(moves.size(), 12))) {
      copy.apply(move);
      assertClose(move.logLikelihood(), afresh(copy.tree()), move.toString());
      assertFitted(copy, likelihood.parent(node), move);
      copy.reject();
    }
  }

  /** The branch that was fitted last cannot gain. */
  private static void assertFitted(TreeLikelihood moved, int edge, ScoredMove move) {
    double length = moved.branchLength(edge);
    BranchSlope slope = moved.branchSlope(edge);
    if (slope.slope() > 0 ? length < 100 : length > 1e-6) {
      assertThat(
              Math.min(
                  Math.abs(slope.slope()) * length,
                  slope.slope() * slope.slope() / Math.abs(slope.curvature())))
          .as("gain left in %s", move)
          .isLessThan(2e-3);
    }
  }

  void interchanges(int edge) {
    if (neighbours(edge).length != 3 || neighbours(above(edge)).length != 3) {
      assertThatIllegalArgumentException().isThrownBy(() -> likelihood.scoreInterchanges(edge));
      return;
    }
    List<ScoredMove> moves = likelihood.scoreInterchanges(edge);
    List<double[]> bySite = likelihood.scoreInterchangesBySite(edge);
    TreeLikelihood copy = copy();
    Set<Set<Integer>> pairs = new HashSet<>();
    for (ScoredMove move : moves) {
      copy.apply(move);
      assertThat(move.branchLengths()).hasSize(5);
      assertClose(move.logLikelihood(), afresh(copy.tree()), move.toString());
      double[] sites = bySite.get(pairs.size());
      if (pairs.isEmpty()) {
        Fixtures.assertSites(move.logLikelihood(), sites, copy.siteLogLikelihoods(), "unmoved");
      } else {
        assertThat(Arrays.stream(sites).sum()).isGreaterThanOrEqualTo(move.logLikelihood() - 0.001);
      }
      pairs.add(Set.of(copy.children(edge)[0], copy.children(edge)[1]));
      copy.reject();
    }
    assertThat(pairs).hasSize(3);
    assertThat(moves.get(0).node()).isEqualTo(moves.get(0).other());
  }

  /** A correction is one factor on all that a site may be, and leaves its posteriors alone. */
  private Model uncorrected() {
    return model.withSiteModels(
        model.partitions(alignment).stream()
            .map(part -> part.siteModel().withoutAscertainment())
            .toList());
  }

  /** A tip of a known state on a branch of length zero fixes the node's state. */
  void states(int node, int state) {
    double[][] found = likelihood.statePosteriors(node);
    int count = numbered.nodeCount();
    boolean tip = node < numbered.tipCount();
    int[] parents = new int[count + (tip ? 2 : 1)];
    double[] lengths = new double[parents.length];
    IntStream.range(0, count).forEach(each -> parents[each] = likelihood.parent(each));
    edges().forEach(edge -> lengths[edge] = likelihood.branchLength(edge));
    String[] names = numbered.taxa().toArray(new String[parents.length]);
    Arrays.fill(parents, count, parents.length, node);
    names[parents.length - 1] = names[node];
    names[count] = "probe";
    Alphabet alphabet = alignment.alphabet();
    List<String> rows =
        Stream.concat(
                IntStream.range(0, alignment.rowCount()).mapToObj(alignment::sequence),
                Stream.of(String.valueOf(alphabet.symbol(state)).repeat(alignment.siteCount())))
            .toList();
    Alignment more =
        Alignment.of(
            alphabet, Stream.concat(alignment.names().stream(), Stream.of("probe")).toList(), rows);
    double[] joint =
        Scorer.of(more, uncorrected())
            .score(Phylogeny.of(parents, lengths, names))
            .siteLogLikelihoods();
    double[] whole =
        Scorer.of(alignment, uncorrected()).score(likelihood.tree()).siteLogLikelihoods();
    for (int site = 0; site < whole.length; site++) {
      assertThat(found[site][state])
          .as("site %d", site)
          .isCloseTo(Math.exp(joint[site] - whole[site]), within(1e-8));
      assertThat(Arrays.stream(found[site]).sum()).isCloseTo(1, within(1e-9));
    }
  }

  /** Each category alone gives its share of a site's likelihood. */
  void rates() {
    double[] found = likelihood.siteRates();
    Phylogeny tree = likelihood.tree();
    double[] whole = Scorer.of(alignment, uncorrected()).score(tree).siteLogLikelihoods();
    for (Partition part : model.partitions(alignment)) {
      SiteModel sites = part.siteModel();
      double[] expected = new double[part.sites().length];
      for (int category = 0; category < sites.categoryCount(); category++) {
        Model alone =
            Model.of(
                SiteModel.of(sites.substitution(category)).withBranchScaler(sites.rate(category)));
        double[] logs = Scorer.of(part.alignment(), alone).score(tree).siteLogLikelihoods();
        for (int site = 0; site < logs.length; site++) {
          expected[site] +=
              sites.weight(category)
                  * sites.rate(category)
                  / sites.branchScaler()
                  * Math.exp(logs[site] - whole[part.sites()[site]]);
        }
      }
      assertThat(Arrays.stream(part.sites()).mapToDouble(site -> found[site]).toArray())
          .containsExactly(expected, within(1e-7));
    }
  }
}
