package org.lvd.internal.numerics;

import java.util.Optional;
import jdk.incubator.vector.IntVector;
import org.jspecify.annotations.Nullable;

/** Decides, once, whether vector kernels can run at full speed in this JVM, and how wide. */
public final class Vectors {
  /** Four rate categories, or the four states of a column, fill this many bits. */
  private static final int MOST_BITS = 256;

  private static final int LEAST_BITS = 128;

  private static final @Nullable String OBSTACLE = findObstacle();

  private Vectors() {}

  /** Returns whether to use the vector kernels. */
  public static boolean usable() {
    return OBSTACLE == null;
  }

  /** Returns why the vector kernels are not used. */
  public static Optional<String> obstacle() {
    return Optional.ofNullable(OBSTACLE);
  }

  /** Returns the width of the vector kernels. It needs the vector module. */
  public static int bits() {
    return Math.min(MOST_BITS, Probe.bits());
  }

  private static @Nullable String findObstacle() {
    if ("scalar".equals(System.getProperty("lvd.kernel"))) {
      return "the system property lvd.kernel asks for them";
    }
    if (!hasModule()) {
      return "the vector module is absent; start Java with --add-modules=jdk.incubator.vector";
    }
    String compiler =
        ModuleLayer.boot().findModule("jdk.management").isEmpty()
            ? "the module jdk.management is absent, so the JVM's compiler cannot be checked"
            : CompilerOptions.ofThisJvm().obstacle();
    return compiler == null && bits() < LEAST_BITS ? "this CPU has no 128-bit vectors" : compiler;
  }

  /** It need not be in the boot layer: the command line loads it later. */
  private static boolean hasModule() {
    try {
      Class.forName(
          "jdk.incubator.vector.VectorShape", false, ClassLoader.getPlatformClassLoader());
      return true;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  /** Loaded only when the module is present. */
  private static final class Probe {
    static int bits() {
      return IntVector.SPECIES_PREFERRED.vectorBitSize();
    }
  }
}
