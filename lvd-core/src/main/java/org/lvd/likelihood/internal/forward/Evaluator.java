package org.lvd.likelihood.internal.forward;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lvd.likelihood.internal.kernel.Junction;
import org.lvd.likelihood.internal.kernel.PreparedModel;
import org.lvd.likelihood.internal.plan.SubtreeSchedule;
import org.lvd.likelihood.internal.plan.Twigs;
import org.lvd.likelihood.internal.subpattern.SubPatterns;

/** Evaluates one set of sub-patterns. */
public final class Evaluator {
  private final SubPatterns subPatterns;
  private final LogLikelihoodSum sum;
  private final CentreJoin join;
  private @Nullable Twigs twigs;

  // The last schedule for several threads, and for which version of the decomposition.
  private @Nullable SubtreeSchedule schedule;
  private int version;

  /** Prepares for any number of evaluations. */
  public Evaluator(SubPatterns subPatterns) {
    this.subPatterns = subPatterns;
    sum = new LogLikelihoodSum(subPatterns);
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

  /** Computes everything and keeps nothing but the result. */
  public void sweep(PreparedModel model, Workers workers) {
    int[][] tables = new int[model.groups().size()][];
    Arrays.fill(tables, workers.noTables(subPatterns.junctions().size()));
    evaluate(schedule(workers), tables, model, workers);
  }

  /**
   * Computes some components, and from the centre's three the result.
   *
   * @param tables by group and component, the handles of those that have a table of their own
   */
  public void evaluate(SubtreeSchedule some, int[][] tables, PreparedModel model, Workers workers) {
    for (int group = 0; group < tables.length; group++) {
      ForwardPass pass = new ForwardPass(subPatterns, model, group, tables[group]);
      pass.run(some, workers);
      Junction centre = pass.centre(workers.store);
      join.add(centre, model, model.groups().get(group).rootWeights, group == 0, sum.sums, workers);
      pass.giveScratchBack(subPatterns.junctions().root(), centre, workers.store);
    }
    sum.addInvariants(sum.sums, model.sites(), -1L);
    sum.finish(model.rescales());
  }
}
