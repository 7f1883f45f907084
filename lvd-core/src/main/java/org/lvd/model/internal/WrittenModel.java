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
    List<WrittenPart> entries,
    Dialect dialect,
    ValueFiles files,
    List<Notice> notices,
    TreeLengths treeLengths,
    @Nullable PrintedRun run) {
  /** What to do with a file that lists parts, but no models. */
  public static final String REMEDY =
      "give the file as --partitions, and one --model for all its parts";

  public WrittenModel(
      Layout layout,
      List<WrittenPart> entries,
      Dialect dialect,
      ValueFiles files,
      List<Notice> notices) {
    this(layout, entries, dialect, files, notices, TreeLengths.NONE, null);
  }

  public WrittenModel with(List<WrittenPart> strings, ValueFiles named) {
    return new WrittenModel(layout, strings, dialect, named, notices, treeLengths, run);
  }
}
