package org.lvd.bench.peers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lvd.bench.workload.Contender;

/** libpll or libpll-2, behind our C driver, which is compiled with the system's compiler. */
record Pll(Path driver, boolean siteRepeats) implements Peer {
  /** Compiles the driver against the system's libpll. */
  static Pll system() {
    return compile(List.of(), false);
  }

  /** Compiles the driver against the libpll-2 under a prefix, to run with site repeats. */
  static Pll withSiteRepeats(Path prefix) {
    Path root = prefix.toAbsolutePath();
    if (!Files.isRegularFile(root.resolve("include/libpll/pll.h"))) {
      throw new PeerException(prefix + " holds no include/libpll/pll.h");
    }
    List<String> flags = new ArrayList<>(List.of("-DSITE_REPEATS", "-I" + root.resolve("include")));
    Stream.of("lib", "lib64")
        .map(root::resolve)
        .forEach(lib -> flags.addAll(List.of("-L" + lib, "-Wl,-rpath," + lib)));
    return compile(flags, true);
  }

  private static Pll compile(List<String> flags, boolean siteRepeats) {
    List<String> all = Stream.concat(flags.stream(), Stream.of("-lpll", "-lm")).toList();
    return new Pll(Cc.compile("pll_driver.c", all), siteRepeats);
  }

  /** With site repeats, a node has a partial for each branch that it ever faces, and a twin. */
  @Override
  public long bytes(Problem problem) {
    Plan plan = problem.plan();
    int tips = problem.tree().tipCount();
    return problem.bytesOf(siteRepeats ? plan.partialCount() - tips : tips + plan.spareCount());
  }

  @Override
  public Contender prepare(Problem problem, Scaling scaling) {
    if (problem.tree().tipCount() < 3) {
      throw new PeerException("it needs at least three taxa");
    }
    return new PllProcess(driver, problem, scaling);
  }
}
