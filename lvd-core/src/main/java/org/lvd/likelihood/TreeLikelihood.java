package org.lvd.likelihood;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.likelihood.internal.edge.Trial;
import org.lvd.likelihood.internal.engine.Engine;
import org.lvd.likelihood.internal.engine.Purpose;
import org.lvd.likelihood.internal.gradient.Detail;
import org.lvd.likelihood.internal.gradient.Slopes;
import org.lvd.likelihood.internal.rearrange.TopologyMove;
import org.lvd.model.Model;
import org.lvd.model.SiteModel;
import org.lvd.tree.Phylogeny;

/**
 * The likelihood of a tree while its branch lengths, topology and model change, as in a sampler or
 * an optimiser.
 *
 * <pre>{@code
 * TreeLikelihood likelihood = TreeLikelihood.of(tree, alignment, Model.parse("HKY{4}+F+G4{0.5}"));
 * double before = likelihood.logLikelihood();
 * likelihood.setBranchLength(edge, 0.02);
 * if (likelihood.logLikelihood() < before) {
 *   likelihood.reject();
 * } else {
 *   likelihood.accept();
 * }
 * }</pre>
 *
 * <p>Changes collect in a proposal until it is accepted or rejected, and nothing is computed until
 * a likelihood is asked for. Changing one branch recomputes O(log n) components. Nodes keep the
 * numbers of the {@link Phylogeny} that it was made from, and an edge has the number of the node
 * below it. A change that is refused leaves the object as it was. One object serves one thread at a
 * time.
 *
 * <p>The calls that work at one place of the tree, such as {@link #fitBranchLength}, cost O(1)
 * components next to the last such place, and O(log n) anywhere. They throw {@link
 * IllegalStateException} if the memory limit is far below {@code cost().bytes()}.
 */
public final class TreeLikelihood {
  /**
   * What is prepared for one set of taxa. The topology is the one that gave the nodes their
   * numbers.
   */
  private record Prepared(Phylogeny topology, Compressed data, Engine engine, EditChecks check) {}

  private final Alignment alignment;
  private final Options options;
  private Prepared now;
  private Prepared accepted;
  private Model model;
  private Model acceptedModel;

  private TreeLikelihood(Phylogeny tree, Alignment alignment, Model model, Options options) {
    this.alignment = alignment;
    this.options = options.fixed();
    this.model = model;
    acceptedModel = model;
    now = prepare(tree, alignment, model, this.options);
    accepted = now;
  }

  private static Prepared prepare(
      Phylogeny tree, Alignment alignment, Model model, Options options) {
    Compressed data = new Compressed(TaxonMatch.of(tree.taxa(), alignment).alignment(), model);
    Engine engine =
        data.engine(tree, options.cladesOnly() ? Purpose.PRUNING : Purpose.EDITING, options, true);
    return new Prepared(tree, data, engine, new EditChecks(tree, engine));
  }

  /**
   * Prepares the likelihood with the default options. Sequences that are not in the tree are left
   * out; {@link TaxonMatch} lists them.
   *
   * @throws InputException if a taxon has no sequence, or the model does not fit the alignment
   */
  public static TreeLikelihood of(Phylogeny tree, Alignment alignment, Model model) {
    return of(tree, alignment, model, Options.defaults());
  }

  /**
   * Prepares the likelihood with the given options.
   *
   * @throws InputException if a taxon has no sequence, or the model does not fit the alignment
   */
  public static TreeLikelihood of(
      Phylogeny tree, Alignment alignment, Model model, Options options) {
    return new TreeLikelihood(tree, alignment, model, options);
  }

  /**
   * Returns the natural log of the likelihood, which is negative infinity if a site is impossible.
   */
  public double logLikelihood() {
    return now.engine.logLikelihood();
  }

  /** Returns the log-likelihood of each column times its weight, and 0 for one that is left out. */
  public double[] siteLogLikelihoods() {
    return now.data.bySite(now.engine.siteLogLikelihoods());
  }

  /**
   * Returns the current length of an edge.
   *
   * @throws IllegalArgumentException if the tree has no such edge
   */
  public double branchLength(int edge) {
    now.check.edge(edge);
    return now.engine.tree().branchLength(edge);
  }

