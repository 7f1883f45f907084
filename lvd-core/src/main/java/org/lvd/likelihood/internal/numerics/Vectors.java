package org.lvd.likelihood.internal.numerics;

import java.util.Optional;
import jdk.incubator.vector.IntVector;
import org.jspecify.annotations.Nullable;

/** Decides, once, whether the vector kernels can run at full speed in this JVM. */
public final class Vectors {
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

  private static @Nullable String findObstacle() {
    if ("scalar".equals(System.getProperty("lvd.kernel"))) {
      return "the system property lvd.kernel asks for them";
    }
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return "the vector module is absent; start Java with --add-modules=jdk.incubator.vector";
    }
    String mode = System.getProperty("java.vm.info", "");
    if (mode.contains("emulated-client") || mode.contains("interpreted")) {
      return "the JVM's optimising compiler is off";
    }
    return Probe.bits() < 256 ? "this CPU has no 256-bit vectors" : null;
  }

  /** Loaded only when the module is present. */
  private static final class Probe {
    // Wide integer vectors mean AVX2 on x86, which comes with fused multiply-add.
    static int bits() {
      return IntVector.SPECIES_PREFERRED.vectorBitSize();
    }
  }
}
