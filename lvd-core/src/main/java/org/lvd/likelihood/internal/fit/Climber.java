package org.lvd.likelihood.internal.fit;

/** Tries to better a top by climbing from another start. */
final class Climber {
  /** A climb that only looks for each part's best maximum ends at this gain per part. */
  private static final double ROUGH_TOLERANCE = 0.1;

  /** A climb that will be finished only if it is the best ends at this gain. */
  private static final double TELLING = 0.5;

  /** Hard models have long, nearly level ridges, and so get this share of the tolerance. */
  private static final double HARD_SHARE = 0.1;

  private final Surface surface;
  private final double tolerance;

  Climber(Surface surface, double tolerance) {
    this.surface = surface;
    this.tolerance = tolerance;
  }

  /** Returns the top above the start if that is higher, or else the given one. */
  Top higher(Top top, double[] start) {
    return higher(top, against(top, start));
  }

  /** Does the same, but ends the climb once it can be told from others. */
  Top roughlyHigher(Top top, double[] start) {
    return higher(top, climb(top.unknowns(), start, 0, top.log(), Math.max(TELLING, tolerance)));
  }

  /** Returns where a climb ends that is given up if it cannot pass the top. */
  Top against(Top top, double[] start) {
    Unknowns unknowns = top.unknowns();
    return climb(unknowns, start, 0, top.log(), (unknowns.isHard() ? HARD_SHARE : 1) * tolerance);
  }

  /** Returns the higher of two tops. A maximum outweighs a gain within the tolerance. */
  Top higher(Top top, Top other) {
    double margin = top.converged() && !other.converged() ? tolerance : 0;
    return other.log() > top.log() + margin ? other : top;
  }

  /**
   * Does as {@link #higher}, for a start that differs in the parts' models. What one part gains
   * could be lost by another. So, if they can, all climb on the top's lengths, where they are
   * independent, and only those that gain go on from there.
   */
  Top higherByPart(Top top, double[] start) {
    Unknowns unknowns = top.unknowns();
    if (!unknowns.hasSeparateParts()) {
      return higher(top, start);
    }
    int lengths = unknowns.lengths.count();
    double[] moved = start.clone();
    System.arraycopy(top.values(), 0, moved, 0, lengths);
    double rough = ROUGH_TOLERANCE * unknowns.parts.size();
    Top other = climb(unknowns, moved, lengths, Double.NEGATIVE_INFINITY, rough);
    double[] theirs = surface.logLikelihoodByPart(unknowns, other.values());
    double[] ours = surface.logLikelihoodByPart(unknowns, top.values());
    double[] mixed = top.values().clone();
    boolean gains = false;
    for (int at = 0; at < ours.length; at++) {
      if (theirs[at] > ours[at] + tolerance) {
        PartUnknowns part = unknowns.parts.get(at);
        part.adopt(mixed, part, other.values());
        gains = true;
      }
    }
    return gains ? higher(top, mixed) : top;
  }

  /** Climbs with the first values held. */
  private Top climb(Unknowns unknowns, double[] start, int held, double rival, double gain) {
    if (surface.isStopped()) {
      return Top.none(unknowns);
    }
    Ascent ascent =
        new Ascent(
            position -> surface.point(unknowns, unknowns.valuesAt(position)).holding(held),
            surface::isStopped,
            gain);
    Ascent.End end = ascent.climb(surface.point(unknowns, start).holding(held), rival);
    Point point = end.point();
    return new Top(unknowns, unknowns.valuesAt(point.position()), point.height(), end.isTop());
  }
}
