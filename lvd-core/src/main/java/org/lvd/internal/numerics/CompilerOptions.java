package org.lvd.internal.numerics;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Tells from a JVM's options whether it will compile vector code well. Without its intrinsics,
 * vector code is thousands of times slower than scalar code.
 *
 * @param release the feature number of Java, such as 17
 * @param mode the system property {@code java.vm.info}
 * @param options each option's value, or the empty string if the JVM does not show it. It hides
 *     experimental options unless they are unlocked, but then they cannot have been set either
 */
record CompilerOptions(int release, String mode, UnaryOperator<String> options) {
  /** Before this, C2 cannot compare, reinterpret or reduce the vectors of ARM's SVE. */
  private static final int FIRST_RELEASE_FOR_SVE = 18;

  /** It needs the module {@code jdk.management}. */
  static CompilerOptions ofThisJvm() {
    return new CompilerOptions(
        Runtime.version().feature(), System.getProperty("java.vm.info", ""), CompilerOptions::read);
  }

  private static String read(String name) {
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm == null ? "" : jvm.getVMOption(name).getValue();
    } catch (IllegalArgumentException unknown) {
      return "";
    }
  }

  /** Returns why vector code would be slow, or null if it would not. */
  @Nullable String obstacle() {
    if (mode.contains("emulated-client")
        || mode.contains("interpreted")
        || is("UseCompiler", "false")
        || (is("TieredCompilation", "true") && !is("TieredStopAtLevel", "4"))) {
      return "the JVM's optimising compiler is off";
    }
    // Only a JVM that has the C2 compiler knows the first option.
    if (is("MaxVectorSize", "") || is("UseJVMCICompiler", "true")) {
      return "the JVM's compiler is not HotSpot's C2, which has the vector intrinsics";
    }
    if (is("EnableVectorSupport", "false")
        || is("EnableVectorReboxing", "false")
        || options.apply("DisableIntrinsic").contains("_Vector")
        || options.apply("ControlIntrinsic").contains("-_Vector")) {
      return "the JVM's vector intrinsics are turned off";
    }
    if (release < FIRST_RELEASE_FOR_SVE && (is("UseSVE", "1") || is("UseSVE", "2"))) {
      return "Java 17 lacks vector intrinsics for this CPU's SVE; use a later Java or -XX:UseSVE=0";
    }
    return is("UseFMA", "true")
        ? null
        : "this CPU has no fused multiply-add, or the JVM is told not to use it";
  }

  private boolean is(String name, String value) {
    return options.apply(name).equals(value);
  }
}
