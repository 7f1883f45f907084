package org.lvd.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lvd.bench.cluster.Merge;
import org.lvd.bench.results.ResultFolder;
import org.lvd.bench.results.SavedFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "merge",
    mixinStandardHelpOptions = true,
    description = {
      "Join the result folders of an experiment's shards.",
      "Drops duplicate rows, and exits 3 if runs are missing. Folders with another seed, model or data are refused."
    },
    footerHeading = "%nExample:%n",
    footer = "  lvd merge results/part1 results/part2 --out results/all")
final class MergeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private OutputFolder output;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "The folders, which stay unchanged.")
  private List<Path> folders;

  @Override
  public Integer call() {
    List<SavedFolder> sources = folders.stream().map(SavedFolder::readExisting).toList();
    Merge merge = new Merge(sources);
    try (ResultFolder target =
        ResultFolder.open(output.path(), LvdCommand.asTyped(spec), sources)) {
      return report(merge.into(target));
    }
  }

  private int report(Merge.Outcome outcome) {
    PrintWriter out = spec.commandLine().getOut();
    for (Merge.Joined table : outcome.tables()) {
      out.println(
          "%s: %s rows, %s duplicates dropped"
              .formatted(table.file(), table.rows(), table.duplicates()));
    }
    List<String> undone = new ArrayList<>();
    outcome
        .missing()
        .forEach(
            (experiment, runs) -> {
              if (runs.isEmpty()) {
                out.println(experiment + ": complete");
              } else {
                undone.add(
                    "%s lacks %s run(s), such as %s; finish the shards and merge again, or run the experiment without --shard on the merged folder"
                        .formatted(experiment, runs.size(), runs.get(0)));
              }
            });
    return Failures.statusAfter(undone, spec.commandLine().getErr());
  }
}
