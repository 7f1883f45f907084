package org.lvd.bench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "likelihood", mixinStandardHelpOptions = true)
final class LikelihoodCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("likelihood is not built yet");
  }
}
