package org.lvd.plots.internal.figures;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lvd.plots.internal.data.HeightRun;
import org.lvd.plots.internal.data.MethodGroup;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.data.Rows;

/** The figures that a folder has data for, in the paper's order. */
public final class Figures {
  private Figures() {}

  /** Draws them all. */
  public static List<Figure> of(Results results) {
    List<MethodGroup> methods = MethodGroup.of(results);
    List<MethodGroup> planned = Rows.where(methods, PlannedFigures::isDrawn);
    return Stream.of(
            ifAny(
                Rows.where(results.heights(), run -> !run.isEmpirical()), HeightFigures::simulated),
            ifAny(Rows.where(results.heights(), HeightRun::isEmpirical), HeightFigures::empirical),
            ifAny(results.updates(), UpdateFigures::counts),
            ifAny(results.updates(), UpdateFigures::ratio),
            ifAny(results.sweep(), SpeedupFigures::byHeight),
            ifAny(results.sweep(), SpeedupFigures::bySites),
            ifAny(results.empirical(), EmpiricalFigure::of),
            ifAny(planned, PlannedFigures::byTaxa),
            ifAny(planned, PlannedFigures::heightAgainstCost),
            ifAny(results.states(), StatesFigure::of),
            ifAny(methods, MethodFigure::of),
            ifAny(results.micro(), TimeFigures::micro),
            ifAny(results.edits(), TimeFigures::edits),
            ifAny(results.peers(), PeerFigure::of),
            ifAny(results.searches(), SearchFigure::of),
            ifAny(results.balance(), BalanceFigures::searches),
            ifAny(results.chains(), BalanceFigures::chains),
            ifAny(results.comparisons(), CompareFigure::of),
            HistoryFigure.of(results.history()))
        .flatMap(Optional::stream)
        .toList();
  }

  private static <T> Optional<Figure> ifAny(List<T> rows, Function<List<T>, Figure> figure) {
    return rows.isEmpty() ? Optional.empty() : Optional.of(figure.apply(rows));
  }
}
