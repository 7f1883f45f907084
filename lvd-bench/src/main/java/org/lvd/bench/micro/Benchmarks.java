package org.lvd.bench.micro;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.lvd.bench.timing.Jit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What JMH runs. Each fork sets up one {@link Case}, so the JIT sees that operation alone. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class Benchmarks {
  /** The {@link Case#name()}. */
  @Param("baseline")
  public String name = "";

  private DoubleSupplier operation = () -> 0;

  @Setup
  public void setUp() {
    Case timed = Case.parse(name);
    operation = timed.operation().action();
    Jit.settle(timed.quietSeconds(), List.of(operation));
  }

  @Benchmark
  public double run() {
    return operation.getAsDouble();
  }
}
