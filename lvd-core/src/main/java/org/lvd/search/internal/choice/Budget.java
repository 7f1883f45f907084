package org.lvd.search.internal.choice;

import org.lvd.likelihood.Fitter;

/** Makes the many fits of a choice one run to its monitor, which stays stopped once it is. */
public final class Budget implements Fitter.Monitor {
  private final Fitter.Monitor monitor;
  private int total;
  private boolean stopped;

  /** Starts to count. */
  public Budget(Fitter.Monitor monitor) {
    this.monitor = monitor;
  }

  @Override
  public boolean goesOn(int evaluations, double bestLogLikelihood) {
    stopped = stopped || !monitor.goesOn(++total, bestLogLikelihood);
    return !stopped;
  }

  /** Returns whether the monitor has cancelled. */
  public boolean isStopped() {
    return stopped;
  }
}
