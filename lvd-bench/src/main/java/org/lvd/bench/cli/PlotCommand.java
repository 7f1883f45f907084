package org.lvd.bench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "plot", mixinStandardHelpOptions = true)
final class PlotCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("plot is not built yet");
  }
}
