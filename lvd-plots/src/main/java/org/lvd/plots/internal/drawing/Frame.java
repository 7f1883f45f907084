package org.lvd.plots.internal.drawing;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.lvd.plots.internal.drawing.Axis.Tick;
import org.lvd.plots.internal.drawing.Mark.Anchor;
import org.lvd.plots.internal.drawing.Mark.Label;

/** What surrounds one panel at its place on the page: grid, border, ticks, notes and titles. */
record Frame(Panel panel, Rectangle2D area, Typeface typeface) {
  /** Prints at just under 8 points. */
  static final double TEXT = 11;

  static final double TITLE = 12.5;
  static final double NOTE = 10;
  static final double LINE = 12;
  static final double NOTE_COLUMN = 70;
  static final double WIDEST_NAME = 210;
  static final double TICK_GAP = 7;

  /** From the middle of a digit down to the baseline. */
  static final double BASELINE = 0.35 * TEXT;

  private static final Color GRID = new Color(0xE3E3E3);
  private static final Color BORDER = new Color(0x333333);
  private static final double MAJOR_TICK = 4;
  private static final double MINOR_TICK = 2;

  static List<Tick> verticalTicks(Axis axis, double height) {
    return axis.ticks(label -> 1.8 * TEXT / height);
  }

  /** The lines of notes above a panel, or the columns of them to its right. */
  static int noteCount(Axis axis) {
    return axis instanceof CategoryAxis slots
        ? slots.categories().stream().mapToInt(c -> c.notes().size()).max().orElse(0)
        : 0;
  }

  /** Paints the panel. Only the first of a row labels the vertical axis, which the row shares. */
  void paint(Canvas canvas, String title, boolean firstInRow, boolean lastInColumn) {
    List<Tick> across =
        panel.x().ticks(label -> (typeface.width(label, TEXT) + 0.6 * TEXT) / area.getWidth());
    List<Tick> up = verticalTicks(panel.y(), area.getHeight());
    grid(canvas, across, up);
    panel.paint(canvas, area);
    canvas.line(area, BORDER, Style.HAIRLINE);
    tickMarks(canvas, across, up);
    labelAcross(canvas, across);
    up.forEach(tick -> labelUp(canvas, tick, firstInRow));
    double titleY = area.getMinY() - 7 - LINE * noteCount(panel.x());
    canvas.add(
        new Label(
            typeface.shortened(title, TITLE, area.getWidth()),
            area.getMinX(),
            titleY,
            TITLE,
            Anchor.START));
    if (firstInRow) {
      canvas.add(
          new Label(panel.y().title(), TITLE + 2, area.getCenterY(), TITLE, Anchor.MIDDLE, true));
    }
    if (lastInColumn) {
      canvas.add(
          new Label(
              panel.x().title(), area.getCenterX(), area.getMaxY() + 34, TITLE, Anchor.MIDDLE));
    }
  }

  private void grid(Canvas canvas, List<Tick> across, List<Tick> up) {
    for (Tick tick : across) {
      if (panel.x() instanceof LogAxis && !tick.label().isEmpty()) {
        canvas.line(
            new Line2D.Double(x(tick), area.getMinY(), x(tick), area.getMaxY()),
            GRID,
            Style.HAIRLINE);
      }
    }
    for (Tick tick : up) {
      if (!tick.label().isEmpty()) {
        canvas.line(
            new Line2D.Double(area.getMinX(), y(tick), area.getMaxX(), y(tick)),
            GRID,
            Style.HAIRLINE);
      }
    }
  }

  private void tickMarks(Canvas canvas, List<Tick> across, List<Tick> up) {
    for (Tick tick : across) {
      canvas.line(
          new Line2D.Double(x(tick), area.getMaxY(), x(tick), area.getMaxY() + length(tick)),
          BORDER,
          Style.HAIRLINE);
    }
    for (Tick tick : up) {
      canvas.line(
          new Line2D.Double(area.getMinX(), y(tick), area.getMinX() - length(tick), y(tick)),
          BORDER,
          Style.HAIRLINE);
    }
  }

  private void labelAcross(Canvas canvas, List<Tick> ticks) {
    double shrink = panel.x() instanceof CategoryAxis ? shrinkToSlots(ticks) : 1;
    for (Tick tick : ticks) {
      canvas.add(
          new Label(tick.label(), x(tick), area.getMaxY() + 16, TEXT * shrink, Anchor.MIDDLE));
      for (int i = 0; i < tick.notes().size(); i++) {
        double baseline = area.getMinY() - 4 - LINE * (tick.notes().size() - 1 - i);
        canvas.add(new Label(tick.notes().get(i), x(tick), baseline, NOTE * shrink, Anchor.MIDDLE));
      }
    }
  }

  private double shrinkToSlots(List<Tick> ticks) {
    double widest =
        ticks.stream()
            .flatMap(tick -> Stream.concat(Stream.of(tick.label()), tick.notes().stream()))
            .mapToDouble(text -> typeface.width(text, TEXT))
            .max()
            .orElse(1);
    return Math.min(1, area.getWidth() / ticks.size() / widest);
  }

  private void labelUp(Canvas canvas, Tick tick, boolean named) {
    double baseline = y(tick) + BASELINE;
    if (named) {
      canvas.add(
          new Label(
              typeface.shortened(tick.label(), TEXT, WIDEST_NAME),
              area.getMinX() - TICK_GAP,
              baseline,
              TEXT,
              Anchor.END));
    }
    for (int i = 0; i < tick.notes().size(); i++) {
      canvas.add(
          new Label(
              tick.notes().get(i),
              area.getMaxX() + TICK_GAP + i * NOTE_COLUMN,
              baseline,
              NOTE,
              Anchor.START));
    }
  }

  private static double length(Tick tick) {
    return tick.label().isEmpty() ? MINOR_TICK : MAJOR_TICK;
  }

  private double x(Tick tick) {
    return area.getMinX() + area.getWidth() * panel.x().share(tick.value());
  }

  private double y(Tick tick) {
    return area.getMaxY() - area.getHeight() * panel.y().share(tick.value());
  }
}
