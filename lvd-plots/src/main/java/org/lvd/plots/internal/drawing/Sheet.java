package org.lvd.plots.internal.drawing;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import org.lvd.plots.internal.drawing.Mark.Anchor;
import org.lvd.plots.internal.drawing.Mark.Label;

/**
 * Lays out a figure: a legend, then panels of one size in rows. The panels of a row must have the
 * same vertical axis.
 *
 * @param legend the series by name, in the order to list them
 */
public record Sheet(List<Panel> panels, int columns, int panelHeight, Map<String, Style> legend) {
  private static final int EDGE = 6;
  private static final int RIGHT_EDGE = 20;
  private static final int GUTTER = 20;
  private static final int TITLE_LINE = 22;
  private static final int TICK_LINE = 22;
  private static final int LEGEND_LINE = 18;
  private static final int KEY_WIDTH = 24;

  /** Paints the page. */
  public Drawing draw(Typeface typeface) {
    Canvas canvas = new Canvas();
    Panel first = panels.get(0);
    int left = leftMargin(typeface);
    int right = Math.max(RIGHT_EDGE, (int) (Frame.noteCount(first.y()) * Frame.NOTE_COLUMN));
    int inRow = Math.min(columns, panels.size());
    int width = (Drawing.WIDTH - left - right - (inRow - 1) * GUTTER) / inRow;
    int header =
        (first.title().isEmpty() ? EDGE : TITLE_LINE)
            + (int) (Frame.noteCount(first.x()) * Frame.LINE);
    int rowHeight = header + panelHeight + TICK_LINE + EDGE;
    int top = paintLegend(canvas, left, typeface);
    for (int i = 0; i < panels.size(); i++) {
      int x = left + i % inRow * (width + GUTTER);
      int y = top + i / inRow * rowHeight + header;
      new Frame(panels.get(i), new Rectangle2D.Double(x, y, width, panelHeight), typeface)
          .paint(canvas, title(i), i % inRow == 0, i + inRow >= panels.size());
    }
    int rows = (panels.size() + inRow - 1) / inRow;
    return canvas.finish(top + rows * rowHeight + TITLE_LINE - EDGE, typeface);
  }

  private String title(int index) {
    String title = panels.get(index).title();
    boolean lettered = panels.size() > 1 && panels.size() <= 26;
    return lettered ? "(" + (char) ('a' + index) + ") " + title : title;
  }

  private int leftMargin(Typeface typeface) {
    double widest =
        panels.stream()
            .flatMap(panel -> Frame.verticalTicks(panel.y(), panelHeight).stream())
            .map(tick -> typeface.shortened(tick.label(), Frame.TEXT, Frame.WIDEST_NAME))
            .mapToDouble(label -> typeface.width(label, Frame.TEXT))
            .max()
            .orElse(0);
    return (int)
        Math.ceil(
            (panels.get(0).y().title().isEmpty() ? EDGE : TITLE_LINE + 2)
                + widest
                + Frame.TICK_GAP);
  }

  /** Returns the height that it takes, on as many lines as it needs. */
  private int paintLegend(Canvas canvas, int left, Typeface typeface) {
    boolean curves = panels.stream().anyMatch(Panel::hasCurves);
    int key = curves ? KEY_WIDTH : Panel.MARKER_SIZE;
    double x = left;
    int bottom = legend.isEmpty() ? 0 : LEGEND_LINE;
    for (Map.Entry<String, Style> entry : legend.entrySet()) {
      String name = typeface.shortened(entry.getKey(), Frame.TEXT, Frame.WIDEST_NAME);
      double width = key + EDGE + typeface.width(name, Frame.TEXT);
      if (x + width > Drawing.WIDTH - EDGE) {
        x = left;
        bottom += LEGEND_LINE;
      }
      double y = bottom - EDGE;
      Style style = entry.getValue();
      if (curves) {
        canvas.line(new Line2D.Double(x, y, x + key, y), style.color(), style.stroke());
      }
      canvas.setColor(style.color());
      style.marker().paint(canvas, x + key / 2.0, y, Panel.MARKER_SIZE);
      canvas.add(new Label(name, x + key + EDGE, y + Frame.BASELINE, Frame.TEXT, Anchor.START));
      x += width + GUTTER;
    }
    return bottom + 2;
  }
}
