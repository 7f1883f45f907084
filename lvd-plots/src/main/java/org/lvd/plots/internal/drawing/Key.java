package org.lvd.plots.internal.drawing;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;

/** One entry of a legend. */
public record Key(String name, Symbol symbol, Style style) {
  private static final int LONG = 22;
  private static final int PATCH_HEIGHT = 9;
  private static final int UPRIGHT_HEIGHT = 12;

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
  void paintSymbol(Canvas canvas, double x, double y) {
    canvas.setColor(style.color());
    if (symbol == Symbol.PATCH) {
      canvas.fill(new Rectangle2D.Double(x, y - PATCH_HEIGHT / 2.0, LONG, PATCH_HEIGHT));
    }
    if (symbol == Symbol.LINE || symbol == Symbol.CURVE) {
      canvas.line(new Line2D.Double(x, y, x + LONG, y), style.color(), style.stroke());
    }
    if (symbol == Symbol.UPRIGHT_LINE) {
      double middle = x + symbolWidth() / 2.0;
      double half = UPRIGHT_HEIGHT / 2.0;
      canvas.line(
          new Line2D.Double(middle, y - half, middle, y + half), style.color(), style.stroke());
    }
    if (symbol == Symbol.MARKER || symbol == Symbol.CURVE) {
      style.marker().paint(canvas, x + symbolWidth() / 2.0, y, Panel.MARKER_SIZE);
    }
  }
}
