package org.lvd.tree.internal;

import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;

/** Resolves polytomies, for immutable trees and for the engine's changing one alike. */
public final class Polytomies {
  /** Is told of each edge of the result: from the top down, and the left (side 0) first. */
  @FunctionalInterface
  public interface Linker {
    /** Makes a node the child of another. */
    void link(int parent, int side, int child);
  }

  private Polytomies() {}

  /**
   * Hangs two or more children from a node by halving them, so the depth is the log of their
   * number.
   *
   * @param family gives the child at each place from {@code from} up to but excluding {@code to}
   * @param spare gives the nodes to put between, which are two fewer than the children
   */
  public static void resolve(
      int node, IntUnaryOperator family, int from, int to, IntSupplier spare, Linker linker) {
    int middle = (from + to + 1) >>> 1;
    for (int side = 0; side < 2; side++) {
      int first = side == 0 ? from : middle;
      int end = side == 0 ? middle : to;
      int child = end - first == 1 ? family.applyAsInt(first) : spare.getAsInt();
      linker.link(node, side, child);
      if (end - first > 1) {
        resolve(child, family, first, end, spare, linker);
      }
    }
  }
}
