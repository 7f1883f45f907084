package org.lvd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** A command that was run in this JVM. */
record Invocation(int status, String out, String err) {
  /** Runs the words of the line, followed by arguments that may hold spaces. */
  static Invocation lvd(String line, Object... more) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = LvdCommand.run(new PrintWriter(out), new PrintWriter(err), words(line, more));
    return new Invocation(status, out.toString(), err.toString());
  }

  static String[] words(String line, Object... more) {
    return Stream.concat(Stream.of(line.split(" ", -1)), Stream.of(more).map(Object::toString))
        .toArray(String[]::new);
  }

  static Invocation succeed(String line, Object... more) {
    Invocation result = lvd(line, more);
    assertThat(result.status()).as(result.err()).isZero();
    return result;
  }

  static Invocation fallShort(String line, Object... more) {
    Invocation result = lvd(line, more);
    assertThat(result.status()).as(result.err()).isEqualTo(3);
    assertThat(result.err()).contains("lvd: incomplete: ");
    return result;
  }

  void assertRefused(String... parts) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err.lines().filter(line -> !line.contains("scalar"))).hasSize(1);
    assertThat(err).startsWith("lvd: ").contains(parts);
    assertThat(out).isEmpty();
  }
}
