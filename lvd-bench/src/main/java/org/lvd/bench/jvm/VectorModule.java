package org.lvd.bench.jvm;

/**
 * Loads the vector module after the JVM has started, as the JDK loads modules for its agents. Given
 * to {@code --add-modules}, it makes Java print a warning that no option turns off.
 */
public final class VectorModule {
  private VectorModule() {}

  /** Must run before any likelihood code. It needs the export in {@code jvm.options}. */
  public static void load() {
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException refused) {
      // If --add-modules has not brought it either, each command says so, with the remedy.
    }
  }
}
