package org.lvd.plots.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * How one series looks. The colours are Okabe and Ito's, which colour-blind readers tell apart, and
 * each has a marker of its own for print in grey.
 */
public record Style(Color color, Marker marker, BasicStroke stroke) {
  static final BasicStroke HAIRLINE = stroke(1.8f);
  static final BasicStroke SOLID = stroke(4.8f);

  /** A ratio of 1. */
  public static final Style NO_GAIN =
      new Style(new Color(0xD7191C), SeriesMarkers.NONE, dashed(3.3f, 15, 10));

  /** A range that the paper gives. */
  public static final Style PAPER_RANGE = new Style(new Color(0xDADADA), SeriesMarkers.NONE, SOLID);

  /** A single number that the paper gives. */
  public static final Style PAPER_VALUE =
      new Style(new Color(0x555555), SeriesMarkers.NONE, dashed(5.4f, 5.4f, 4.8f));

  /** A slope to hold a curve against. */
  public static final Style GUIDE =
      new Style(new Color(0x999999), SeriesMarkers.NONE, stroke(2.7f));

  /** A ring round a point that calls for attention. */
  public static final Style ALARM = new Style(NO_GAIN.color(), Outlined.ring(), SOLID);

  private static final List<Style> PALETTE =
      List.of(
          new Style(new Color(0x0072B2), SeriesMarkers.CIRCLE, SOLID),
          new Style(new Color(0x009E73), SeriesMarkers.SQUARE, SOLID),
          new Style(new Color(0xE69F00), SeriesMarkers.TRIANGLE_UP, SOLID),
          new Style(new Color(0xCC79A7), SeriesMarkers.DIAMOND, SOLID),
          new Style(new Color(0x56B4E9), SeriesMarkers.TRIANGLE_DOWN, SOLID),
          new Style(Color.BLACK, Outlined.cross(Math.PI / 4), SOLID),
          new Style(new Color(0xD55E00), Outlined.cross(0), SOLID));

  /** The style at this place in the palette, which starts again when it runs out. */
  public static Style numbered(int index) {
    return PALETTE.get(index % PALETTE.size());
  }

  /** The same style for a name in every figure, if it is one of those known. */
  public static Style of(String name, List<String> known, Collection<String> present) {
    return numbered(
        Stream.concat(known.stream(), present.stream()).distinct().toList().indexOf(name));
  }

  /** The balanced decomposition in blue, and pruning in grey with a broken line. */
  public static Style ofDecomposition(String name) {
    return name.equals("lvd")
        ? numbered(0)
        : new Style(new Color(0x555555), SeriesMarkers.SQUARE, dashed(4.8f, 15, 7.5f));
  }

  /** The same, for points that lie on top of each other. */
  public Style faint() {
    return new Style(tint(120), marker, stroke);
  }

  Color tint(int alpha) {
    return new Color(color.getRed(), color.getGreen(), color.getBlue(), alpha);
  }

  static BasicStroke stroke(float width) {
    return new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  static BasicStroke dashed(float width, float... dashes) {
    return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
  }
}
