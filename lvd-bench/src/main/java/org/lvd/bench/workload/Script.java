package org.lvd.bench.workload;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.tree.Phylogeny;

/**
 * What every contender does in one lap. Most actions change something and read the log-likelihood.
 * A length is then kept, and a move is rejected. The first sets every length, so all laps do the
 * same work and give the same values.
 */
public record Script(List<Action> actions) {
  /** How many branches away a subtree's {@link Regrafts} go. */
  public static final int RADIUS = 5;

  /** RAxML-NG's shortest branch. A length of zero would not change when multiplied. */
  private static final double SHORTEST = 1e-6;

  private static final int EDITS_PER_FULL = 32;

  /** Each has some tens of regrafts. */
  private static final int FEWEST_SUBTREES = 8;

  /** The timed edits in one walk along neighbouring branches. */
  private static final int WALK = 64;

  /**
   * One change, made for the sake of a measure.
   *
   * @param timed false if it only leads up to the actions that count
   */
  public record Action(Measure measure, Change change, boolean timed) {}

  /** What an action does before the log-likelihood is read. */
  public sealed interface Change {
    /** Makes the change in our engine. */
    default void applyTo(TreeLikelihood likelihood) {}
  }

  /** New lengths for all edges. */
  @SuppressWarnings("ArrayRecordComponent") // The engines take arrays, and none writes to them.
  public record Lengths(double[] byEdge) implements Change {
    @Override
    public void applyTo(TreeLikelihood likelihood) {
      likelihood.setBranchLengths(byEdge);
    }
  }

  /** A new length for one edge. */
  public record Edit(int edge, double length) implements Change {
    @Override
    public void applyTo(TreeLikelihood likelihood) {
      likelihood.setBranchLength(edge, length);
    }
  }

  /** One edge gets its best length, and no value is read. No other fit has changed that edge. */
  public record Fit(int edge) implements Change {
    @Override
    public void applyTo(TreeLikelihood likelihood) {
      likelihood.fitBranchLength(edge);
    }
  }

  /** No change: the value is read after that many fits, with whatever work they have put off. */
  public record AfterFits(int count) implements Change {}

  /** No change: a value is read for each regraft of a subtree. */
  public record Regrafts(int node) implements Change {}

  /** A change of topology. */
  public sealed interface Move extends Change {
    /** Makes the change in a tree and its lengths, by edge. */
    void applyTo(Topology tree, double[] lengths);
  }

  /** Two subtrees change places. */
  public record Swap(int one, int other) implements Move {
    @Override
    public void applyTo(TreeLikelihood likelihood) {
      likelihood.swapSubtrees(one, other);
    }

    @Override
    public void applyTo(Topology tree, double[] lengths) {
      tree.swap(one, other);
    }
  }

  /** A subtree moves to the middle of the branch above a target. */
  public record Regraft(int node, int target) implements Move {
    @Override
    public void applyTo(TreeLikelihood likelihood) {
      likelihood.moveSubtree(node, target);
    }

    @Override
    public void applyTo(Topology tree, double[] lengths) {
      tree.regraft(node, target, lengths);
    }
  }

  /**
   * Draws that many random edits, and enough of each other measure to take a comparable time. The
   * tree is binary.
   */
  public static Script draw(Phylogeny tree, int editCount, long seed) {
    Dice dice = new Dice(tree, new Random(seed));
    Topology topology = Topology.of(tree);
    int rounds = Math.max(2, editCount / EDITS_PER_FULL);
    List<Action> actions = new ArrayList<>();
    for (Measure measure : Measure.values()) {
      actions.addAll(
          switch (measure) {
            case FULL, GRADIENT -> timed(measure, Stream.generate(dice::lengths).limit(rounds));
            case EDIT -> timed(measure, Stream.generate(dice::anyEdit).limit(editCount));
            case NEIGHBOUR_EDIT -> walks(dice, rounds);
            case NNI -> moves(measure, dice, topology::anyNni, editCount / 2);
            case SPR -> moves(measure, dice, topology::anySpr, editCount / 2);
            case BRANCH_FITS -> fits(measure, dice, preOrder(tree));
            case FAR_FIT -> fits(measure, dice, dice.some(preOrder(tree), editCount / 4));
            case REGRAFTS -> regrafts(dice, topology, Math.max(FEWEST_SUBTREES, rounds));
          });
    }
    return new Script(List.copyOf(actions));
  }

  private static List<Action> timed(Measure measure, Stream<? extends Change> changes) {
    return changes.map(change -> new Action(measure, change, true)).toList();
  }

