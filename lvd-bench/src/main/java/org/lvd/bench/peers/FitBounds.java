package org.lvd.bench.peers;

import java.util.Arrays;
import java.util.List;
import org.lvd.bench.peers.Evaluation.Fit;

/**
 * Where our engine's branch fits start and end, which a peer's must match.
 *
 * @param unit one substitution per site of the fastest partition
 */
record FitBounds(double shortest, double unit) {
  static FitBounds of(List<Part> parts, int branches) {
    double scaler = parts.stream().mapToDouble(part -> part.model().branchScaler()).max().orElse(0);
    double sites =
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.patternWeights())).sum();
    double unit = scaler > 0 ? 1 / scaler : 1;
    return new FitBounds(unit * Math.min(1e-6, 0.01 / (sites * branches)), unit);
  }

  /** Takes an edge's length, and that of the root's other edge if its branch has both. */
  Fit fit(double length, double rest, boolean valued) {
    double start = Math.max(shortest, Math.min(length, unit));
    return new Fit(rest + start, rest + shortest, rest + 100 * unit, valued);
  }
}
