package org.lvd.plots.internal.figures;

import java.util.Locale;

/** What each figure shows, in the paper's order, with the command that produces its data. */
public enum Subject {
  HEIGHT_RATIO("Height ratio of random trees", "heights"),
  HEIGHT_RATIO_EMPIRICAL("Height ratio per collection of trees", "heights --trees DIR"),
  UPDATE_COUNTS("Updates needed by pruning", "updates"),
  UPDATE_RATIO("Updates needed by pruning over those needed by the paper's LvD", "updates"),
  SPEEDUP_BY_HEIGHT("Speed-up on simulated data, by tree height", "sweep"),
  SPEEDUP_BY_SITES("Speed-up on simulated data, by sequence length", "sweep"),
  SPEEDUP_EMPIRICAL("Speed-up per collection of data sets", "empirical DIR"),
  PLANNED_BY_TAXA("Speed-up of lvd-planned against taxa", "sweep --methods lvd-planned"),
  PLANNED_HEIGHT_COST("Height against cost", "sweep --methods lvd-planned"),
  STATES("Speed-up against the number of states", "states"),
  METHODS("Further methods", "sweep --methods engine,engine-pruning"),
  MICRO("Time of one tip update and of one site from scratch", "micro"),
  EDITS("Time of an edit", "edits"),
  PEERS("The engine beside other libraries", "peers DIR"),
  SEARCHES("Tree searches beside other programs", "peers search DIR"),
  BALANCE("Balance of the trees of a search", "balance DIR"),
  CHAINS("Balance of the trees of a sampler", "balance --chains DIR"),
  COMPARE("Folder B against folder A", ""),
  HISTORY("History of the gate", "");

  private final String title;
  private final String arguments;

  Subject(String title, String arguments) {
    this.title = title;
    this.arguments = arguments;
  }

  /** The name of the figure's files. */
  public String stem() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The first words of its caption. */
  public String title() {
    return title;
  }

  /** Whether an experiment writes its table, so that a full run would have it. */
  public boolean isOfExperiment() {
    return !arguments.isEmpty();
  }

  /** The command that writes its table. */
  public String command() {
    return "./lvd " + arguments + " --out FOLDER";
  }
}
