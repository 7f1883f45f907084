package org.lvd.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lvd.likelihood.Fixtures.assertClose;
import static org.lvd.likelihood.Fixtures.assertSites;
import static org.lvd.tree.Phylogeny.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lvd.alignment.Alignment;
import org.lvd.model.Model;
import org.lvd.tree.Phylogeny;

/** Random proposals, beside the parents, lengths and model that they should leave by definition. */
final class RandomHistory {
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record State(int[] parents, double[] lengths, Model model) {
    State copy() {
      return new State(parents.clone(), lengths.clone(), model);
    }
  }

  final TreeLikelihood likelihood;
  private final Random random;
  private final Phylogeny numbered;
  private final List<String> taxa;
  private final Alignment alignment;
  private final List<Model> models;
  private final boolean moves;
  private final double longest;
  private final boolean isLimited;
  private int lastEdge;
  private State now;
  private State accepted;

  RandomHistory(
      Phylogeny tree, Alignment alignment, List<Model> models, Options options, boolean moves) {
    random = new Random(tree.nodeCount());
    numbered = tree;
    isLimited = options.memoryLimit() < 1_000_000;
    taxa = tree.taxa();
    this.alignment = alignment;
    this.models = models;
    this.moves = moves;
    longest = 10 * tree.branchLength(0);
    now =
        new State(
            IntStream.range(0, tree.nodeCount()).map(tree::parent).toArray(),
            Arrays.copyOf(tree.branchLengths(), tree.nodeCount()),
            models.get(models.size() / 2));
    accepted = now.copy();
    likelihood = TreeLikelihood.of(tree, alignment, now.model, options);
  }

  /** With few steps between two readings or many: a change may never be evaluated. */
  static void assertFollows(
      Phylogeny tree, List<Model> models, int sites, Options options, boolean moves, int readings) {
    Alignment alignment = Fixtures.alignment(tree, models.get(0), sites, 0.15, new Random(sites));

    RandomHistory history = new RandomHistory(tree, alignment, models, options, moves);
    for (int reading = 0; reading < readings; reading++) {
      for (int steps = reading < readings / 2 ? 1 : 1 + reading % 4; steps > 0; steps--) {
        history.step();
        history.likelihood.engine().check();
      }
      if (reading % 3 == 0) {
        history.assertLocalCall(reading / 3);
        history.likelihood.engine().check();
      }
      history.assertEqualsScratch(reading);
      history.likelihood.engine().check();
    }
  }

  private void assertLocalCall(int turn) {
    LocalChecks checks = new LocalChecks(likelihood, alignment, now.model, numbered);
    int edge = random.nextBoolean() ? anyEdge() : nearEdge();
    try {
      switch (turn % 7) {
        case 0 -> checks.slope(edge);
        case 1, 2 -> now.lengths[edge] = checks.fit(edge);
        case 3 -> checks.regrafts(edge, 1 + random.nextInt(4));
        case 4 -> checks.interchanges(edge);
        case 5 ->
            checks.states(
                random.nextBoolean() ? edge : now.parents[edge],
                random.nextInt(alignment.alphabet().stateCount()));
        default -> checks.rates();
      }
    } catch (IllegalStateException refusal) {
      assertThat(isLimited).as("there is a memory limit, for %s", refusal).isTrue();
      assertThat(refusal).hasMessageContaining("memory limit");
    }
  }

  /** Returns an edge that touches the one returned last. */
  private int nearEdge() {
    int last = lastEdge;
    int[] near =
        edges()
            .filter(
                edge ->
                    now.parents[edge] == last
                        || now.parents[last] == edge
                        || now.parents[edge] == now.parents[last])
            .toArray();
    lastEdge = near[random.nextInt(near.length)];
    return lastEdge;
  }

  private void walk() {
    for (int steps = random.nextInt(12); steps >= 0; steps--) {
      int edge = nearEdge();
      now.lengths[edge] = length();
      likelihood.setBranchLength(edge, now.lengths[edge]);
      likelihood.logLikelihood();
    }
  }

  private void assertEqualsScratch(int reading) {
    Algorithm algorithm =
        alignment.siteCount() < 100 && Fixtures.ALPHABETS.contains(alignment.alphabet())
            ? Algorithm.PRUNING
            : Algorithm.AUTO;
    Score scratch = Scorer.of(alignment, now.model, algorithm, 1).score(tree());
    if (reading % 13 == 5) {
      likelihood.branchGradient();
    }
    double log = likelihood.logLikelihood();
    assertClose(log, scratch.logLikelihood(), "reading " + reading);
    if (reading % 17 == 0) {
      assertSites(log, likelihood.siteLogLikelihoods(), scratch.siteLogLikelihoods(), "sites");
      assertThat(likelihood.model()).isSameAs(now.model);
      assertThat(IntStream.range(0, now.parents.length).map(likelihood::parent).toArray())
          .isEqualTo(now.parents);
      IntStream.range(0, now.parents.length)
          .forEach(
              node ->
                  assertThat(likelihood.children(node)).containsExactlyInAnyOrder(children(node)));
      edges()
          .forEach(edge -> assertThat(likelihood.branchLength(edge)).isEqualTo(now.lengths[edge]));
      assertClose(
          Scorer.of(alignment, now.model).score(likelihood.tree()).logLikelihood(), log, "tree");
    }
  }

  /** Returns the same history's readings and a gradient, on some number of threads. */
  static List<Double> readings(
      Phylogeny tree, List<Model> models, Alignment alignment, int threads, boolean moves) {
    RandomHistory history =
        new RandomHistory(tree, alignment, models, Options.defaults().withThreads(threads), moves);
    List<Double> all = new ArrayList<>();
    for (int step = 1; step <= 60; step++) {
      all.add(history.likelihood.logLikelihood());
      history.step();
      if (step % 7 == 0) {
        Arrays.stream(history.likelihood.siteLogLikelihoods()).forEach(all::add);
      } else if (step % 20 == 0) {
        Arrays.stream(history.likelihood.branchGradient()).forEach(all::add);
        history.likelihood.engine().check();
      }
    }
    return all;
  }

