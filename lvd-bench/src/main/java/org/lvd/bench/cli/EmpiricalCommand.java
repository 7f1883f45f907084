package org.lvd.bench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "empirical", mixinStandardHelpOptions = true)
final class EmpiricalCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("empirical is not built yet");
  }
}
