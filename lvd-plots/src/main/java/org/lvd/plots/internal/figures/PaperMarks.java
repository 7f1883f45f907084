package org.lvd.plots.internal.figures;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import org.lvd.plots.internal.claims.Band;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.drawing.Key;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.drawing.Style;

/** The paper's numbers in a panel: a range is shaded, and a single number is a dotted line. */
final class PaperMarks {
  private PaperMarks() {}

  /** An axis that holds our ratios and the paper's. */
  static Axis axis(String title, double[] ours, Collection<Band> paper) {
    return Axis.ofRatios(
        title,
        DoubleStream.concat(
            Arrays.stream(ours),
            paper.stream().flatMapToDouble(band -> DoubleStream.of(band.least(), band.most()))));
  }

  /** Marks it on the vertical axis, between two places on the horizontal one. */
  static void across(Panel panel, Band band, double left, double right) {
    Point2D from = Panel.at(left, band.least());
    Point2D to = Panel.at(right, band.most());
    if (isRange(band)) {
      panel.shade(from, to);
    } else {
      panel.line(List.of(from, to), Style.PAPER_VALUE);
    }
  }

  /** The keys for the kinds of mark that these need. */
  static List<Key> legend(Collection<Band> paper) {
    List<Key> keys = new ArrayList<>();
    if (paper.stream().anyMatch(PaperMarks::isRange)) {
      keys.add(new Key("The paper's range", Key.Symbol.PATCH, Style.PAPER_RANGE));
    }
    if (!paper.stream().allMatch(PaperMarks::isRange)) {
      keys.add(new Key("The paper's value", Key.Symbol.LINE, Style.PAPER_VALUE));
    }
    return keys;
  }

  private static boolean isRange(Band band) {
    return band.least() < band.most();
  }
}
