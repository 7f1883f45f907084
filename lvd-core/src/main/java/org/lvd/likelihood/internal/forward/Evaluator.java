package org.lvd.likelihood.internal.forward;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.lvd.internal.numerics.Correction;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.plan.SubtreeSchedule;
import org.lvd.likelihood.internal.plan.Twigs;
import org.lvd.likelihood.internal.store.Store;
import org.lvd.likelihood.internal.store.Table;
import org.lvd.likelihood.internal.subpattern.SubPatterns;

/** Evaluates one set of sub-patterns. */
public final class Evaluator {
  private final SubPatterns subPatterns;
  private final LogLikelihoodSum sum;
  private final CentreJoin join;
  private final Sweep.Shared sweeps;
  private @Nullable Twigs twigs;

  // The last schedule for several threads, and for which version of the decomposition.
  private @Nullable SubtreeSchedule schedule;
  private int version;

  // The last sweep, and the sizes of its tables.
  private @Nullable Sweep sweep;
  private int[] sizes = {};
  private Table[] slots = {};
  private int lanes;
  private @Nullable Binding binding;

  /** Prepares for any number of evaluations. The patterns may be those of a correction. */
  public Evaluator(SubPatterns subPatterns, Sweep.Shared sweeps, @Nullable Correction correction) {
    this.sweeps = sweeps;
    this.subPatterns = subPatterns;
    sum = new LogLikelihoodSum(subPatterns, correction);
    join = new CentreJoin(subPatterns.patterns().count());
  }

  /** Returns what is evaluated. */
  public SubPatterns subPatterns() {
    return subPatterns;
  }

  /** Returns which components edits keep. */
  public Twigs twigs() {
    twigs = twigs != null ? twigs : new Twigs(subPatterns);
    return twigs;
  }

  /** Returns the result of the last evaluation. */
  public LogLikelihoodSum sum() {
    return sum;
  }

  /** Returns what joins three partials into the likelihoods of its patterns. */
  public CentreJoin join() {
    return join;
  }

  /** Returns the schedule of a full evaluation. */
  public SubtreeSchedule schedule(Workers workers) {
    if (workers.size() == 1) {
      return SubtreeSchedule.alone(subPatterns.junctions().order());
    }
    if (schedule == null || version != subPatterns.junctions().version()) {
      version = subPatterns.junctions().version();
      schedule = SubtreeSchedule.of(subPatterns, workers.size());
    }
    return schedule;
  }

  /** Returns the steps of a full evaluation. */
  public Sweep steps(Workers workers) {
    SubtreeSchedule all = schedule(workers);
    if (sweep == null || !sweep.follows(all)) {
      sweep = sweeps.of(subPatterns.junctions(), all);
      sizes = sweep.sizes(subPatterns);
    }
    return sweep;
  }

  /** Takes a table for each slot of the last {@link #steps}. */
  public Table[] takeSlots(PreparedModel model, Store store) {
    Table[] tables = new Table[sizes.length];
    Arrays.setAll(tables, slot -> store.take(sizes[slot] * model.kernel().lanes));
    return tables;
  }

  /** Computes everything in a few tables, which it holds until {@link #forgetTables}. */
  public void sweep(PreparedModel model, Workers workers) {
    sweep(model, workers, (terms, group) -> {});
  }

  /** Does the same, with a reader as in {@link #evaluateAll}. */
  public void sweep(
      PreparedModel model, Workers workers, ObjIntConsumer<ScaledLikelihoods> reader) {
    Sweep all = steps(workers);
    if (binding == null || !binding.follows(all) || lanes != model.kernel().lanes) {
      forgetTables(workers.store);
      slots = takeSlots(model, workers.store);
      lanes = model.kernel().lanes;
      binding = new Binding(all, subPatterns, slots, Steps.Tables.BY_SLOT);
    }
    Binding bound = binding;
    evaluateAll(group -> bound, model, workers, reader);
  }

  /** Returns the memory of the tables that it holds. */
  public long bytes() {
    long values = 0;
    for (Table slot : slots) {
      values += slot.capacity;
    }
    return values * Double.BYTES;
  }

  /** Gives those tables back. */
  public void forgetTables(Store store) {
    store.give(slots);
    slots = new Table[0];
    binding = null;
  }

  /**
   * Computes everything into each group's tables.
   *
   * @param reader is shown what each of several groups adds to the likelihoods
   */
  public void evaluateAll(
      IntFunction<Binding> bindings,
      PreparedModel model,
      Workers workers,
      ObjIntConsumer<ScaledLikelihoods> reader) {
    for (int group = 0; group < model.groups().size(); group++) {
      bindings.apply(group).run(model, model.groups().get(group), workers);
      join(bindings.apply(group).centre(), model, group, workers);
      reader.accept(group == 0 ? sum.sums : join.ofGroup, group);
    }
  }

  /**
   * Computes some components, and from the centre's three the result.
   *
   * @param tables by group and component, the handles of those that have a table of their own, as
   *     those three must
   */
  public void evaluate(SubtreeSchedule some, int[][] tables, PreparedModel model, Workers workers) {
    for (int group = 0; group < tables.length; group++) {
      ForwardPass pass = new ForwardPass(subPatterns, model, group, tables[group]);
      pass.run(some, workers);
      join(pass.centre(workers.store), model, group, workers);
    }
  }

  /** After all groups in turn, the result is complete. */
  private void join(Junction centre, PreparedModel model, int group, Workers workers) {
    join.add(centre, model, model.groups().get(group).rootWeights, group == 0, sum.sums, workers);
    if (group == model.groups().size() - 1) {
      sum.addInvariants(sum.sums, model.sites(), -1L);
      sum.finish(model.rescales());
    }
  }
}
