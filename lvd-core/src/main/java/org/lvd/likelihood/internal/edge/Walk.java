package org.lvd.likelihood.internal.edge;

import static org.lvd.tree.Phylogeny.NONE;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lvd.likelihood.internal.block.Block;
import org.lvd.likelihood.internal.forward.Workers;
import org.lvd.likelihood.internal.topology.CentredTree;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.Journaled;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * Work at one place of the tree after another, while proposals come and go. A change is only noted
 * here; the partials follow it when they are next needed. Nodes and branches are the phylogeny's.
 */
public final class Walk extends Journaled {
  /** After more changes than this the partials start afresh. */
  private static final int MOST_NOTED = 8;

  /** One edit that touches the last is often chance, and would not repay making the partials. */
  private static final int STEPS_OF_A_WALK = 2;

  private final JunctionTree junctions;
  private final CentredTree tree;
  private final List<Block> blocks;

  /** No edge has this slot, which records that everything changed. */
  private final int everything;

  /** The edges changed since the partials were last used. */
  private final IntList noted = new IntList();

  /** The edits since the last evaluation. */
  private int edits;

  private int lastEdited = NONE;

  /** How many edits in a row have touched the one before. */
  private int steps;

  /** The edge of the last work here. */
  private int lastUsed = NONE;

  private @Nullable Outside outside;
  private @Nullable Newton newton;
  private int version;

  /** Starts with no partials. */
  public Walk(JunctionTree junctions, List<Block> blocks) {
    super(junctions.journal(), junctions.tree().size() + 1);
    this.junctions = junctions;
    tree = junctions.tree();
    this.blocks = blocks;
    everything = tree.size();
  }

  /** Records that an edge has another length. */
  public void touch(int edge) {
    record(edge);
    note(edge);
    edits++;
    int parent = tree.parent(edge);
    boolean isAdjacent =
        lastEdited != NONE
            && (parent == lastEdited
                || tree.parent(lastEdited) == edge
                || tree.parent(lastEdited) == parent);
    steps = isAdjacent ? Math.min(steps + 1, STEPS_OF_A_WALK) : 0;
    lastEdited = edge;
  }

  /** Records that all lengths changed, or the topology. */
  public void touchAll() {
    record(everything);
    note(everything);
    edits += 2;
    lastEdited = NONE;
  }

  private void note(int edge) {
    if (outside != null && noted.size() <= MOST_NOTED) {
      noted.add(edge);
    }
  }

  @Override
  protected void settle(int edge, boolean keep) {
    if (!keep) {
      note(edge);
      edits = 0;
    }
  }

  /** Lets go of its tables without giving them back, since the store is being cleared. */
  public void abandon() {
    outside = null;
    newton = null;
    noted.truncate(0);
  }

  /**
   * Evaluates every block at the edge that has just changed, if that is the quicker way: if it
   * alone changed, and is a step of a walk.
   */
  public void evaluateIfNear(Workers workers) {
    boolean near = edits == 1 && steps == STEPS_OF_A_WALK;
    edits = 0;
    for (int block = 0; block < blocks.size() && near; block++) {
      near = blocks.get(block).kept.serves(blocks.get(block).model());
    }
    if (near) {
      with(
          workers,
          partials -> {
            int node = partials.focus() == lastEdited ? lastEdited : tree.parent(lastEdited);
            partials.focusOn(node);
            int next = tree.beyond(node);
            List<Partial> three =
                List.of(
                    partials.from(next, node),
                    partials.beside(node, next, 0),
                    partials.beside(node, next, 1));
            for (int block = 0; block < blocks.size(); block++) {
              blocks
                  .get(block)
                  .setLogLikelihood(
                      partials.arithmetic.logLikelihood(
                          block, three.get(0), three.get(1), three.get(2)));
            }
            return three;
          });
      lastUsed = lastEdited;
    }
  }

  /** Returns the slope and the curvature by a branch's length. */
  public double[] slopes(int branch, Workers workers) {
    return atEdge(
        branch,
        workers,
        (end, one, other) ->
            newton()
                .slopes(
                    new Branch(end, tree.branchLength(branch), tree.restOfEdge(branch)),
                    one,
                    other));
  }

  /** Returns the best length of a branch. */
  public double fit(int branch, Workers workers) {
    return atEdge(
        branch,
        workers,
        (end, one, other) ->
            newton()
                .fit(
                    newton().start(end, tree.branchLength(branch), tree.restOfEdge(branch)),
                    one,
                    other));
  }

  /** Works on an edge's end that is further from the centre, and the two partials at its other. */
  @FunctionalInterface
  private interface EdgeWork<T> {
    T on(End end, Partial one, Partial other);
  }

  private <T> T atEdge(int branch, Workers workers, EdgeWork<T> work) {
    int edge = tree.edgeOf(branch);
    int node = tree.parent(edge);
    return with(
        workers,
        partials -> {
          partials.focusOn(node);
          lastUsed = edge;
          lastEdited = edge;
          steps = STEPS_OF_A_WALK;
          return work.on(
              partials.end(edge, node),
              partials.beside(node, edge, 0),
              partials.beside(node, edge, 1));
        });
  }

  /** Scores the regrafts of a subtree whose parent can be lifted out. */
  public List<Trial> regrafts(int node, int radius, Workers workers) {
    return with(workers, partials -> new Regrafts(partials, newton(), node, radius).run());
  }

  /** Scores the arrangements around a branch at each of whose ends three meet. */
  public List<Trial> interchanges(int branch, Workers workers) {
    return with(workers, partials -> new Interchanges(partials, newton(), branch).run());
  }

  /** Returns the log-likelihoods of those arrangements, by block and pattern. */
  public List<double[][]> interchangeLogs(int branch, Workers workers) {
    return with(workers, partials -> new Interchanges(partials, newton(), branch).patternLogs());
  }

  /** Returns the posteriors of a node's states, by block, state and pattern. */
  public double[][][] states(int node, Workers workers) {
    return with(workers, partials -> new Posteriors(partials).states(node));
  }

  /** Returns the posterior mean rates, by block and pattern. */
  public double[][] rates(Workers workers) {
    return with(workers, partials -> new Posteriors(partials).rates());
  }

  private Newton newton() {
    newton =
        newton != null
            ? newton
            : new Newton(
                Objects.requireNonNull(outside).arithmetic, tree.resolved().ownNodeCount() - 1);
    return newton;
  }

  private <T> T with(Workers workers, Function<Outside, T> work) {
    Outside partials = catchUp(workers);
    T result = work.apply(partials);
    partials.arithmetic.releaseSince(0);
    return result;
  }

  /** Drops the partials that changes have outdated, and leaves the focus at the last of those. */
  private Outside catchUp(Workers workers) {
    edits = 0;
    if (outside != null && !outside.arithmetic.isCurrent()) {
      outside.clear();
      outside.arithmetic.close();
      abandon();
    }
    Outside partials =
        outside != null ? outside : new Outside(new Arithmetic(blocks, workers), junctions);
    outside = partials;
    if (version != junctions.version()) {
      version = junctions.version();

      partials.clear();
    }
    for (int at = 0; at < noted.size(); at++) {
      int edge = noted.get(at);
      if (edge == everything || at == MOST_NOTED || tree.parent(edge) == NONE) {
        partials.clear();
      } else {
        // A walk that comes down an edge will go on from its lower end.
        boolean onwards =
            partials.focus() == tree.parent(edge) && edge != lastUsed && !tree.isTip(edge);
        partials.focusOn(onwards ? edge : tree.parent(edge));
        partials.drop(edge);
      }
    }
    noted.truncate(0);
    return partials;
  }
}
