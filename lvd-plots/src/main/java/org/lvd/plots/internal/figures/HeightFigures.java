package org.lvd.plots.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.lvd.plots.internal.claims.Band;
import org.lvd.plots.internal.claims.HeightClaim;
import org.lvd.plots.internal.claims.Paper;
import org.lvd.plots.internal.data.HeightRun;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.text.Words;

/** How much lower the balanced decomposition tree is than pruning's. */
final class HeightFigures {
  private static final String RATIO = "Pruning height / LvD height";

  /** The paper's marks run this factor to the right of their size, clear of the curves. */
  private static final double MARK_LENGTH = 2.2;

  private HeightFigures() {}

  static Figure simulated(List<HeightRun> runs) {
    Map<String, List<HeightRun>> shapes = Rows.byShape(runs, HeightRun::shape);
    List<Band> paper =
        shapes.keySet().stream().flatMap(shape -> Paper.heightRatio(shape).stream()).toList();
    double end = Paper.HEIGHT_TAXA * MARK_LENGTH;
    double[] taxa =
        DoubleStream.concat(
                runs.stream().mapToDouble(HeightRun::taxa), paper.stream().mapToDouble(band -> end))
            .toArray();
    Panel panel =
        new Panel(
            "",
            Axis.of("Taxa", taxa, Words::exact),
            PaperMarks.axis(RATIO, Rows.values(runs, HeightRun::ratio), paper));
    panel.markNoGain();
    for (Band band : paper) {
      PaperMarks.across(panel, band, Paper.HEIGHT_TAXA, end);
      panel.note(band.printed(), Panel.at(end, band.most()));
    }
    Trend<HeightRun> trend = new Trend<>(HeightRun::taxa, HeightRun::ratio);
    return new Figure(
        Subject.HEIGHT_RATIO,
        "The height of pruning's decomposition tree over that of the paper's LvD, for %s taxa. The marks on the right are the paper's numbers for 7,000 taxa.%s Lines are means and bands run from 25%% to 75%%; trees per point: %s. The dashed red line marks equal heights."
            .formatted(
                Words.settings(runs, HeightRun::taxa),
                Captions.beside("At that size", HeightClaim.of(runs)),
                trend.rowsPerPoint(shapes.values())),
        trend.byShape(panel, shapes, PaperMarks.legend(paper)));
  }

  static Figure empirical(List<HeightRun> runs) {
    List<CollectionViolins.Group> groups = new ArrayList<>();
    Rows.by(runs, run -> Words.name(run.collection()))
        .forEach(
            (name, trees) ->
                groups.add(
                    new CollectionViolins.Group(
                        name, Rows.values(trees, HeightRun::ratio), Optional.empty())));
    CollectionViolins violins = new CollectionViolins(groups);
    return new Figure(
        Subject.HEIGHT_RATIO_EMPIRICAL,
        "The height of pruning's decomposition tree over that of the paper's LvD, for %s with %s taxa. The paper plots this for HOGENOM's phyla, and states no number."
                .formatted(Words.count(runs.size(), "tree"), Words.settings(runs, HeightRun::taxa))
            + violins.reading(),
        violins.sheet(RATIO));
  }
}
