package org.lvd.plots.internal.figures;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lvd.plots.internal.data.HeightRun;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.drawing.Typeface;

/** The figures that a folder has data for, in the paper's order. */
public final class Figures {
  private Figures() {}

  /** Draws them all. */
  public static List<Figure> of(Results results, Typeface typeface) {
    return Stream.of(
            ifAny(
                Rows.where(results.heights(), run -> !run.isEmpirical()),
                runs -> HeightFigures.simulated(runs, typeface)),
            ifAny(
                Rows.where(results.heights(), HeightRun::isEmpirical),
                runs -> HeightFigures.empirical(runs, typeface)),
            ifAny(results.updates(), runs -> UpdateFigures.counts(runs, typeface)),
            ifAny(results.updates(), runs -> UpdateFigures.ratio(runs, typeface)),
            ifAny(results.sweep(), runs -> SpeedupFigures.byHeight(runs, typeface)),
            ifAny(results.sweep(), runs -> SpeedupFigures.bySites(runs, typeface)),
            ifAny(results.empirical(), runs -> SpeedupFigures.empirical(runs, typeface)),
            ifAny(results.micro(), times -> TimeFigures.micro(times, typeface)),
            ifAny(results.edits(), runs -> TimeFigures.edits(runs, typeface)),
            ifAny(results.peers(), runs -> PeerFigure.of(runs, typeface)))
        .flatMap(Optional::stream)
        .toList();
  }

  private static <T> Optional<Figure> ifAny(List<T> rows, Function<List<T>, Figure> figure) {
    return rows.isEmpty() ? Optional.empty() : Optional.of(figure.apply(rows));
  }
}