  Phylogeny tree() {
    return Phylogeny.of(now.parents, now.lengths, taxa.toArray(new String[now.parents.length]));
  }

  private IntStream edges() {
    return IntStream.range(0, now.parents.length).filter(node -> now.parents[node] != NONE);
  }

  private int anyEdge() {
    int[] edges = edges().toArray();
    return edges[random.nextInt(edges.length)];
  }

  void step() {
    switch (random.nextInt(moves ? 26 : 16)) {
      case 0, 1, 2 -> {
        likelihood.accept();
        accepted = now.copy();
      }
      case 3, 4, 5, 6 -> {
        likelihood.reject();
        now = accepted.copy();
      }
      case 7 -> setSeveral();
      case 8 -> setMost();
      case 9 -> {
        now = new State(now.parents, now.lengths, models.get(random.nextInt(models.size())));
        likelihood.setModel(now.model);
      }
      case 10, 11 -> walk();
      case 16, 17 -> swap(anyEdge(), anyEdge());
      case 18, 19 -> swapWithUncle(anyEdge());
      case 20, 21, 22 -> regraft(anyEdge(), anyEdge());
      case 23 -> reroot(now.parents[anyEdge()]);
      case 24, 25 -> reparent(anyEdge(), now.parents[anyEdge()]);
      default -> {
        int edge = anyEdge();
        now.lengths[edge] = length();
        likelihood.setBranchLength(edge, now.lengths[edge]);
      }
    }
  }

  private double length() {
    return random.nextInt(now.lengths.length * 10) == 0
        ? 1e-150
        : longest * Math.pow(10, -5 * random.nextDouble());
  }

  private void setSeveral() {
    int[] all = edges().toArray();
    int[] edges =
        random.ints(random.nextInt(all.length), 0, all.length).map(at -> all[at]).toArray();
    double[] values = new double[edges.length];
    for (int at = 0; at < edges.length; at++) {
      values[at] = length();
      now.lengths[edges[at]] = values[at];
    }
    likelihood.setBranchLengths(edges, values);
  }

  private void setMost() {
    double share = 2 * random.nextDouble();
    edges()
        .forEach(
            edge -> now.lengths[edge] = random.nextDouble() < share ? length() : now.lengths[edge]);
    boolean lastIsRoot = now.parents[now.parents.length - 1] == NONE;
    likelihood.setBranchLengths(
        Arrays.copyOf(now.lengths, now.lengths.length - (lastIsRoot ? 1 : 0)));
  }

  private boolean holds(int top, int node) {
    return IntStream.iterate(node, each -> each != NONE, each -> now.parents[each])
        .anyMatch(each -> each == top);
  }

  private int[] children(int node) {
    return edges().filter(edge -> now.parents[edge] == node).toArray();
  }

  private void swap(int one, int other) {
    if (!holds(one, other) && !holds(other, one)) {
      likelihood.swapSubtrees(one, other);
      int parent = now.parents[one];
      now.parents[one] = now.parents[other];
      now.parents[other] = parent;
    }
  }

  private void swapWithUncle(int node) {
    int[] uncles = children(now.parents[now.parents[node]]);
    if (uncles.length > 0) {
      swap(node, uncles[random.nextInt(uncles.length)]);
    }
  }

  private void regraft(int node, int target) {
    int[] parents = now.parents;
    int parent = parents[node];
    int[] others = Arrays.stream(children(parent)).filter(child -> child != node).toArray();
    boolean atRoot = parents[parent] == NONE;
    if (holds(node, target)
        || target == parent
        || !(others.length == 1 || (others.length == 2 && atRoot))
        || (atRoot && Arrays.stream(others).anyMatch(other -> other == target))) {
      return;
    }
    likelihood.moveSubtree(node, target);
    int near = holds(others[0], target) ? others[0] : others[others.length - 1];
    for (int far : others) {
      if (far != near) {
        parents[far] = near;
        now.lengths[far] += now.lengths[near];
      }
    }
    parents[near] = parents[parent];
    now.lengths[near] = atRoot ? 0 : now.lengths[near] + now.lengths[parent];
    parents[parent] = parents[target];
    parents[target] = parent;
    now.lengths[target] /= 2;
    now.lengths[parent] = now.lengths[target];
  }

  /** Turns the path from the root to a node round. A root of two children becomes a unary node. */
  private void reroot(int node) {
    int[] path = IntStream.iterate(node, each -> each != NONE, each -> now.parents[each]).toArray();
    if (path.length > 1 && children(path[path.length - 1]).length > 1) {
      int[] parents =
          IntStream.range(0, path.length).map(at -> at == 0 ? NONE : path[at - 1]).toArray();
      likelihood.setParents(path, parents);
      IntStream.range(0, path.length).forEach(at -> now.parents[path[at]] = parents[at]);
      now.lengths[node] = 0;
      int oldRoot = path[path.length - 1];
      now.lengths[oldRoot] = length();
      likelihood.setBranchLength(oldRoot, now.lengths[oldRoot]);
    }
  }

  /** Makes and unmakes polytomies, and now and then a unary node. */
  private void reparent(int node, int parent) {
    int siblings = children(now.parents[node]).length - 1;
    if (!holds(node, parent) && siblings > (random.nextInt(8) == 0 ? 0 : 1)) {
      likelihood.setParents(new int[] {node}, new int[] {parent});
      now.parents[node] = parent;
    }
  }
}
