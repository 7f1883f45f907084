package org.lvd.plots.internal.drawing;

import java.util.List;

/** A finished page: marks in painting order, ready for any file format. */
public final class Drawing {
  /** Every page is this many units wide, which prints as a journal's two columns. */
  static final int WIDTH = 720;

  static final double UNITS_PER_MILLIMETRE = 4;
  static final double UNITS_PER_INCH = 25.4 * UNITS_PER_MILLIMETRE;

  private final int height;
  private final List<Mark> marks;
  private final Typeface typeface;

  Drawing(int height, List<Mark> marks, Typeface typeface) {
    this.typeface = typeface;
    this.height = height;
    this.marks = List.copyOf(marks);
  }

  Typeface typeface() {
    return typeface;
  }

  int height() {
    return height;
  }

  List<Mark> marks() {
    return marks;
  }
}