  /** An edit that is not timed brings a peer's root back to the centre. */
  private static List<Action> moves(
      Measure measure, Dice dice, Function<Random, Move> draw, int count) {
    List<Action> actions = new ArrayList<>();
    if (dice.tree.tipCount() >= Topology.FEWEST_TO_MOVE) {
      actions.add(new Action(measure, dice.anyEdit(), false));
      actions.addAll(timed(measure, Stream.generate(() -> draw.apply(dice.random)).limit(count)));
    }
    return actions;
  }

  /** Lists the unrooted tree's branches. The root's first edge stands for both of its edges. */
  private static List<Integer> preOrder(Phylogeny tree) {
    int second = tree.child(tree.root(), 1);
    return Arrays.stream(circuit(tree)).distinct().filter(edge -> edge != second).boxed().toList();
  }

  private static List<Action> fits(Measure measure, Dice dice, List<Integer> edges) {
    Stream<Change> fits = edges.stream().map(Fit::new);
    return fromNewLengths(
        measure, dice, Stream.concat(fits, Stream.of(new AfterFits(edges.size()))));
  }

  /** The subtrees come in pre-order, as in a search, which keeps a peer's root's journey short. */
  private static List<Action> regrafts(Dice dice, Topology topology, int count) {
    List<Integer> nodes = new ArrayList<>(preOrder(dice.tree));
    nodes.removeIf(node -> !topology.canMove(node));
    nodes.retainAll(Set.copyOf(dice.some(nodes, count)));
    return fromNewLengths(Measure.REGRAFTS, dice, nodes.stream().map(Regrafts::new));
  }

  /** The engines' fitted lengths differ a little, so these measures first set all, untimed. */
  private static List<Action> fromNewLengths(Measure measure, Dice dice, Stream<Change> changes) {
    List<Action> actions = new ArrayList<>(List.of(new Action(measure, dice.lengths(), false)));
    actions.addAll(timed(measure, changes));
    return actions;
  }

  /** Each walk starts at a random place. Getting there is no neighbour's edit, so is not timed. */
  private static List<Action> walks(Dice dice, int count) {
    int[] circuit = circuit(dice.tree);
    List<Action> actions = new ArrayList<>();
    for (int walk = 0; walk < count; walk++) {
      int start = dice.random.nextInt(circuit.length);
      for (int step = 0; step <= WALK; step++) {
        Edit edit = dice.editOf(circuit[(start + step) % circuit.length]);
        actions.add(new Action(Measure.NEIGHBOUR_EDIT, edit, step > 0));
      }
    }
    return actions;
  }

  /** Lists the edges depth first, an inner one going down and coming up. Each touches the next. */
  private static int[] circuit(Phylogeny tree) {
    int[] circuit = new int[2 * tree.edgeCount() - tree.tipCount()];
    int[] childrenDone = new int[tree.nodeCount()];
    int node = tree.root();
    for (int at = 0; at < circuit.length; at++) {
      boolean down = childrenDone[node] < tree.childCount(node);
      int edge = down ? tree.child(node, childrenDone[node]++) : node;
      circuit[at] = edge;
      node = down && !tree.isTip(edge) ? edge : tree.parent(edge);
    }
    return circuit;
  }

  /** Returns the part that times some measures, after the action that sets every length. */
  public Script only(Measures measures) {
    List<Action> kept = new ArrayList<>(actions);
    kept.removeIf(action -> !measures.timed().contains(action.measure));
    Action first = actions.get(0);
    if (!measures.timed().contains(first.measure)) {
      kept.add(0, new Action(first.measure, first.change, false));
    }
    return new Script(List.copyOf(kept));
  }

  /**
   * Returns a measure's actions as a round that can be repeated. Its random edits come first at
   * twice their lengths, so that none sets the length that its edge has.
   */
  public List<Action> round(Measure measure) {
    List<Action> own = actions.stream().filter(one -> one.measure == measure).toList();
    Stream<Edit> doubled =
        own.stream()
            .filter(one -> measure == Measure.EDIT)
            .map(one -> (Edit) one.change)
            .map(edit -> new Edit(edit.edge, 2 * edit.length));
    return Stream.concat(timed(measure, doubled).stream(), own.stream()).toList();
  }

  /** Draws lengths near a tree's own. */
  private record Dice(Phylogeny tree, Random random) {
    Lengths lengths() {
      return new Lengths(Arrays.stream(tree.branchLengths()).map(this::near).toArray());
    }

    List<Integer> some(List<Integer> all, int most) {
      List<Integer> shuffled = new ArrayList<>(all);
      Collections.shuffle(shuffled, random);
      return shuffled.subList(0, Math.min(most, all.size()));
    }

    Edit anyEdit() {
      return editOf(random.nextInt(tree.edgeCount()));
    }

    Edit editOf(int edge) {
      return new Edit(edge, near(tree.branchLength(edge)));
    }

    private double near(double length) {
      return Math.max(length, SHORTEST) * (0.8 + 0.4 * random.nextDouble());
    }
  }
}
