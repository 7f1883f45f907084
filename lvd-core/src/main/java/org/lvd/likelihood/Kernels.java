package org.lvd.likelihood;

import java.util.Optional;
import org.lvd.internal.numerics.Vectors;

/**
 * Tells which kernels this JVM uses. The vector kernels need {@code
 * --add-modules=jdk.incubator.vector} and a CPU with fused multiply-add and vectors of 128 bits or
 * more; the system property {@code lvd.kernel=scalar} turns them off. Both kinds give the same
 * results to rounding.
 */
public final class Kernels {
  private Kernels() {}

  /** Returns {@code vector-256}, {@code vector-128} or {@code scalar}. */
  public static String name() {
    return Vectors.usable() ? "vector-" + Vectors.bits() : "scalar";
  }

  /** Returns a sentence for the user when the slower scalar kernels are in use. */
  public static Optional<String> notice() {
    return Vectors.obstacle().map(reason -> "using the slower scalar kernels: " + reason);
  }
}
