package org.lvd.decomposition;

import org.lvd.model.SiteModel;

/**
 * What one merger of each type costs in the paper's updating, with its marking and dispatch. The
 * unit is a thousandth of a type I merger on DNA. docs/planning.md says where the numbers are from.
 */
record Prices(long i, long ii, long iii, long iv, long v) {
  /** On four states a merger is a few vector operations, and most of its price is overhead. */
  private static final Prices FOUR_STATES = new Prices(1000, 2400, 2000, 1400, 3200);

  private static final long OVERHEAD = 1000;
  private static final long PRODUCT = 150;
  private static final long MULTIPLY_ADD = 100;

  /** Twenty states have a kernel that sums in vectors. */
  private static final long VECTOR_MULTIPLY_ADD = 35;

  /** Returns the prices of a model, in which each rate category repeats every merger. */
  static Prices of(SiteModel model) {
    long width = (model.alphabet().stateCount() + 3L) & -4;
    Prices one = width == 4 ? FOUR_STATES : counted(width);
    int times = model.categoryCount();
    return new Prices(
        times * one.i, times * one.ii, times * one.iii, times * one.iv, times * one.v);
  }

  private static Prices counted(long width) {
    long scaling = OVERHEAD + PRODUCT * width * width;
    long column = (width == 20 ? VECTOR_MULTIPLY_ADD : MULTIPLY_ADD) * width * width;
    return new Prices(
        OVERHEAD + PRODUCT * width, scaling, scaling, OVERHEAD + column, OVERHEAD + column * width);
  }

  long of(Merger merger) {
    return switch (merger) {
      case I -> i;
      case II -> ii;
      case III -> iii;
      case IV -> iv;
      case V -> v;
    };
  }
}
