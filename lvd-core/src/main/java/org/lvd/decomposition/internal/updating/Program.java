package org.lvd.decomposition.internal.updating;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.decomposition.Decomposition;
import org.lvd.decomposition.Merger;
import org.lvd.tree.Phylogeny;

/**
 * A decomposition as a flat list of operations on one array of partial likelihoods.
 *
 * <p>An operation is four integers: the merger's type, and the offsets of its result and its two
 * factors. Children come before parents. A clade takes {@link #width} numbers, and a segment that
 * many columns, one per bud state. The array starts with a clade for each pendant edge and tip
 * state, so setting a tip only redirects one factor.
 */
final class Program {
  /** The number of integers per operation. */
  static final int STRIDE = 4;

  static final int TYPE_I = 0;
  static final int TYPE_II = 1;
  static final int TYPE_III = 2;
  static final int TYPE_IV = 3;
  static final int TYPE_V = 4;

  /** The offset of the first value: past an array's 16-byte header, to a 32-byte boundary. */
  static final int ORIGIN = 2;

  private static final int MOST_VALUES = Integer.MAX_VALUE - 8;

  private static final List<Merger> TURNS =
      List.of(Merger.I, Merger.IV, Merger.III, Merger.II, Merger.V);

  final int states;

  /** The states, padded to a multiple of four with some that have probability zero. */
  final int width;

  final int[] operations;

  /** Nothing marked: the pattern for each set of partials. */
  final Marks marks;

  /** Where in {@link #operations} each tip's clade is named as a factor. */
  final int[] tipFactors;

  /** The length of the array of partials. */
  final int length;

  private final Phylogeny tree;

  Program(Decomposition decomposition, int states) {
    this.states = states;
    width = width(states);
    tree = decomposition.tree();
    length = checkedLength(decomposition);
    tipFactors = new int[tree.tipCount()];
    int[] order = order(decomposition);
    int[] offsets = new int[decomposition.size()];
    int[] positions = new int[decomposition.size()];
    for (int edge = 0; edge < tree.edgeCount(); edge++) {
      offsets[edge] = tree.isTip(edge) ? tipOffset(edge, 0) : edgeOffset(edge);
    }
    int next = edgeOffset(tree.edgeCount());
    operations = new int[STRIDE * order.length];
    int[] consumers = new int[order.length];

    for (int position = 0; position < order.length; position++) {
      int component = order[position];
      positions[component] = position;
      offsets[component] = next;
      next += size(decomposition, component, width);
      operations[STRIDE * position] = type(decomposition.merger(component));
      operations[STRIDE * position + 1] = offsets[component];
      for (int side = 0; side < 2; side++) {
        int factor = side == 0 ? decomposition.first(component) : decomposition.second(component);
        int at = STRIDE * position + 2 + side;
        operations[at] = offsets[factor];
        if (tree.isTip(factor)) {
          tipFactors[factor] = at;
        } else if (!decomposition.isEdge(factor)) {
          consumers[positions[factor]] = position;
        }
      }
    }
    consumers[order.length - 1] = Decomposition.NONE;
    marks = new Marks(consumers);
  }

  static int width(int states) {
    return (states + 3) & -4;
  }

  private static int size(Decomposition decomposition, int component, int width) {
    return decomposition.isClade(component) ? width : width * width;
  }

  /** Returns how many numbers one category's partials take. */
  static long length(Decomposition decomposition, int states) {
    int tips = decomposition.tree().tipCount();
    long total = ORIGIN + (states + 2L) * tips * width(states);
    for (int component = tips; component < decomposition.size(); component++) {
      total += size(decomposition, component, width(states));
    }
    return total;
  }

  private int checkedLength(Decomposition decomposition) {
    long total = length(decomposition, states);
    if (total > MOST_VALUES) {
      throw new InputException(
          "%s taxa of %s states are too many for the paper's updating; use the default algorithm"
              .formatted(tree.tipCount(), states));
    }
    return (int) total;
  }

  /**
   * Cuts the post-order into groups, which keeps a tip's path to the root within a few of them.
   * Inside a group the types take turns, each doing all that is ready, lowest first. The processor
   * can then predict the type, and neighbours seldom wait for each other.
   */
  private static int[] order(Decomposition decomposition) {
    int[] postOrder = postOrder(decomposition);
    int[] heights = new int[decomposition.size()];
    int[] turns = new int[decomposition.size()];
    long[] keys = new long[postOrder.length];
    for (int at = 0; at < postOrder.length; at++) {
      int component = postOrder[at];
      int first = decomposition.first(component);
      int second = decomposition.second(component);
      int ready = Math.max(turns[first], turns[second]);
      int place = TURNS.indexOf(decomposition.merger(component));
      turns[component] = ready + Math.floorMod(place - ready, TURNS.size());
      heights[component] = 1 + Math.max(heights[first], heights[second]);
      keys[at] =
          (long) turns[component] << 35
              | (long) heights[component] * Marks.GROUP
              | at % Marks.GROUP;
    }
    for (int group = 0; group < keys.length; group += Marks.GROUP) {
      Arrays.sort(keys, group, Math.min(group + Marks.GROUP, keys.length));
    }
    return IntStream.range(0, keys.length)
        .map(at -> postOrder[at - at % Marks.GROUP + (int) (keys[at] % Marks.GROUP)])
        .toArray();
  }

  private static int[] postOrder(Decomposition decomposition) {
    int[] order = new int[decomposition.size() / 2];
    int[] stack = new int[order.length + 1];
    int depth = 0;
    int position = order.length;
    stack[depth++] = decomposition.size() - 1;
    while (depth > 0) {
      int component = stack[--depth];
      if (!decomposition.isEdge(component)) {
        order[--position] = component;
        stack[depth++] = decomposition.first(component);
        stack[depth++] = decomposition.second(component);
      }
    }
    return order;
  }

  static int type(Merger merger) {
    return switch (merger) {
      case I -> TYPE_I;
      case II -> TYPE_II;
      case III -> TYPE_III;
      case IV -> TYPE_IV;
      case V -> TYPE_V;
    };
  }

  Phylogeny tree() {
    return tree;
  }

  /**
   * Returns the offset of a pendant edge's clade. Of S states, variants below S are the tip's, S is
   * the unknown state, and S + 1 is room for the current ambiguity code.
   */
  int tipOffset(int tip, int variant) {
    return ORIGIN + (variant * tipFactors.length + tip) * width;
  }

  /** Returns the offset of an internal edge's transition matrix. */
  int edgeOffset(int edge) {
    return tipOffset(0, states + 2) + (edge - tree.tipCount()) * width * width;
  }

  /** Returns the offset of the whole tree's clade. */
  int rootOffset() {
    return operations[operations.length - STRIDE + 1];
  }
}
