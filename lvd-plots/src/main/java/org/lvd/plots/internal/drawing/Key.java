package org.lvd.plots.internal.drawing;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;

/** One entry of a legend. */
public record Key(String name, Symbol symbol, Style style) {
  private static final int LONG = 66;
  private static final int PATCH_HEIGHT = 27;
  private static final int UPRIGHT_HEIGHT = 36;

  /** How the series is drawn. */
  public enum Symbol {
    MARKER,
    LINE,
    UPRIGHT_LINE,
    CURVE,
    PATCH
  }

  /** A marker for each series, in their order. */
  public static List<Key> markers(Map<String, Style> series) {
    return series.entrySet().stream()
        .map(one -> new Key(one.getKey(), Symbol.MARKER, one.getValue()))
        .toList();
  }

  int symbolWidth() {
    return symbol == Symbol.MARKER || symbol == Symbol.UPRIGHT_LINE ? Panel.MARKER_SIZE : LONG;
  }

  /** Paints the symbol from its left end. */
  void paintSymbol(Graphics2D g, double x, double y) {
    double middle = x + symbolWidth() / 2.0;
    g.setColor(style.color());
    g.setStroke(style.stroke());
    switch (symbol) {
      case PATCH -> g.fill(new Rectangle2D.Double(x, y - PATCH_HEIGHT / 2.0, LONG, PATCH_HEIGHT));
      case UPRIGHT_LINE ->
          g.draw(
              new Line2D.Double(
                  middle, y - UPRIGHT_HEIGHT / 2.0, middle, y + UPRIGHT_HEIGHT / 2.0));
      case LINE, CURVE -> g.draw(new Line2D.Double(x, y, x + LONG, y));
      case MARKER -> {}
    }
    if (symbol == Symbol.MARKER || symbol == Symbol.CURVE) {
      style.marker().paint(g, middle, y, Panel.MARKER_SIZE);
    }
  }
}
