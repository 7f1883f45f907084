package org.lvd.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.lvd.bench.output.Outputs;
import org.lvd.plots.Plots;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "plot",
    mixinStandardHelpOptions = true,
    description = {
      "Draw a result folder's figures and report, or the gate's history.",
      "Writes DIR/figures/*.png, *.svg and *.pdf, DIR/claims.csv and DIR/report.html, replacing earlier ones.",
      "The history in NAME.csv goes to figures/NAME.png, .svg and .pdf beside it."
    },
    footerHeading = "%nExamples:%n",
    footer = {"  lvd plot results/quick", "  lvd plot gate-history.csv"})
final class PlotCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR|FILE",
      description = "A result folder, whose run may be unfinished, or a file from check --history.")
  private Path folder;

  @Override
  public Integer call() {
    draw(folder, List.of(), spec.commandLine().getErr())
        .forEach(spec.commandLine().getOut()::println);
    return 0;
  }

  /**
   * Returns the files written, the report last.
   *
   * @param alsoRead the command's other inputs
   */
  static List<Path> draw(Path folder, List<Path> alsoRead, PrintWriter err) {
    Map<Path, byte[]> drawn = Plots.render(folder, warning -> err.println("lvd: " + warning));
    List<Path> read = Stream.concat(Plots.inputs(folder).stream(), alsoRead.stream()).toList();
    try (Outputs outputs = new Outputs(true, read)) {
      drawn.forEach((file, bytes) -> outputs.file(file).write(out -> out.write(bytes)));
      outputs.commit();
    }
    return List.copyOf(drawn.keySet());
  }
}
