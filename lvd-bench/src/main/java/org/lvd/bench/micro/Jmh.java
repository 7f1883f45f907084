package org.lvd.bench.micro;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.bench.jvm.JavaCommand;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Has JMH time one case in a JVM of its own. */
final class Jmh {
  private static final String CLASS_PATH = "java.class.path";

  private Jmh() {}

  /** Returns nanoseconds per call, with JMH's 99.9% interval. */
  static Result<?> measure(Case one, boolean brief) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    PrintStream logStream = new PrintStream(log, true, UTF_8);
    // JMH has no option for its forks' class path, and reads this property.
    String ownClassPath = System.setProperty(CLASS_PATH, JavaCommand.classPath());
    try {
      return new Runner(
              options(one, brief),
              OutputFormatFactory.createFormatInstance(logStream, VerboseMode.NORMAL))
          .runSingle()
          .getPrimaryResult();
    } catch (RunnerException failure) {
      if (String.valueOf(failure.getMessage()).contains("JMH lock")) {
        throw new InputException(
            "another JMH run is under way on this machine; wait until it ends", failure);
      }
      throw new IllegalStateException(one.name() + " failed:\n" + log.toString(UTF_8), failure);
    } finally {
      System.setProperty(CLASS_PATH, ownClassPath);
    }
  }

  private static Options options(Case one, boolean brief) {
    TimeValue iteration = TimeValue.milliseconds(brief ? 25 : 50);
    return new OptionsBuilder()
        .include(Pattern.quote(Benchmarks.class.getName()))
        .param("name", one.name())
        .forks(1)
        .jvmArgs(JavaCommand.flags().toArray(String[]::new))
        .warmupIterations(3)
        .warmupTime(iteration)
        .measurementIterations(8)
        .measurementTime(iteration)
        .shouldFailOnError(true)
        .build();
  }
}
