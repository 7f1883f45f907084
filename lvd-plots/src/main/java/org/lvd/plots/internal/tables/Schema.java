package org.lvd.plots.internal.tables;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The result tables, for those who write them and those who read them. Columns are only ever added,
 * at the end. Each holds numbers unless it is among {@link #TEXT}.
 */
public final class Schema {
  /** The shape of a real tree. */
  public static final String REAL_SHAPE = "empirical";

  private static final String TREE = "shape,taxa,replicate";
  private static final String CELL = "shape,taxa,sites,height,replicate";
  private static final String PAIR = "collection,dataset";
  private static final String SEARCH = PAIR + ",program,seed";
  private static final String FIT = PAIR + ",program,model";
  private static final String STAGE = PAIR + ",stage,replicate";
  private static final String TIMING = CELL + "," + PAIR + ",method";
  private static final String PAPERS_MEASURES =
      "patterns,mean_tour_step,order_seconds,pruning_height,lvd_height,pruning_mergers,"
          + "lvd_mergers,pruning_seconds,lvd_seconds,speedup,pruning_lnl,lvd_lnl";

  public static final Layout HEIGHTS =
      Layout.of(
          "heights", TREE + ",pruning_height,lvd_height,ratio,seed," + PAIR, TREE + "," + PAIR);
  public static final Layout UPDATES =
      Layout.of(
          "updates",
          TREE + ",seed,changed_tips,pruning_updates,lvd_updates,ratio",
          TREE + ",changed_tips");
  public static final Layout SWEEP =
      Layout.of("sweep", CELL + ",seed," + PAPERS_MEASURES + ",branch_lengths,model", CELL);
  public static final Layout CONTROL = new Layout("control", SWEEP.columns(), SWEEP.key());
  public static final Layout STATES =
      Layout.of(
          "states",
          CELL + ",states,decomposition,seed," + PAPERS_MEASURES,
          CELL + ",states,decomposition");
  public static final Layout EMPIRICAL =
      Layout.of("empirical", PAIR + ",taxa,sites," + PAPERS_MEASURES + ",model", PAIR);
  public static final Layout SKIPPED = Layout.of("skipped", PAIR + ",reason", PAIR);
  public static final Layout SKIPPED_TREES = Layout.of("skipped-trees", PAIR + ",reason", PAIR);
  public static final Layout METHODS =
      Layout.of(
          "methods",
          CELL
              + ",seed,"
              + PAIR
              + ",method,setup_seconds,seconds,lnl,baseline,baseline_setup_seconds,baseline_seconds,"
              + "speedup,speedup_with_setup,method_height,method_mergers,plan_seconds,method_cost,pruning_cost,lvd_cost",
          TIMING);
  public static final Layout MACHINES =
      Layout.of(
          "machines",
          "experiment," + TIMING + ",host,cpu,kernel,java,heap_mb,commit",
          "experiment," + TIMING);
  public static final Layout MICRO =
      Layout.of(
          "micro",
          "benchmark,shape,taxa,variant,nanoseconds,error_nanoseconds,mergers",
          "benchmark,shape,taxa,variant");
  public static final Layout EDITS =
      Layout.of(
          "edits",
          "shape,taxa,sites,replicate,seed,decomposition,patterns,height,components_per_edit,"
              + "edit_seconds,full_seconds,work,span,tree_height,neighbour_edit_seconds,nni_seconds,spr_seconds",
          TREE + ",decomposition");
  public static final Layout AGEING =
      Layout.of(
          "ageing",
          "shape,taxa,sites,replicate,seed,moves,aged_edit_seconds,fresh_edit_seconds,start_bytes,"
              + "aged_bytes,fresh_bytes,aged_height,fresh_height",
          TREE);
  public static final Layout PEERS =
      Layout.of(
          "peers",
          "dataset,engine,threads,setup_seconds,full_seconds,edit_seconds,lnl,taxa,patterns,model,"
              + "neighbour_edit_seconds,nni_seconds,spr_seconds,gradient_seconds,fit_seconds,fit_lnl,"
              + "branch_fits_seconds,far_fit_seconds,regrafts_seconds",
          "dataset,engine,threads");
  public static final Layout SEARCHES =
      Layout.of(
          "searches",
          SEARCH + ",taxa,sites,model,version,core,wall_seconds,cpu_seconds,lnl,reference_lnl",
          SEARCH);
  public static final Layout SKIPPED_SEARCHES =
      Layout.of("skipped-searches", SEARCH + ",reason", SEARCH);
  public static final Layout FITS =
      Layout.of(
          "fits",
          FIT
              + ",taxa,sites,version,core,heap_mb,wall_seconds,cpu_seconds,unfinished_after_seconds,peak_mb,lnl",
          FIT);
  public static final Layout SKIPPED_FITS = Layout.of("skipped-fits", FIT + ",reason", FIT);
  public static final Layout BALANCE =
      Layout.of(
          "balance",
          STAGE + ",taxa,patterns,pruning_height,lvd_height,ratio,pruning_mergers,lvd_mergers",
          STAGE);
  public static final Layout SKIPPED_BALANCE = Layout.of("skipped-balance", PAIR + ",reason", PAIR);
  public static final Layout CHAINS = new Layout("chains", BALANCE.columns(), BALANCE.key());
  public static final Layout SKIPPED_CHAINS = Layout.of("skipped-chains", PAIR + ",reason", PAIR);
  public static final Layout COMPARE =
      Layout.of(
          "compare",
          "experiment,shape,taxa,sites,height,collection,measure,n,a,b,ratio,low,high",
          "experiment,shape,taxa,sites,height,collection,measure");
  public static final Layout HISTORY =
      Layout.of(
          "history",
          "time,commit,against,cpu,java,name,kind,value,ratio,low,high,verdict",
          "time,commit,against,cpu,java,name");
  public static final Layout CLAIMS =
      Layout.of("claims", "claim,paper,value,low,high,n,verdict", "claim");

  private static final Set<String> TEXT =
      words(
          "shape collection dataset method baseline branch_lengths model reason experiment host cpu kernel java commit benchmark variant decomposition engine measure time against name kind verdict claim paper program version stage");

  /** The numbers that name a run. They are matched as text, so each has one spelling. */
  static final Set<String> NAMING_NUMBERS =
      words("taxa sites height replicate changed_tips threads states");

  /** The columns of numbers in any table. Those that a user adds are none of them. */
  static final Set<String> NUMBERS =
      Stream.of(
              HEIGHTS, UPDATES, SWEEP, STATES, METHODS, MACHINES, MICRO, EDITS, AGEING, PEERS,
              SEARCHES, FITS, BALANCE, COMPARE, HISTORY)
          .flatMap(table -> table.columns().stream())
          .filter(column -> !TEXT.contains(column))
          .collect(Collectors.toUnmodifiableSet());

  private Schema() {}

  static boolean isColumn(String name) {
    return TEXT.contains(name) || NUMBERS.contains(name);
  }

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }
}
