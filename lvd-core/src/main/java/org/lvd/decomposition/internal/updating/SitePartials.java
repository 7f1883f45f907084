package org.lvd.decomposition.internal.updating;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alphabet;
import org.lvd.decomposition.internal.tour.Tour;
import org.lvd.internal.numerics.WideSum;
import org.lvd.tree.Phylogeny;

/**
 * The partial likelihoods of one site in one category, kept up to date as tips change.
 *
 * <p>It starts on a kernel that does not rescale. When a result cannot be trusted it moves to one
 * that does, and from there to one that cannot underflow, and stays until {@link #restart}.
 */
final class SitePartials {
  /** Supplies an edge's transition matrix, row-major. */
  @FunctionalInterface
  interface Transitions {
    void fill(int edge, double[] matrix);
  }

  private final Program program;
  private final Alphabet alphabet;
  private final double[] frequencies;
  private final int[] tipOfRow;
  private final int[] operations;
  private final double[] partials;
  private final Marks marks;
  private final int[] starts;
  private final Kernel plain;
  private final boolean rescalable;
  private @Nullable Rescaling rescaling;
  private @Nullable Kernel rescaled;
  private @Nullable Kernel wide;
  private Kernel kernel;
  private long mergerCount;

  SitePartials(
      Program program,
      Alphabet alphabet,
      double[] frequencies,
      int[] tipOfRow,
      Transitions transitions) {
    this.tipOfRow = tipOfRow;
    this.program = program;
    this.alphabet = alphabet;
    this.frequencies = Arrays.copyOf(frequencies, program.width);
    operations = program.operations.clone();
    partials = new double[program.length];
    marks = program.marks.another();
    starts = new int[program.tipFactors.length];
    loadEdges(program, transitions, partials);
    rescalable =
        Rescaling.admits(partials, program.edgeOffset(program.tree().edgeCount()))
            && Rescaling.admits(frequencies, frequencies.length);
    plain = KernelChoice.fastest(program.states, operations, partials, null);
    kernel = plain;
  }

  private static void loadEdges(Program program, Transitions transitions, double[] partials) {
    int states = program.states;
    Phylogeny tree = program.tree();
    double[] matrix = new double[states * states];
    for (int edge = 0; edge < tree.edgeCount(); edge++) {
      transitions.fill(edge, matrix);
      for (int to = 0; to < states; to++) {
        int column =
            tree.isTip(edge)
                ? program.tipOffset(edge, to)
                : program.edgeOffset(edge) + to * program.width;
        for (int from = 0; from < states; from++) {
          partials[column + from] = matrix[from * states + to];
        }
      }
      if (tree.isTip(edge)) {
        int unknown = program.tipOffset(edge, states);
        Arrays.fill(partials, unknown, unknown + states, 1);
      }
    }
  }

  /** Returns to the fastest kernel. Every tip must be set again. */
  void restart() {
    kernel = plain;
    mergerCount = 0;
  }

  /** Sets tips, each given as its row above the bits of its code, and marks their paths. */
  void setTips(int[] changes, int count) {
    for (int at = 0; at < count; at++) {
      int tip = tipOfRow[changes[at] >>> Tour.CODE_BITS];
      int code = changes[at] & ((1 << Tour.CODE_BITS) - 1);
      int factor = program.tipFactors[tip];
      operations[factor] = code <= program.states ? program.tipOffset(tip, code) : spell(tip, code);
      starts[at] = factor / Program.STRIDE;
    }
    marks.markPaths(starts, count);
  }

  /** Writes out the clade of an ambiguity code and returns its offset. */
  private int spell(int tip, int code) {
    int states = program.states;
    int offset = program.tipOffset(tip, states + 1);
    Arrays.fill(partials, offset, offset + states, 0);
    for (long set = alphabet.stateMask(code); set != 0; set &= set - 1) {
      int column = program.tipOffset(tip, Long.numberOfTrailingZeros(set));
      for (int from = 0; from < states; from++) {
        partials[offset + from] += partials[column + from];
      }
    }
    if (wide != null) {
      wide.reload(offset);
    }
    return offset;
  }

  /** Recomputes each marked component once and sets the sum to the site's likelihood. */
  void update(WideSum likelihood) {
    mergerCount += marks.drainTo(kernel);
    while (!kernel.likelihood(program.rootOffset(), frequencies, likelihood)) {
      kernel = kernel == plain && rescalable ? rescaledKernel() : wideKernel();
      Arrays.setAll(starts, tip -> program.tipFactors[tip] / Program.STRIDE);
      marks.markPaths(starts, starts.length);
      marks.drainTo(kernel);
    }
  }

  private Kernel rescaledKernel() {
    if (rescaling == null || rescaled == null) {
      rescaling = new Rescaling(partials);
      rescaled = KernelChoice.fastest(program.states, operations, partials, rescaling);
    }
    rescaling.restart();
    return rescaled;
  }

  private Kernel wideKernel() {
    if (wide == null) {
      wide = new WideKernel(program.width, operations, partials);
    }
    return wide;
  }

  /** Returns the mergers marked since the restart. A change of kernel does not count. */
  long mergerCount() {
    return mergerCount;
  }
}
