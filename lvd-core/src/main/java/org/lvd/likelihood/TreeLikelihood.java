package org.lvd.likelihood;

import java.util.Arrays;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.TaxonMatch;
import org.lvd.likelihood.internal.engine.Engine;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/**
 * The likelihood of one topology while its branch lengths and model change, as in a sampler or an
 * optimiser.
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
 * a likelihood is asked for. Changing one branch recomputes O(log n) components. Edges are numbered
 * as in the {@link Phylogeny}. A change that is refused leaves the object as it was. One object
 * serves one thread at a time.
 */
public final class TreeLikelihood {
  private final Phylogeny topology;
  private final Compressed data;
  private final Engine engine;
  private Model model;
  private Model acceptedModel;

  private TreeLikelihood(Phylogeny tree, Alignment alignment, Model model, Options options) {
    topology = tree;
    this.model = model;
    acceptedModel = model;
    data = new Compressed(TaxonMatch.of(tree.taxa(), alignment).alignment(), model);
    Engine.Purpose purpose = options.cladesOnly() ? Engine.Purpose.PRUNING : Engine.Purpose.EDITING;
    engine = data.engine(tree, purpose, options.resources(true));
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
    return engine.logLikelihood();
  }

  /** Returns the log-likelihood of each column of the alignment. */
  public double[] siteLogLikelihoods() {
    return data.bySite(engine.siteLogLikelihoods());
  }

  /**
   * Returns the current length of an edge.
   *
   * @throws IllegalArgumentException if the tree has no such edge
   */
  public double branchLength(int edge) {
    checkEdge(edge);
    return engine.branchLength(edge);
  }

  /** Returns the tree with its current lengths. */
  public Phylogeny tree() {
    double[] lengths = new double[topology.edgeCount()];
    Arrays.setAll(lengths, engine::branchLength);
    return topology.withBranchLengths(lengths);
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
    check(edge, length);
    engine.setBranchLength(edge, length);
  }

  /**
   * Proposes a length for each of the given edges.
   *
   * @throws IllegalArgumentException if the arrays differ in size, or any edge or length is illegal
   */
  public void setBranchLengths(int[] edges, double[] lengths) {
    checkCount(edges.length, lengths);
    for (int at = 0; at < edges.length; at++) {
      check(edges[at], lengths[at]);
    }
    for (int at = 0; at < edges.length; at++) {
      engine.setBranchLength(edges[at], lengths[at]);
    }
  }

  /**
   * Proposes a length for every edge.
   *
   * @throws IllegalArgumentException unless there is one legal length per edge
   */
  public void setBranchLengths(double[] lengths) {
    checkCount(topology.edgeCount(), lengths);
    for (int edge = 0; edge < lengths.length; edge++) {
      check(edge, lengths[edge]);
    }
    engine.setBranchLengths(lengths);
  }

  /**
   * Proposes another model. Partitions that keep the same site model are not recomputed.
   *
   * @throws IllegalArgumentException unless it has the same partitions and alphabets
   */
  public void setModel(Model next) {
    if (!next.sameSitesAs(model)) {
      throw new IllegalArgumentException(
          "the new model has other partitions or alphabets; build a new TreeLikelihood for it");
    }
    engine.setModels(data.siteModels(next));
    model = next;
  }

  /** Keeps the proposed changes. */
  public void accept() {
    engine.accept();
    acceptedModel = model;
  }

  /**
   * Undoes every change since the last {@link #accept}, at a cost that follows what they touched.
   */
  public void reject() {
    engine.reject();
    model = acceptedModel;
  }

  /** Returns the number of distinct site patterns, summed over partitions. */
  public int patternCount() {
    return data.patternCount();
  }

  /** Returns the counted cost of the decomposition in use. */
  public Cost cost() {
    return new Cost(
        engine.height(),
        engine.subPatterns(),
        engine.componentsPerEdit(),
        engine.work(),
        engine.span(),
        engine.bytes());
  }

  private void check(int edge, double length) {
    checkEdge(edge);
    if (!(length >= 0 && length <= Double.MAX_VALUE)) {
      throw new IllegalArgumentException(
          "the length of edge " + edge + " must be finite and zero or more, not " + length);
    }
  }

  private void checkEdge(int edge) {
    if (edge < 0 || edge >= topology.edgeCount()) {
      throw new IllegalArgumentException(
          "there is no edge " + edge + "; the edges are 0 to " + (topology.edgeCount() - 1));
    }
  }

  private static void checkCount(int edges, double[] lengths) {
    if (lengths.length != edges) {
      throw new IllegalArgumentException(
          "got " + lengths.length + " lengths for " + edges + " edges");
    }
  }
}
