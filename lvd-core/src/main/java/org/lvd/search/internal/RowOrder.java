package org.lvd.search.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;

/**
 * The order in which a search takes its sequences, so that their order in a file is of no effect.
 */
public final class RowOrder {
  private RowOrder() {}

  /**
   * Returns the sequences in the order of their names.
   *
   * @throws InputException if there is only one
   */
  public static Alignment byName(Alignment given) {
    if (given.rowCount() < 2) {
      throw new InputException("the alignment has one sequence; a tree needs at least two");
    }
    return given.selectRows(
        IntStream.range(0, given.rowCount())
            .boxed()
            .sorted(Comparator.comparing(given.names()::get))
            .mapToInt(Integer::intValue)
            .toArray());
  }
}
