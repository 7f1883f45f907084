package org.lvd.bench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "slurm", mixinStandardHelpOptions = true)
final class SlurmCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("slurm is not built yet");
  }
}
