package org.lvd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.lvd.bench.compare.FolderComparison;
import org.lvd.bench.output.Outputs;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.results.SavedFolder;
import org.lvd.plots.internal.tables.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "compare",
    mixinStandardHelpOptions = true,
    description = {
      "Compare the times of two result folders: compare.csv and a figure.",
      "Pairs the runs of sweep by cell and seed, and those of empirical by name. Each ratio is B over A, with its 95%% confidence interval."
    },
    footerHeading = "%nExample:%n",
    footer = "  lvd compare results/before results/after --out results/change")
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "A", description = "The folder to compare with.")
  private Path first;

  @Parameters(index = "1", paramLabel = "B", description = "The other. Both stay unchanged.")
  private Path second;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for the comparison, which replaces an earlier one.")
  private Path output;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    List<SavedFolder> both = Stream.of(first, second).map(SavedFolder::readExisting).toList();
    List<Path> read = both.stream().flatMap(one -> one.files().stream()).toList();
    FolderComparison comparison = new FolderComparison(both.get(0), both.get(1));
    try (ResultFolder folder = ResultFolder.open(output, LvdCommand.asTyped(spec), both)) {
      Path table = folder.replace(Schema.COMPARE, comparison.rows());
      List<String> notes = new ArrayList<>(comparison.summary());
      notes.addAll(comparison.warnings());
      Outputs.replace(
          output.resolve("compare.txt"), (String.join("\n", notes) + "\n").getBytes(UTF_8));
      comparison.warnings().forEach(warning -> err.println("lvd: " + warning));
      comparison.summary().forEach(out::println);
      out.println(table);
      PlotCommand.draw(output, read, err).forEach(out::println);
    }
    return Failures.statusAfter(comparison.undone(), err);
  }
}