  /**
   * Returns the slope of the log-likelihood by the length of each edge, laid out as {@link
   * #setBranchLengths(double[])} takes them. At a length of zero it is the slope from above. If the
   * likelihood is zero, every slope is NaN. The log-likelihood is then known at no further cost.
   */
  public double[] branchGradient() {
    double[] byNode = now.engine.slopes(part -> Detail.LENGTHS).byLength;
    return Arrays.copyOf(byNode, now.check.edgeSlots());
  }

  /**
   * Returns the slopes by the lengths and by every value of the model, from one reverse pass. The
   * log-likelihood is then known at no further cost.
   */
  public Gradient gradient() {
    Slopes slopes = now.engine.slopes(part -> Detail.MATRICES);
    return new Gradient(
        Arrays.copyOf(slopes.byLength, now.check.edgeSlots()),
        Arrays.copyOf(slopes.changes, now.check.edgeSlots()),
        slopes.parts);
  }

  /**
   * Returns the current tree. A {@link Phylogeny} numbers its nodes by their place, so after a
   * change of topology its numbers are not those of this object.
   */
  public Phylogeny tree() {
    int[] parents = now.engine.parents();
    double[] lengths = lengths();
    if (IntStream.range(0, parents.length)
        .allMatch(node -> parents[node] == now.topology.parent(node))) {
      return now.topology.withBranchLengths(Arrays.copyOf(lengths, now.topology.edgeCount()));
    }
    return Phylogeny.of(parents, lengths, now.topology.taxa().toArray(new String[parents.length]));
  }

  private double[] lengths() {
    return IntStream.range(0, now.topology.nodeCount())
        .mapToDouble(now.engine.tree()::branchLength)
        .toArray();
  }

  /**
   * Returns a node's current parent, or {@link Phylogeny#NONE} for the root.
   *
   * @throws IllegalArgumentException if there is no such node
   */
  public int parent(int node) {
    now.check.node(node);
    return now.engine.tree().resolved().ownParent(node);
  }

  /**
   * Returns a node's current children, from left to right.
   *
   * @throws IllegalArgumentException if there is no such node
   */
  public int[] children(int node) {
    now.check.node(node);
    return now.engine.tree().resolved().ownChildren(node).toArray();
  }

  /** Returns the current root. */
  public int root() {
    return now.engine.tree().resolved().root();
  }

  /** Returns the current model. */
  public Model model() {
    return model;
  }

  /**
   * Proposes a length for one edge.
   *
   * @throws IllegalArgumentException if there is no such edge, or the length is negative or not
   *     finite
   */
  public void setBranchLength(int edge, double length) {
    now.check.edge(edge, length);
    now.engine.setBranchLength(edge, length);
  }

  /**
   * Proposes a length for each of the given edges.
   *
   * @throws IllegalArgumentException if the arrays differ in size, or any edge or length is illegal
   */
  public void setBranchLengths(int[] edges, double[] lengths) {
    now.check.lengths(edges, lengths);
    for (int at = 0; at < edges.length; at++) {
      now.engine.setBranchLength(edges[at], lengths[at]);
    }
  }

  /**
   * Proposes a length for every edge. Once a move has made another node the root, the array needs a
   * place for every node. It may always have one, and the root's is ignored.
   *
   * @throws IllegalArgumentException unless there is one legal length per edge
   */
  public void setBranchLengths(double[] lengths) {
    now.check.lengths(lengths);
    now.engine.setBranchLengths(lengths);
  }

  /**
   * Proposes to exchange two subtrees, each with its own branch. An NNI is the nearest case.
   *
   * @throws IllegalArgumentException if a node does not exist, or lies in the other's subtree
   */
  public void swapSubtrees(int one, int other) {
    now.check.node(one);
    now.check.node(other);
    now.engine.move(TopologyMove.swap(now.engine.tree().resolved(), one, other));
  }

