package org.lvd.likelihood.internal.block;

import static org.lvd.likelihood.internal.store.Store.NO_TABLE;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.likelihood.internal.forward.Evaluator;
import org.lvd.likelihood.internal.forward.ForwardPass;
import org.lvd.likelihood.internal.forward.Workers;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.plan.SubtreeSchedule;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.subpattern.SubPatterns;
import org.lvd.likelihood.internal.topology.Journaled;
import org.lvd.likelihood.internal.topology.JournaledInts;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * Evaluates edits by {@link RatioPropagation}, which suits many patterns on short branches. There
 * recomputing would stream tables far larger than the cache to change little but their scale.
 *
 * <p>It sets no tables aside: a rejected edit is followed back at the next evaluation. The
 * decomposition must stay as it is.
 */
final class RatioEdits extends Journaled {
  /** On simulated outbreaks, ratios lose below about so many. */
  static final int FEWEST_PATTERNS = 6000;

  /** Following more edits than this takes longer than evaluating everything. */
  static final int MOST_EDITS = 64;

  /** Across longer branches a change fades too slowly. */
  private static final double LONGEST_MEAN_BRANCH = 0.002;

  /** Rounding errors add up from one edit to the next, until a full evaluation clears them. */
  private static final int EDITS_PER_REFRESH = 1 << 14;

  /** Costs are in plain edits. A value that is recomputed here costs this many times its own. */
  private static final int COST_PER_VALUE = 10;

  /** The cost of passing the ratios' numbers up, and of applying them. */
  private static final double COST_OF_PASSING = 0.4;

  /** Ratios are left once they have lost this much. */
  private static final double CREDIT = 128;

  /** An edit inside a large segment costs very much, and a few of those must not decide. */
  private static final double MOST_CHARGED = CREDIT / 4;

  /** They are tried again after this many edits, and after twice as many each further time. */
  private static final long FIRST_PAUSE = 2048;

  /** The tables are by group and component. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record State(
      PreparedModel layout,
      int[][] tables,
      RatioPropagation propagation,
      CategoryLikelihoods likelihoods) {}

  private final JunctionTree junctions;
  private final Store store;

  /** The edges whose tables are out of date. */
  private final Set<Integer> pending = new LinkedHashSet<>();

  /** Names what the last change of everything left. The tables serve the one they were made in. */
  private final JournaledInts era;

  private int eras;
  private int eraOfTables = -1;
  private @Nullable State state;
  private int edits;
  private double credit = CREDIT;
  private long pause = FIRST_PAUSE;
  private long editsUntilPreferred;

  RatioEdits(JunctionTree junctions, Store store) {
    super(junctions.journal(), junctions.tree().size());
    this.junctions = junctions;
    this.store = store;
    era = new JournaledInts(junctions.journal(), 0);
  }

  void touch(int edge) {
    record(edge);
    addPending(edge);
  }

  @Override
  protected void settle(int edge, boolean keep) {
    if (!keep) {
      addPending(edge);
    }
  }

  private void addPending(int edge) {
    if (eraOfTables >= 0 && pending.add(edge) && pending.size() > MOST_EDITS) {
      eraOfTables = -1;
    }
  }

  void touchAll() {
    era.set(0, ++eras);
  }

  boolean holdsTables() {
    return state != null;
  }

  /** Gives its tables back. */
  void forget() {
    if (state != null) {
      tables(state).forEach(store::give);
      state.propagation.close();
    }
    state = null;
    eraOfTables = -1;
  }

  private Stream<Table> tables(State now) {
    return Arrays.stream(now.tables)
        .flatMapToInt(Arrays::stream)
        .filter(handle -> handle != NO_TABLE)
        .mapToObj(store::table);
  }

  /** Makes way for other tables for a while. */
  void pause() {
    forget();
    editsUntilPreferred = Math.max(editsUntilPreferred, FIRST_PAUSE);
  }

