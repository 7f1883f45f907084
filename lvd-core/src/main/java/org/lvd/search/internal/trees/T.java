package org.lvd.search.internal.trees;

public final class T {
  public static double d(String name, double otherwise) {
    return Double.parseDouble(System.getProperty(name, "" + otherwise));
  }

  static final boolean V = Boolean.getBoolean("v");

  public static double cpu() {
    return ((com.sun.management.OperatingSystemMXBean)
                java.lang.management.ManagementFactory.getOperatingSystemMXBean())
            .getProcessCpuTime()
        / 1e9;
  }

  public static void t(String what) {
    if (V)
      System.out.printf(
          "  %6.2f %s %s%n", cpu(), what, java.util.Arrays.toString(java.util.Arrays.copyOf(C, 8)));
  }

  public static final long[] C = new long[16];
}
