package org.lvd.plots.internal.drawing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.knowm.xchart.style.markers.Marker;

/** A marker that is an outline, and so stands out among XChart's solid ones. */
final class Outlined extends Marker {
  private final Shape shape;
  private final boolean opaque;

  private Outlined(Shape shape, boolean opaque) {
    this.shape = shape;
    this.opaque = opaque;
  }

  /** Goes round another marker. */
  static Outlined ring() {
    return new Outlined(new Ellipse2D.Double(-16, -16, 32, 32), false);
  }

  /** XChart's own cross and plus are too thin for print. */
  static Outlined cross(double angle) {
    Path2D arms = new Path2D.Double(new Line2D.Double(-11, 0, 11, 0));
    arms.append(new Line2D.Double(0, -11, 0, 11), false);
    return new Outlined(
        AffineTransform.getRotateInstance(angle).createTransformedShape(arms), false);
  }

  /** White inside, to show on top of a violin or of dots. */
  static Outlined diamond() {
    return new Outlined(
        AffineTransform.getRotateInstance(Math.PI / 4)
            .createTransformedShape(new Rectangle2D.Double(-9, -9, 18, 18)),
        true);
  }

  @Override
  public void paint(Graphics2D g, double x, double y, int size) {
    Shape placed = AffineTransform.getTranslateInstance(x, y).createTransformedShape(shape);
    Color color = g.getColor();
    if (opaque) {
      g.setColor(Color.WHITE);
      g.fill(placed);
      g.setColor(color);
    }
    g.setStroke(Style.stroke(3.6f));
    g.draw(placed);
  }
}