  /** Returns whether the next edit should be followed here. */
  boolean isPreferred() {
    if (editsUntilPreferred > 0) {
      editsUntilPreferred--;
      return false;
    }
    if (holdsTables()
        || junctions.tree().branchLengths().average().orElseThrow() <= LONGEST_MEAN_BRANCH) {
      return true;
    }
    editsUntilPreferred = Math.max(FIRST_PAUSE, junctions.tree().size() / 16);
    return false;
  }

  /** Brings an evaluator's result up to date, and returns false if that took a full evaluation. */
  boolean evaluate(Evaluator evaluator, PreparedModel given, Workers workers) {
    PreparedModel model = given.withRescaling(true);
    State now = state;
    if (now == null || !now.layout.hasLayoutOf(model)) {
      forget();
      now = start(evaluator, model, workers);
      state = now;
    }
    boolean current = eraOfTables == era.get(0) && edits < EDITS_PER_REFRESH;
    double cost = current ? followPending(now, evaluator, model, workers) : 1;
    boolean followed = current && cost < Double.POSITIVE_INFINITY;
    if (followed) {
      now.likelihoods.addUp(evaluator.sum().sums);
      evaluator.sum().finish(true);
    } else if (!refresh(now, evaluator, model, workers)) {
      cost = Double.POSITIVE_INFINITY;
    }
    pending.clear();
    credit = Math.min(credit + 1 - Math.min(cost, MOST_CHARGED), (double) FIRST_PAUSE);
    if (credit < 0) {
      credit = CREDIT;
      editsUntilPreferred = pause;
      pause *= 2;
    }
    return followed;
  }

  private State start(Evaluator evaluator, PreparedModel model, Workers workers) {
    SubPatterns subPatterns = evaluator.subPatterns();
    int[][] tables = new int[model.groups().size()][junctions.size()];
    int most = 0;
    for (int at = 0; at < junctions.order().size(); at++) {
      int component = junctions.order().get(at);
      most = Math.max(most, subPatterns.values(component));
      for (int group = 0; group < tables.length && evaluator.twigs().isStored(component); group++) {
        tables[group][component] =
            store.take(subPatterns.values(component) * model.kernel().lanes).handle;
      }
    }
    return new State(
        model,
        tables,
        new RatioPropagation(subPatterns, most, model.kernel(), workers),
        new CategoryLikelihoods(subPatterns.patterns().count(), model));
  }

  /** Computes everything, and returns whether edits can be followed from there. */
  private boolean refresh(State now, Evaluator evaluator, PreparedModel model, Workers workers) {
    evaluator.evaluate(evaluator.schedule(workers), now.tables, model, workers);
    Junction[] centres = new Junction[model.groups().size()];
    Arrays.setAll(
        centres,
        group ->
            new ForwardPass(evaluator.subPatterns(), model, group, now.tables[group])
                .centre(store));
    now.likelihoods.reset(centres, model, evaluator.sum());
    edits = 0;
    eraOfTables = tables(now).anyMatch(Table::isWide) ? -1 : era.get(0);
    return eraOfTables >= 0;
  }

  /** Returns the cost, which is infinite if the values left the safe range. */
  private double followPending(
      State now, Evaluator evaluator, PreparedModel model, Workers workers) {
    int[] twigs = pending.stream().mapToInt(evaluator.twigs()::storedAbove).distinct().toArray();
    double values = 0;
    for (int group = 0; group < model.groups().size(); group++) {
      int[] handles = now.tables[group];
      ForwardPass pass = new ForwardPass(evaluator.subPatterns(), model, group, handles);
      for (int twig : twigs) {
        Runnable recomputation =
            () -> pass.run(SubtreeSchedule.alone(junctions.list(twig)), workers);
        if (!now.propagation.climb(
                twig,
                recomputation,
                component -> store.table(handles[component]),
                model.groups().get(group))
            || !now.likelihoods.follow(now.propagation, group)) {
          return Double.POSITIVE_INFINITY;
        }
        values += (double) now.propagation.recomputedValues() / model.groups().size();
      }
    }
    edits += twigs.length;
    double work = COST_PER_VALUE * values * (model.kernel().states + 1);
    return COST_OF_PASSING + work / evaluator.twigs().workPerEdit() / Math.max(1, twigs.length);
  }
}
