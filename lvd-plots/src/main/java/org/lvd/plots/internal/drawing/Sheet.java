package org.lvd.plots.internal.drawing;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/**
 * A figure as wide as a journal's two columns: a legend, panels in rows, and a footnote. It also
 * names the slots of category axes, which XChart's XY charts lack. Lengths are in pixels.
 *
 * @param footnote what a reader needs who has the figure without its caption, or nothing
 */
public record Sheet(
    List<Panel> panels, int columns, int plotHeight, List<Key> legend, String footnote) {
  static final int WIDTH = 2160;
  static final int PIXELS_PER_MILLIMETRE = 12;

  /** Round each chart, for the labels that overhang its plot. */
  static final int PADDING = 30;

  private static final int GAP = 18;
  private static final int LINE = 54;
  private static final int TICK_LABELS = 155;
  private static final int WIDEST_NAME = 600;
  private static final int NOTE_COLUMN = 210;

  /** A sheet without a footnote. */
  public Sheet(List<Panel> panels, int columns, int plotHeight, List<Key> legend) {
    this(panels, columns, plotHeight, legend, "");
  }

  /** For painting that only finds where things go. */
  static Graphics2D scratch() {
    return new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
  }

  /** Paints the page, and returns its height. */
  int paint(Graphics2D g) {
    Panel first = panels.get(0);
    int inRow = Math.min(columns, panels.size());
    Axis side = first.y();
    int names =
        (int)
                side.categories().stream()
                    .mapToDouble(one -> Lettering.TEXT.width(name(one)))
                    .max()
                    .orElse(LINE)
            + GAP / 2;
    int right = side.noteCount() == 0 ? GAP : NOTE_COLUMN * (stacksNotes() ? 1 : side.noteCount());
    int width = (WIDTH - names - right) / inRow;
    int top = paintLegend(g);
    for (int start = 0; start < panels.size(); start += inRow) {
      List<Panel> row = panels.subList(start, Math.min(start + inRow, panels.size()));
      boolean titlesFoot =
          start + 2 * inRow > panels.size()
              || !row.get(0).x().title().equals(panels.get(start + inRow).x().title());
      int foot = titlesFoot ? 2 * LINE : LINE - 8;
      top += (first.title().isEmpty() ? 0 : LINE - GAP) + first.x().noteCount() * Lettering.LINE;
      for (int column = 0; column < row.size(); column++) {
        Panel panel = row.get(column);
        // The first panel's title for its vertical axis stands in the margin.
        int margin = column == 0 && !side.isNamed() ? names : 0;
        boolean titlesSide =
            column == 0 || !panel.y().title().equals(row.get(column - 1).y().title());
        int x = names + column * width - margin;
        g.translate(x, top);
        Rectangle2D plot =
            panel.paint(
                g,
                width + margin,
                plotHeight + 2 * PADDING + (panel.x().isNamed() ? 0 : foot),
                side.isNamed() ? 0 : TICK_LABELS + margin,
                titlesFoot,
                titlesSide);
        String title =
            Lettering.TITLE.shortened(title(start + column), plot.getWidth() + 2 * PADDING);
        Lettering.TITLE.write(
            g,
            List.of(title),
            plot.getX(),
            plot.getY() - 32 - panel.x().noteCount() * Lettering.LINE,
            0);
        nameColumns(g, panel, plot, titlesFoot);
        nameRows(g, panel, plot, column == 0);
        g.translate(-x, -top);
      }
      top += plotHeight + 2 * PADDING + foot - GAP / 2;
    }
    List<String> lines = Lettering.NOTE.wrapped(footnote, WIDTH - 2 * GAP);
    Lettering.NOTE.write(g, lines, GAP, top + GAP + lines.size() * Lettering.LINE / 2.0, 0);
    return top + lines.size() * Lettering.LINE + (lines.isEmpty() ? GAP : 2 * GAP);
  }

  /** Names the last slot, and as many others as have room. */
  private static void nameColumns(Graphics2D g, Panel panel, Rectangle2D plot, boolean titled) {
    List<Axis.Category> slots = panel.x().categories();
    double widest =
        slots.stream().mapToDouble(one -> Lettering.TEXT.width(one.name())).max().orElse(0);
    int step = (int) Math.ceil((widest + 3 * GAP) * slots.size() / plot.getWidth());
    for (int i = slots.size() - 1; i >= 0; i -= step) {
      Axis.Category slot = slots.get(i);
      double half = Lettering.TEXT.width(slot.name()) / 2;
      Lettering.TEXT.write(
          g,
          List.of(slot.name()),
          Math.min(panel.across(i), plot.getMaxX() + PADDING - half),
          plot.getMaxY() + 34,
          0.5);
      Lettering.NOTE.write(
          g,
          slot.notes(),
          panel.across(i),
          plot.getY() - 4 - slot.notes().size() * Lettering.LINE / 2.0,
          0.5);
    }
    if (titled && panel.x().isNamed()) {
      Lettering.TITLE.write(
          g, List.of(panel.x().title()), plot.getCenterX(), plot.getMaxY() + 34 + LINE, 0.5);
    }
  }

  private void nameRows(Graphics2D g, Panel panel, Rectangle2D plot, boolean isFirst) {
    List<Axis.Category> slots = panel.y().categories();
    for (int i = 0; isFirst && i < slots.size(); i++) {
      List<String> notes = slots.get(i).notes();
      Lettering.TEXT.write(g, List.of(name(slots.get(i))), plot.getX() - GAP, panel.up(i), 1);
      Lettering.NOTE.write(
          g,
          stacksNotes() ? notes : List.of(String.join(",  ", notes)),
          plot.getMaxX() + GAP,
          panel.up(i),
          0);
    }
  }

  private boolean stacksNotes() {
    Axis side = panels.get(0).y();
    return side.noteCount() * Lettering.LINE * side.categories().size() <= plotHeight;
  }

  private static String name(Axis.Category row) {
    return Lettering.TEXT.shortened(row.name(), WIDEST_NAME);
  }

  private String title(int index) {
    boolean lettered = panels.size() > 1 && panels.size() <= 26;
    return (lettered ? "(" + (char) ('a' + index) + ") " : "") + panels.get(index).title();
  }

  /** Returns the height that it takes, on as many lines as it needs. */
  private int paintLegend(Graphics2D g) {
    double x = GAP;
    int bottom = legend.isEmpty() ? 0 : LINE;
    for (Key key : legend) {
      String name = Lettering.TEXT.shortened(key.name(), WIDEST_NAME);
      double width = key.symbolWidth() + GAP + Lettering.TEXT.width(name);
      if (x + width > WIDTH - GAP) {
        x = GAP;
        bottom += LINE;
      }
      key.paintSymbol(g, x, bottom - GAP);
      Lettering.TEXT.write(g, List.of(name), x + key.symbolWidth() + GAP, bottom - GAP, 0);
      x += width + 2.5 * GAP;
    }
    return bottom + 6;
  }
}
