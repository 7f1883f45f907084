package org.lvd.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.bench.experiment.Experiment;
import org.lvd.bench.experiment.RealData;
import org.lvd.bench.extension.Extensions;
import org.lvd.bench.peers.Searcher;
import org.lvd.bench.peers.Searches;
import org.lvd.plots.internal.claims.SearchAims;
import org.lvd.plots.internal.data.SearchRun;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.tables.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "search",
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    description = {
      "Time tree searches beside IQ-TREE, FastTree and RAxML-NG: searches.csv.",
      "Each is a whole process on one core, and one fit scores all their trees. A run that fails or is cut off goes to skipped-searches.csv, and the exit status is then 3."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd peers search my-pairs --out results/searches",
      "  lvd peers search treebase --max-pairs 20 --seeds 1 \\",
      "      --programs lvd-quick,iqtree-fast --out results/searches"
    })
@SuppressWarnings("NullAway.Init")
final class PeersSearchCommand extends ProgramsCommand {

  @Option(
      names = "--programs",
      split = ",",
      paramLabel = "NAME",
      description =
          "Of: lvd-quick, lvd-normal, lvd-thorough, iqtree-fast, iqtree, fasttree, raxml-ng (default: all that are installed).")
  private @Nullable List<String> names;

  @Option(
      names = "--seeds",
      split = ",",
      paramLabel = "N",
      defaultValue = "1,2,3",
      description = "The programs' seeds (default: ${DEFAULT-VALUE}).")
  private List<Integer> seeds;

  private Set<String> asked = Set.of();

  @Override
  Experiment planWhole(long masterSeed, Extensions extensions) {
    if (seeds.isEmpty() || seeds.stream().anyMatch(seed -> seed < 1)) {
      throw new InputException("--seeds is " + seeds + "; give whole numbers from 1");
    }
    RealData data = sample.value(masterSeed);
    asked = Set.copyOf(data.pairs().stream().map(Object::toString).toList());
    return new Searches(limit(), masterSeed)
        .plan(
            data,
            programs(List.of(Searcher.values()), names, Searcher::absence),
            seeds.stream().distinct().toList());
  }

  /** Covers the data sets that were named, whatever others the folder has. */
  @Override
  int summarise(List<Map<String, String>> rows, PrintWriter out) {
    Stream<SearchRun> runs = rows.stream().map(row -> SearchRun.of(Row.of(Schema.SEARCHES, row)));
    SearchAims.of(runs.filter(run -> asked.contains(run.pair())).toList()).forEach(out::println);
    return 0;
  }
}
