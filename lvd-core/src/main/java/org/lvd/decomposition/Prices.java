package org.lvd.decomposition;

import org.lvd.model.SiteModel;

/**
 * What one merger of each type costs in the paper's updating, with its marking and dispatch. The
 * unit is a thousandth of a type I merger on DNA. docs/planning.md says where the numbers are from.
 */
record Prices(long i, long ii, long iii, long iv, long v) {
  /** On four states a merger is a few vector operations, and most of its price is overhead. */
  private static final Prices FOUR_STATES = new Prices(1000, 2400, 2000, 1400, 3200);

  private static final Prices TWO_STATES = new Prices(1000, 1200, 1200, 1100, 1300);
  private static final Prices TWENTY_STATES = new Prices(4000, 61_000, 61_000, 15_000, 281_000);

  /** Returns the prices of a model, in which each rate category repeats every merger. */
  static Prices of(SiteModel model) {
    int states = model.alphabet().stateCount();
    Prices one =
        switch (states) {
          case 2 -> TWO_STATES;
          case 3, 4 -> FOUR_STATES;
          case 17, 18, 19, 20 -> TWENTY_STATES;
          default -> ofWidth((states + 3) & -4);
        };
    int times = model.categoryCount();
    return new Prices(
        times * one.i, times * one.ii, times * one.iii, times * one.iv, times * one.v);
  }

  /** The cases above have kernels of their own, and all others share one. */
  private static Prices ofWidth(long width) {
    long square = width * width;
    long scaling = 4000 + 90 * square;
    return new Prices(
        1000 + 80 * width,
        scaling,
        scaling,
        3500 + 42 * square,
        12_000 + (200 + 18 * width) * square);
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
