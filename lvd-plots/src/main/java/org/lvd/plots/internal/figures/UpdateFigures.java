package org.lvd.plots.internal.figures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.UpdateRun;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.text.Words;

/** How many nodes of the decomposition tree are recomputed after some tips change. */
final class UpdateFigures {
  private UpdateFigures() {}

  static Figure counts(List<UpdateRun> runs) {
    Panel panel =
        new Panel(
            "",
            changedTips(runs),
            Axis.of(
                "Nodes recomputed by pruning",
                Rows.values(runs, UpdateRun::pruningUpdates),
                Words::exact));
    Trend<UpdateRun> trend = new Trend<>(UpdateRun::changedTips, UpdateRun::pruningUpdates);
    return new Figure(
        Subject.UPDATE_COUNTS,
        "The nodes of its decomposition tree that pruning recomputes" + setting(runs, trend),
        trend.byShape(panel, shapes(runs), List.of()));
  }

  static Figure ratio(List<UpdateRun> runs) {
    Panel panel =
        new Panel(
            "",
            changedTips(runs),
            Axis.ofRatios(
                "Nodes recomputed, pruning / LvD", runs.stream().mapToDouble(UpdateRun::ratio)));
    panel.markNoGain();
    Trend<UpdateRun> trend = new Trend<>(UpdateRun::changedTips, UpdateRun::ratio);
    return new Figure(
        Subject.UPDATE_RATIO,
        "The nodes that pruning recomputes over those that the paper's LvD does"
            + setting(runs, trend)
            + " The dashed red line marks equal counts.",
        trend.byShape(panel, shapes(runs), List.of()));
  }

  private static Axis changedTips(List<UpdateRun> runs) {
    return Axis.of("Tips changed, k", Rows.values(runs, UpdateRun::changedTips), Words::exact);
  }

  /** Trees of different sizes get curves of their own. */
  private static Map<String, List<UpdateRun>> shapes(List<UpdateRun> runs) {
    Map<String, List<UpdateRun>> shapes = Rows.byShape(runs, UpdateRun::shape);
    if (Rows.by(runs, UpdateRun::taxa).size() == 1) {
      return shapes;
    }
    Map<String, List<UpdateRun>> curves = new LinkedHashMap<>();
    shapes.forEach(
        (shape, ofShape) ->
            Rows.by(ofShape, UpdateRun::taxa)
                .forEach(
                    (taxa, group) ->
                        curves.put(Words.name(shape) + ", " + Words.exact(taxa) + " taxa", group)));
    return curves;
  }

  private static String setting(List<UpdateRun> runs, Trend<UpdateRun> trend) {
    return " after k random tips change, in trees of %s taxa. Lines are means and bands run from 25%% to 75%%; trees per point: %s. The paper plots this, and states no number."
        .formatted(
            Words.settings(runs, UpdateRun::taxa), trend.rowsPerPoint(shapes(runs).values()));
  }
}
