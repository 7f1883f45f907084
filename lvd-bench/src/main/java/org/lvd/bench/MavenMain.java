package org.lvd.bench;

/** The entry point under {@code mvn exec:java}, where {@code System.exit} would end Maven. */
public final class MavenMain {
  private MavenMain() {}

  /** Runs one command, or the quick preset if none is given. A failure fails the build. */
  public static void main(String[] arguments) {
    int status = arguments.length == 0 ? Main.run("reproduce") : Main.run(arguments);
    if (status != 0) {
      throw new IllegalStateException("lvd ended with status " + status + "; its message is above");
    }
  }
}