  /**
   * Proposes an SPR. The node's parent is lifted out, and the two branches that met there become
   * one, of their summed length. The parent goes back in at the middle of the branch above the
   * target.
   *
   * <p>If the parent is the root, the node's sibling becomes the root and loses its branch. If it
   * is a root of three children, as in an unrooted tree, the other two are joined, and the one that
   * holds the target becomes the root.
   *
   * @throws IllegalArgumentException if a node does not exist; if the parent has another number of
   *     children; or if the target lies in the node's subtree, is its parent or would have no
   *     branch
   */
  public void moveSubtree(int node, int target) {
    now.check.node(node);
    now.check.node(target);
    now.engine.move(TopologyMove.regraft(now.engine.tree(), node, target));
  }

  /**
   * Proposes a new parent for each of some nodes, for callers that keep a tree of their own. The
   * parent {@link Phylogeny#NONE} makes a node the root. Each node keeps the length of its branch;
   * a former root has the length zero until it is given one.
   *
   * @throws IllegalArgumentException unless the result is one tree with the same tips
   */
  public void setParents(int[] nodes, int[] parents) {
    now.check.parents(nodes, parents);
    now.engine.move(TopologyMove.reparent(now.engine.tree().resolved(), nodes, parents));
  }

  /**
   * Returns the slope and the curvature by one edge's length.
   *
   * @throws IllegalArgumentException if there is no such edge
   */
  public BranchSlope branchSlope(int edge) {
    now.check.edge(edge);
    double[] slopes = now.engine.walk((walk, workers) -> walk.slopes(edge, workers));
    return new BranchSlope(slopes[0], slopes[1]);
  }

  /**
   * Proposes the length of one edge that maximises the likelihood, to about 1e-4 of a unit, and
   * returns it. It lies between the default bounds of a {@link Fitter}, divided by the largest
   * branch scaler.
   *
   * @throws IllegalArgumentException if there is no such edge
   */
  public double fitBranchLength(int edge) {
    now.check.edge(edge);
    double length = now.engine.walk((walk, workers) -> walk.fit(edge, workers));
    now.engine.setBranchLength(edge, length);
    return length;
  }

  /**
   * Scores every {@link #moveSubtree} of a node that changes the unrooted tree and goes no further
   * than a radius, and changes nothing. A target next to the two branches that are joined is at
   * radius 1. At each, the node's branch, the target's and the parent's are fitted once, in that
   * order.
   *
   * @throws IllegalArgumentException if there is no such edge, the radius is not positive, or the
   *     node hangs from a polytomy
   */
  public List<ScoredMove> scoreRegrafts(int node, int radius) {
    now.check.regraft(node, radius);
    return scored(
        ScoredMove.Kind.REGRAFT,
        now.engine.walk((walk, workers) -> walk.regrafts(node, radius, workers)));
  }

  /**
   * Scores the three arrangements of the four subtrees around an inner edge, and changes nothing.
   * The first is the current one. In each, the edge and then the four around it are fitted once.
   *
   * @throws IllegalArgumentException unless three branches meet at each end of the edge
   */
  public List<ScoredMove> scoreInterchanges(int edge) {
    now.check.interchange(edge);
    return scored(
        ScoredMove.Kind.SWAP, now.engine.walk((walk, workers) -> walk.interchanges(edge, workers)));
  }

  /**
   * Returns the {@link #siteLogLikelihoods} of each arrangement of {@link #scoreInterchanges}, and
   * changes nothing. In the two NNIs the five branches are fitted again until they settle, which
   * takes about twice as long.
   *
   * @throws IllegalArgumentException unless three branches meet at each end of the edge
   */
  public List<double[]> scoreInterchangesBySite(int edge) {
    now.check.interchange(edge);
    return now.engine.interchangeLogs(edge).stream().map(now.data::bySite).toList();
  }

  private static List<ScoredMove> scored(ScoredMove.Kind kind, List<Trial> trials) {
    return trials.stream()
        .map(
            trial ->
                new ScoredMove(
                    kind, trial.node(), trial.other(), trial.logLikelihood(), trial.lengths()))
        .toList();
  }

