package org.lvd.bench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "peers", mixinStandardHelpOptions = true)
final class PeersCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("peers is not built yet");
  }
}
