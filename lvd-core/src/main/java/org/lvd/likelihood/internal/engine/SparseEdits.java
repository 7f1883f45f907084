package org.lvd.likelihood.internal.engine;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Evaluates edits as {@link Ripple}s, which suits many patterns on short branches. There a store
 * would stream tables far larger than the cache to change little but their scale.
 *
 * <p>It keeps no twins: a rejected edit ripples back at the next evaluation.
 */
final class SparseEdits implements Memory {
  private static final int FEWEST_PATTERNS = 2048;

  /** Across longer branches a change fades too slowly. */
  private static final double LONGEST_MEAN_BRANCH = 0.002;

  /** More ripples than this take longer than evaluating everything. */
  static final int MOST_TWIGS = 64;

  /** Rounding errors add up from one ripple to the next, until a full evaluation clears them. */
  private static final int RIPPLES_PER_REFRESH = 1 << 14;

  /** A recomputed value costs about this many times as much as in a store. */
  private static final int COST_PER_VALUE = 10;

  /** It gives up once it has lost the time of this many edits in a store. */
  private static final int EDITS_OF_CREDIT = 64;

  private final Evaluator evaluator;
  private final Footprint footprint;
  private final Table[][] tables;
  private final Ripple ripple;
  private final Shares shares;

  /** The twigs that changed since the last evaluation, and those in the open proposal. */
  private final Set<Integer> pending = new LinkedHashSet<>();

  private final Set<Integer> proposed = new LinkedHashSet<>();

  /** Whether the tables must be computed afresh, now and after a rejection. */
  private boolean stale = true;

  private boolean staleIfRejected = true;
  private boolean proposesAll;
  private int ripples;
  private double credit;

  SparseEdits(Evaluator evaluator, Setting setting, Crew crew, Arena arena) {
    this.evaluator = evaluator;
    footprint = evaluator.footprint;
    Stacks stacks =
        new Stacks(
            footprint.circuit(),
            footprint.workload(),
            evaluator.schedule(crew),
            footprint.twigs()::isStored);
    tables = new Table[setting.layers().length][];
    Arrays.setAll(tables, layer -> stacks.tables(arena, setting.kernel().lanes));
    ripple = new Ripple(footprint, evaluator.subPatterns, setting.kernel(), arena);
    shares = new Shares(evaluator.total.sums.values.length, setting);
    credit = EDITS_OF_CREDIT * footprint.workload().workPerEdit();
  }

  static boolean suit(int patterns, Lengths lengths) {
    return patterns >= FEWEST_PATTERNS && lengths.mean() <= LONGEST_MEAN_BRANCH;
  }

  @Override
  public void touchEdge(int edge) {
    int twig = footprint.twigs().stored(footprint.circuit().componentOfEdge[edge]);
    if (!proposesAll) {
      proposed.add(twig);
    }
    if (!stale) {
      pending.add(twig);
    }
    if (proposed.size() > MOST_TWIGS || pending.size() > MOST_TWIGS) {
      touchAll();
    }
  }

  @Override
  public void touchAll() {
    proposesAll = true;
    stale = true;
  }

  @Override
  public void accept() {
    staleIfRejected = stale;
    proposed.clear();
    proposesAll = false;
  }

  @Override
  public void reject() {
    stale = staleIfRejected;
    pending.addAll(proposed);
    accept();
  }

  /** Returns whether a store would have been quicker so far. */
  boolean hasLost() {
    return credit < 0;
  }

  /** Brings the evaluator's total up to date. The setting must rescale. */
  void evaluate(Lengths lengths, Setting setting, Crew crew) {
    if (stale || ripples >= RIPPLES_PER_REFRESH) {
      refresh(lengths, setting, crew);
    } else if (followPending(lengths, setting, crew.solo(0))) {
      shares.addUp(evaluator.total.sums);
      evaluator.total.finish(true);
    } else {
      credit -= footprint.workload().work();
      refresh(lengths, setting, crew);
    }
    pending.clear();
  }

  private void refresh(Lengths lengths, Setting setting, Crew crew) {
    Junction[] centres = new Junction[tables.length];
    for (int layer = 0; layer < tables.length; layer++) {
      Pass pass = evaluator.pass(lengths, setting, layer, crew);
      pass.computeAll(evaluator.schedule(crew), tables[layer]);
      pass.close(tables[layer], evaluator.total);
      centres[layer] = pass.junction(footprint.circuit().root(), tables[layer]);
    }
    shares.reset(centres, setting, evaluator.total);
    ripples = 0;
    stale = false;
    staleIfRejected = proposesAll;
    if (Arrays.stream(tables).flatMap(Arrays::stream).anyMatch(Table::isWide)) {
      credit = -1;
    }
  }

  private boolean followPending(Lengths lengths, Setting setting, Crew alone) {
    Workload workload = footprint.workload();
    for (int layer = 0; layer < tables.length; layer++) {
      Pass pass = evaluator.pass(lengths, setting, layer, alone);
      Table[] own = tables[layer];
      for (int twig : pending) {
        if (!ripple.climb(twig, () -> pass.computeSubtree(twig, own), own, setting.layers()[layer])
            || !shares.follow(ripple, layer)) {
          return false;
        }
        double spent =
            (double) COST_PER_VALUE * ripple.recomputedValues() * (setting.kernel().states + 1);
        credit += (workload.workPerEdit() - spent) / tables.length;
      }
    }
    ripples += pending.size();
    return true;
  }
}
