package org.lvd.likelihood.internal.block;

import static org.lvd.likelihood.internal.store.Store.NO_TABLE;

import org.jspecify.annotations.Nullable;
import org.lvd.likelihood.internal.forward.Evaluator;
import org.lvd.likelihood.internal.forward.ForwardPass;
import org.lvd.likelihood.internal.forward.Workers;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.plan.SubtreeSchedule;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.topology.IntList;
import org.lvd.likelihood.internal.topology.Journaled;
import org.lvd.likelihood.internal.topology.JunctionDraft;
import org.lvd.likelihood.internal.topology.JunctionTree;

/**
 * The tables that a block keeps. A component that has one is up to date, and one that is asked for
 * and has none is computed, together with whatever it lacks below.
 *
 * <p>A touched component's accepted tables are set aside, so a rejection only puts them back. Where
 * memory is tight they are given up, and recomputed after a rejection.
 */
public final class KeptTables extends Journaled {
  private final JunctionTree junctions;
  private final Store store;

  /** The root has no table, so its slot records that everything changed. */
  private final int everything;

  private final SubtreeSchedule lacking = SubtreeSchedule.alone(new IntList());

  /** Handles by group and component. */
  private int[][] current = {};

  private int[][] accepted = {};
  private int currentCount;
  private @Nullable PreparedModel layout;

  /** A component that was touched in this period has no table, and nor has any above it. */
  private int[] touchedIn = {};

  private int period = 1;

  KeptTables(JunctionTree junctions, Store store) {
    super(junctions.journal(), junctions.size());
    this.junctions = junctions;
    this.store = store;
    everything = junctions.root();
  }

  /** Records that a component, and so everything above it, changed. */
  void touch(int component) {
    touchedIn = touchedIn.length > 0 ? touchedIn : new int[junctions.size()];
    for (int each = component;
        each != junctions.root() && (touchedIn[each] != period || !isChanged(each));
        each = junctions.parent(each)) {
      touchedIn[each] = period;
      setAside(each);
    }
  }

  /** Records that a draft has taken its place in the decomposition. */
  void touch(JunctionDraft draft) {
    period++;
    draft.junctions().forEach(this::touch);
  }

  void touchAll() {
    record(everything);
    for (int component = 0; currentCount > 0; component++) {
      if (current[0][component] != NO_TABLE) {
        setAside(component);
      }
    }
  }

  private void setAside(int component) {
    boolean first = record(component);
    if (has(component)) {
      currentCount--;
      if (first) {
        move(current, accepted, component);
      } else {
        release(current, component);
      }
    }
  }

  @Override
  protected void settle(int component, boolean keep) {
    period++;
    if (keep) {
      release(accepted, component);
    } else if (layout != null) {
      currentCount +=
          Integer.signum(accepted[0][component]) - Integer.signum(current[0][component]);
      release(current, component);
      move(accepted, current, component);
    }
  }

  private static void move(int[][] from, int[][] to, int component) {
    for (int group = 0; group < from.length; group++) {
      to[group][component] = from[group][component];
      from[group][component] = NO_TABLE;
    }
  }

  private void release(int[][] handles, int component) {
    for (int[] group : handles) {
      if (group[component] != NO_TABLE) {
        store.give(store.table(group[component]));
        group[component] = NO_TABLE;
      }
    }
  }

  /** Gives all tables back. */
  void forget() {
    for (int component = 0; component < junctions.size() && layout != null; component++) {
      release(current, component);
      release(accepted, component);
    }
    currentCount = 0;
    current = new int[0][];
    accepted = current;
    layout = null;
  }

  /** Returns whether it has tables that serve a model like this one. */
  public boolean serves(PreparedModel model) {
    return currentCount > 0 && suits(model);
  }

  private boolean suits(PreparedModel model) {
    return layout != null && layout.hasLayoutOf(model) && layout.rescales() == model.rescales();
  }

  /** Returns whether a component has a table. */
  public boolean has(int component) {
    return currentCount > 0 && current[0][component] != NO_TABLE;
  }

  /** Returns the table of a component that has one. */
  public Table table(int group, int component) {
    return store.table(current[group][component]);
  }

  /** Brings an evaluator's result up to date. */
  void evaluate(Evaluator evaluator, PreparedModel model, Workers workers) {
    SubtreeSchedule schedule = provide(junctions.root(), evaluator, model, workers);
    evaluator.evaluate(schedule, current, model, workers);
  }

  /** Sees to it that a component other than the root has its tables. */
  void compute(int component, Evaluator evaluator, PreparedModel model, Workers workers) {
    if (!has(component) || !suits(model)) {
      SubtreeSchedule schedule = provide(component, evaluator, model, workers);
      for (int group = 0; group < current.length; group++) {
        new ForwardPass(evaluator.subPatterns(), model, group, current[group])
            .run(schedule, workers);
      }
    }
  }

  /**
   * Lists what a component lacks, and takes tables for those to keep. Within a twig that is all,
   * since a walk has entered it.
   */
  private SubtreeSchedule provide(
      int top, Evaluator evaluator, PreparedModel model, Workers workers) {
    if (!suits(model)) {
      forget();
      layout = model;
      current = new int[model.groups().size()][junctions.size()];
      accepted = new int[model.groups().size()][junctions.size()];
    }
    period++;
    SubtreeSchedule schedule = lacking;
    if (currentCount == 0 && top == junctions.root()) {
      schedule = evaluator.schedule(workers);
    } else {
      int[] tables = current[0];
      lacking.crown().truncate(0);
      junctions.list(top, component -> tables[component] == NO_TABLE, lacking.crown());
    }
    boolean all = top != junctions.root() && !evaluator.twigs().isStored(top);
    for (IntList share : schedule.shares()) {
      provide(share, all, evaluator, model);
    }
    provide(schedule.crown(), all, evaluator, model);
    return schedule;
  }

  /** The table of a component that the proposal has not touched serves the accepted state too. */
  private void provide(IntList components, boolean all, Evaluator evaluator, PreparedModel model) {
    for (int at = 0; at < components.size(); at++) {
      int component = components.get(at);
      if (!all && !evaluator.twigs().isStored(component)) {
        continue;
      }
      if (isChanged(everything)) {
        record(component);
      }
      if (accepted[0][component] != NO_TABLE && store.isTight()) {
        release(accepted, component);
      }
      for (int[] group : current) {
        group[component] =
            store.take(evaluator.subPatterns().values(component) * model.kernel().lanes).handle;
      }
      currentCount++;
    }
  }
}
