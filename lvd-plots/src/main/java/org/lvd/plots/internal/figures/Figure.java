package org.lvd.plots.internal.figures;

import org.lvd.plots.internal.drawing.Drawing;
import org.lvd.plots.internal.drawing.Svg;

/** A finished figure, and what a reader needs to know of it. */
public record Figure(Subject subject, String caption, Drawing drawing) {
  /** The figure as one SVG element. */
  public String svg() {
    return Svg.of(drawing, subject.title());
  }
}
