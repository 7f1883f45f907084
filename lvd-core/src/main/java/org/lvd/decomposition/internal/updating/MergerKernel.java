package org.lvd.decomposition.internal.updating;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.lvd.decomposition.Merger;

/** Independent four-state mergers of one type on the kernel in use, for microbenchmarks. */
public final class MergerKernel {
  private static final int SEGMENT = 16;

  /** Operands are reused after this many mergers, so that they stay in the first-level cache. */
  private static final int DISTINCT = 32;

  private final Kernel kernel;
  private final int[] list;

  private MergerKernel(Kernel kernel, int count) {
    this.kernel = kernel;
    list = IntStream.range(0, count).toArray();
  }

  /** Prepares the given number of mergers. */
  public static MergerKernel forBenchmark(Merger merger, int count) {
    int[] operations = new int[Program.STRIDE * count];
    for (int operation = 0; operation < count; operation++) {
      operations[Program.STRIDE * operation] = Program.type(merger);
      for (int operand = 0; operand < 3; operand++) {
        operations[Program.STRIDE * operation + 1 + operand] =
            Program.ORIGIN + SEGMENT * (3 * (operation % DISTINCT) + operand);
      }
    }
    double[] partials = new double[Program.ORIGIN + SEGMENT * 3 * DISTINCT];
    Arrays.setAll(partials, at -> 1.0 / (2 + at % 7));
    return new MergerKernel(KernelChoice.fastest(4, operations, partials, null), count);
  }

  /** Carries out the mergers and returns a value of the first result. */
  public double run() {
    kernel.recompute(list, list.length);
    return kernel.partials[Program.ORIGIN];
  }
}