  /**
   * Proposes a move that was scored on the current tree, with its fitted lengths.
   *
   * @throws IllegalArgumentException if it is illegal on this tree
   */
  public void apply(ScoredMove move) {
    move.branchLengths()
        .forEach(
            (edge, length) -> {
              now.check.node(edge);
              EditChecks.length(edge, length);
            });
    if (move.kind() == ScoredMove.Kind.REGRAFT) {
      moveSubtree(move.node(), move.other());
    } else if (move.node() != move.other()) {
      swapSubtrees(move.node(), move.other());
    }
    now.engine.move(new TopologyMove(Map.of(), move.branchLengths()));
  }

  /**
   * Proposes a new tip for one of the alignment's sequences, at the middle of the branch above a
   * target, and returns its number. This prepares the data again, and numbers all nodes afresh as
   * {@link #tree} does.
   *
   * @throws IllegalArgumentException if there is no such edge, or the length is illegal
   * @throws InputException if the taxon has no sequence, or is in the tree already
   */
  public int addTip(String taxon, int target, double length) {
    now.check.edge(target, length);
    replaceTree(
        Tips.added(now.engine.parents(), lengths(), now.topology.taxa(), taxon, target, length));
    return now.topology.taxa().indexOf(taxon);
  }

  /**
   * Proposes the tree without a tip. Two branches that are left to meet at its parent become one.
   * This prepares the data again, and numbers all nodes afresh as {@link #tree} does.
   *
   * @throws IllegalArgumentException if the node is no tip
   * @throws InputException if it would leave one tip alone
   */
  public void removeTip(int tip) {
    now.check.tip(tip);
    replaceTree(Tips.removed(now.engine.parents(), lengths(), now.topology.taxa(), tip));
  }

  private void replaceTree(Phylogeny tree) {
    Prepared next = prepare(tree, alignment, model, options);
    now.engine.release();
    now = next;
  }

  /**
   * Returns the posterior probability of each state at a node, by site and state. They are NaN at a
   * site that is left out or impossible.
   *
   * @throws IllegalArgumentException if there is no such node
   */
  public double[][] statePosteriors(int node) {
    now.check.node(node);
    List<double[]> byState =
        now.engine.statePosteriors(node).stream().map(now.data::inOrder).toList();
    return IntStream.range(0, alignment.siteCount())
        .mapToObj(site -> byState.stream().mapToDouble(sites -> sites[site]).toArray())
        .toArray(double[][]::new);
  }

  /**
   * Returns the posterior mean rate of each site, relative to the mean of its partition. It is NaN
   * at a site that is left out or impossible.
   */
  public double[] siteRates() {
    return now.data.inOrder(now.engine.siteRates());
  }

  /**
   * Returns the posterior probability of each of a site's {@link SiteModel#classList classes}, by
   * site and class, summed over the rate categories. The model's values are taken as known: this is
   * naive empirical Bayes. Invariant sites are no class of their own: each class has the same share
   * of them, at its own frequencies. A site that is left out has no values, and one that is
   * impossible has NaN. It takes the time of one evaluation, and the memory of one class.
   */
  public double[][] classPosteriors() {
    return ClassPosteriors.of(now.data, model, tree(), options);
  }

  /**
   * Proposes another model. Partitions that keep the same values are not recomputed.
   *
   * @throws IllegalArgumentException unless it has the same partitions and alphabets
   */
  public void setModel(Model next) {
    if (!next.sameSitesAs(model)) {
      throw new IllegalArgumentException(
          "the new model has other partitions or alphabets; build a new TreeLikelihood for it");
    }
    now.engine.setModels(now.data.siteModels(next));
    model = next;
  }

  /** Keeps the proposed changes. */
  public void accept() {
    now.engine.accept();
    accepted = now;
    acceptedModel = model;
  }

  /**
   * Undoes every change since the last {@link #accept}, at a cost that follows what they touched.
   */
  public void reject() {
    now = accepted;
    now.engine.reject();
    model = acceptedModel;
  }

  /** Returns the number of distinct site patterns, summed over partitions. */
  public int patternCount() {
    return now.data.patternCount();
  }

  /** Returns the counted cost of the decomposition in use. */
  public Cost cost() {
    return Cost.of(now.engine);
  }

  Engine engine() {
    return now.engine;
  }
}
