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

  Drawing(int height, List<Mark> marks) {
    this.height = height;
    this.marks = List.copyOf(marks);
  }

  int height() {
    return height;
  }

  List<Mark> marks() {
    return marks;
  }
}
