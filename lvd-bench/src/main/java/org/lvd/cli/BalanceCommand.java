package org.lvd.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.bench.balance.Balance;
import org.lvd.bench.experiment.Experiment;
import org.lvd.bench.experiment.RealData;
import org.lvd.bench.extension.Extensions;
import org.lvd.plots.internal.claims.BalanceAnswer;
import org.lvd.plots.internal.data.StageTree;
import org.lvd.plots.internal.tables.Row;
import org.lvd.plots.internal.tables.Schema;
import org.lvd.search.TreeSearch.Effort;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "balance",
    mixinStandardHelpOptions = true,
    abbreviateSynopsis = true,
    description = {
      "Ask whether the trees met in a search are less balanced: balance.csv.",
      "Counts the heights and mergers of pruning and LvD on random, starting, visited and final trees. With --chains it does so on a sampler's trees: chains.csv."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  lvd balance treebase --min-taxa 101 --max-pairs 100 --out results/balance",
      "  lvd balance --chains my-chains --out results/balance"
    })
@SuppressWarnings("NullAway.Init")
final class BalanceCommand extends ShardedCommand {
  @Mixin private PairSample sample;

  @Option(
      names = "--effort",
      paramLabel = "NAME",
      description = "The search's: quick, normal or thorough (default: quick).")
  private @Nullable Effort effort;

  @Option(
      names = "--chains",
      description =
          "Search nothing: each tree file is a chain's log, as flu.trees beside flu.fasta.")
  private boolean chains;

  @Override
  Experiment planWhole(long masterSeed, Extensions extensions) {
    if (chains && effort != null) {
      throw new InputException("--chains runs no search; leave out --effort");
    }
    RealData data = sample.value(masterSeed);
    return chains
        ? Balance.ofChains(data, masterSeed)
        : Balance.ofSearches(data, Objects.requireNonNullElse(effort, Effort.QUICK), masterSeed);
  }

  @Override
  int summarise(List<Map<String, String>> rows, PrintWriter out) {
    BalanceAnswer.of(rows.stream().map(row -> StageTree.of(Row.of(Schema.BALANCE, row))).toList())
        .forEach(out::println);
    return 0;
  }
}
