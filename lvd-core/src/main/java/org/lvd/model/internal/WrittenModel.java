package org.lvd.model.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lvd.Notice;

/**
 * A model as a text gives it: the sites and the string of each part. The readers of files make it,
 * and {@code Model} works out the strings.
 *
 * @param entries one for each part of the layout
 * @param files the values that the strings may name
 * @param run the run whose report gave or confirms the strings
 */
public record WrittenModel(
    Layout layout,
    List<Entry> entries,
    Dialect dialect,
    ValueFiles files,
    List<Notice> notices,
    TreeLengths treeLengths,
    @Nullable Run run) {
  /** What to do with a file that lists parts, but no models. */
  public static final String REMEDY =
      "give the file as --partitions, and one --model for all its parts";

  /**
   * One part's model string.
   *
   * @param place how a message about it starts, such as "genes.txt: line 2: "
   * @param isLabel whether it stands before the part's sites, and so may be a mere word for them
   */
  public record Entry(String model, String place, boolean isLabel) {}

  /** What a report printed: each part's string, and what came of them. */
  public record Run(List<String> models, Outcome outcome) {}

  public WrittenModel(
      Layout layout, List<Entry> entries, Dialect dialect, ValueFiles files, List<Notice> notices) {
    this(layout, entries, dialect, files, notices, TreeLengths.NONE, null);
  }
}
