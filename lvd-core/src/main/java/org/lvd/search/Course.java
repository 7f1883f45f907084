package org.lvd.search;

import java.util.ArrayList;
import java.util.List;
import org.lvd.search.internal.trees.Snapshot;

/** How a search is going. It speaks to the monitor for all threads. */
final class Course {
  private final TreeSearch.Monitor monitor;
  private final List<String> taxa;
  private final List<Stage> stages = new ArrayList<>();
  private double best = Double.NEGATIVE_INFINITY;
  private boolean cancelled;

  Course(TreeSearch.Monitor monitor, List<String> taxa) {
    this.monitor = monitor;
    this.taxa = taxa;
  }

  /** Takes the log-likelihood of a tree at hand. Once it has said no, it always does. */
  synchronized boolean goesOn(double logLikelihood) {
    best = Math.max(best, logLikelihood);
    cancelled = cancelled || !monitor.goesOn(best);
    return !cancelled;
  }

  boolean goesOn() {
    return goesOn(Double.NEGATIVE_INFINITY);
  }

  synchronized boolean isCancelled() {
    return cancelled;
  }

  synchronized void cancel() {
    cancelled = true;
  }

  void reached(Stage.Kind kind, String name, Snapshot tree) {
    reached(new Stage(kind, name, tree.logLikelihood, tree.phylogeny(taxa)));
  }

  synchronized void reached(Stage stage) {
    best = Math.max(best, stage.logLikelihood());
    stages.add(stage);
    monitor.reached(stage);
  }

  synchronized List<Stage> stages() {
    return List.copyOf(stages);
  }
}
