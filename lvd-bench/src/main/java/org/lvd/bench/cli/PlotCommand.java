package org.lvd.bench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.lvd.plots.Plots;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "plot",
    mixinStandardHelpOptions = true,
    description = {
      "Draw a result folder's figures and report, from its CSV files.",
      "Writes DIR/figures/*.png, *.svg and *.pdf, and DIR/report.html, replacing earlier ones."
    },
    footerHeading = "%nExample:%n",
    footer = "  lvd plot results/quick")
final class PlotCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "A result folder; its run may be unfinished.")
  private Path folder;

  @Override
  public Integer call() {
    draw(folder, spec.commandLine().getErr()).forEach(spec.commandLine().getOut()::println);
    return 0;
  }

  /** Returns the files written, the report last. */
  static List<Path> draw(Path folder, PrintWriter err) {
    return Plots.draw(folder, warning -> err.println("lvd: " + warning));
  }
}
