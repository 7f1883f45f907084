package org.lvd.bench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "micro", mixinStandardHelpOptions = true)
final class MicroCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("micro is not built yet");
  }
}
