package org.lvd.decomposition.internal.updating;

import org.jspecify.annotations.Nullable;
import org.lvd.internal.numerics.Vectors;

/** Chooses the updating's kernel. A new kernel is one file and one line here. */
final class KernelChoice {
  /** The width that stands for plain arithmetic. */
  static final int SCALAR = 0;

  private KernelChoice() {}

  /** Returns the fastest kernel, which keeps one exponent per component if given the means. */
  static Kernel fastest(
      int states, int[] operations, double[] partials, @Nullable Rescaling rescaling) {
    return of(Vectors.usable() ? Vectors.bits() : SCALAR, states, operations, partials, rescaling);
  }

  /**
   * Returns the kernel for vectors of the given width, and states that are laid out as in a
   * program.
   */
  static Kernel of(
      int bits, int states, int[] operations, double[] partials, @Nullable Rescaling rescaling) {
    int width = Program.width(states);
    if (states == 2) {
      return new TwoKernel(operations, partials, rescaling);
    }
    if (width == 4) {
      return switch (bits) {
        case 256 -> new VectorKernel(operations, partials, rescaling);
        case 128 -> new VectorKernel128(operations, partials, rescaling);
        default -> new ScalarFourKernel(operations, partials, rescaling);
      };
    }
    if (bits == SCALAR) {
      return new ScalarKernel(width, operations, partials, rescaling);
    } else if (width != 20) {
      return new ManyKernel(width, operations, partials, rescaling);
    }
    return bits == 256
        ? new TwentyKernel(operations, partials, rescaling)
        : new TwentyKernel128(operations, partials, rescaling);
  }
}
