package org.lvd.plots.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import org.lvd.plots.internal.text.Markup;

/** One thing on a page. Coordinates run right and down from the top left corner. */
sealed interface Mark {
  /** A filled shape. */
  record Area(Shape shape, Color color) implements Mark {}

  /** A stroked shape, with round joins and flat ends. */
  record Line(Shape shape, Color color, BasicStroke stroke) implements Mark {}

  /**
   * A line of black text whose baseline passes through the point.
   *
   * @param vertical whether it reads upwards
   */
  record Label(String text, double x, double y, double size, Anchor anchor, boolean vertical)
      implements Mark {
    public Label {
      text = Markup.printable(text);
    }

    Label(String text, double x, double y, double size, Anchor anchor) {
      this(text, x, y, size, anchor, false);
    }

    /** Moves text of this width from the origin to its place. */
    AffineTransform placement(double width) {
      AffineTransform placement = AffineTransform.getTranslateInstance(x, y);
      placement.quadrantRotate(vertical ? -1 : 0);
      placement.translate(-width * anchor.share, 0);
      return placement;
    }
  }

  /** The part of a label that lies at its point. */
  enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    private final double share;

    Anchor(double share) {
      this.share = share;
    }
  }
}
