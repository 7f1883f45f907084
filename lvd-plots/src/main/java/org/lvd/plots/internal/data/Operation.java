package org.lvd.plots.internal.data;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.lvd.plots.internal.tables.Row;

/** What peers.csv and edits.csv may time, each in a column NAME_seconds. */
public enum Operation {
  FULL(
      "Full evaluation",
      "A full evaluation recomputes every transition matrix and partial likelihood."),
  EDIT(
      "Branch edit", "A branch edit changes one random branch and returns the new log-likelihood."),
  NEIGHBOUR_EDIT("Neighbour edit", "Neighbour edits take adjacent branches in turn."),
  GRADIENT("Gradient", "A gradient is the derivative by every branch length."),
  NNI("NNI move", "An NNI move is a nearest-neighbour interchange."),
  SPR("SPR move", "An SPR move prunes a subtree and regrafts it."),
  BRANCH_FITS(
      "Branch fit, in order",
      "Branch fits in order optimise each length once, depth first, and are timed per branch."),
  FAR_FIT(
      "Branch fit, at random", "A branch fit at random optimises one length anywhere in the tree."),
  REGRAFTS(
      "Scored regraft",
      "A scored regraft is one of a subtree's places within five branches, with three lengths optimised."),
  FIT("Fit", "A fit maximises the likelihood on the given tree."),
  SETUP("Set-up", "Set-up runs from a loaded alignment to the first log-likelihood.");

  private final String title;
  private final String meaning;

  Operation(String title, String meaning) {
    this.title = title;
    this.meaning = meaning;
  }

  /** Its name in a figure or a table. */
  public String title() {
    return title;
  }

  /** A sentence that says what is timed. */
  public String meaning() {
    return meaning;
  }

  /** Those that some row has a time for. */
  public static <T> List<Operation> timedIn(
      List<T> rows, ToDoubleBiFunction<T, Operation> seconds) {
    return Arrays.stream(values())
        .filter(one -> rows.stream().anyMatch(row -> seconds.applyAsDouble(row, one) > 0))
        .toList();
  }

  /** The times in a row, which must have one at least. */
  static Map<Operation, Double> times(Row row) {
    Map<Operation, Double> times = new EnumMap<>(Operation.class);
    for (Operation one : values()) {
      times.put(one, row.optionalPositive(one.column()));
    }
    if (times.values().stream().noneMatch(seconds -> seconds > 0)) {
      throw row.refusal(EDIT.column(), "a positive number, and the line has no other time");
    }
    return times;
  }

  private String column() {
    return name().toLowerCase(Locale.ROOT) + "_seconds";
  }
}
