package org.lvd.likelihood.internal.fit;

import java.util.List;
import org.lvd.model.FreeModel;
import org.lvd.model.FreeModel.Value;
import org.lvd.model.SiteModel;

/**
 * What a part leaves free of the rates of its sites. Invariant sites are a class of rate 0, so the
 * models nest in a chain: one rate, +I, +R2, +I+R2, +R3 and so on. Each +R also holds its +G.
 *
 * @param count the number of categories
 */
record RateClasses(Kind kind, int count, Invariant invariant) {
  /** How the categories get their rates. A single category is held. */
  enum Kind {
    HELD,
    GAMMA,
    FREE
  }

  /** What becomes of the share of invariant sites. */
  enum Invariant {
    NONE,
    HELD,
    FREE
  }

  /** Data hardly ever tell more categories apart, so a model with more starts from this many. */
  private static final int LONGEST_CHAIN = 10;

  RateClasses {
    kind = count == 1 ? Kind.HELD : kind;
  }

  static RateClasses of(FreeModel model, int part, SiteModel start) {
    Kind kind =
        model.isFree(part, Value.GAMMA_SHAPE)
            ? Kind.GAMMA
            : model.isFree(part, Value.FREE_RATES) ? Kind.FREE : Kind.HELD;
    Invariant invariant =
        model.isFree(part, Value.INVARIANT_PROPORTION)
            ? Invariant.FREE
            : start.invariantProportion() > 0 ? Invariant.HELD : Invariant.NONE;
    return new RateClasses(kind, start.withoutClasses().categoryCount(), invariant);
  }

  /** Returns whether two values can explain the same sites, which makes for several maxima. */
  boolean isHard() {
    return kind == Kind.FREE || (kind == Kind.GAMMA && invariant == Invariant.FREE);
  }

  /** Returns whether there are several categories, whose rates cannot move one by one. */
  boolean hasTiedRates() {
    return count > 1 && kind != Kind.FREE;
  }

  /** Returns the widest models that are nested in this one. All others are nested in them. */
  List<RateClasses> nested() {
    RateClasses gamma = new RateClasses(Kind.GAMMA, count, invariant);
    RateClasses single = new RateClasses(Kind.HELD, 1, invariant);
    if (invariant == Invariant.FREE) {
      RateClasses variable = new RateClasses(kind, count, Invariant.NONE);
      return kind == Kind.HELD
          ? List.of(variable)
          : List.of(variable, kind == Kind.FREE ? gamma : single);
    }
    Invariant slowest = invariant == Invariant.HELD ? Invariant.HELD : Invariant.FREE;
    return switch (kind) {
      case HELD -> List.of();
      case GAMMA -> List.of(single);
      case FREE ->
          List.of(new RateClasses(kind, Math.min(count - 1, LONGEST_CHAIN), slowest), gamma);
    };
  }
}
