package org.lvd.search.internal.score;

/**
 * Arithmetic on rows of one value per pattern. The loops are so plain that the JIT turns them into
 * vector code, and they give the same bits on every machine.
 */
final class Rows {
  /** Added to every product, so that no likelihood is zero and few numbers are subnormal. */
  static final float FLOOR = 0x1p-24f;

  private Rows() {}

  static void multiply(float[] one, float[] other, float[] out) {
    for (int at = 0; at < out.length; at++) {
      out[at] = one[at] * other[at];
    }
  }

  static void multiply(float[] one, float[] other, float[] scale, float[] out) {
    for (int at = 0; at < out.length; at++) {
      out[at] = one[at] * other[at] * scale[at] + FLOOR;
    }
  }

  /** Adds the products of two pairs of rows. */
  static void addProducts(float[] a, float[] b, float[] c, float[] d, float[] out) {
    for (int at = 0; at < out.length; at++) {
      out[at] += a[at] * b[at] + c[at] * d[at];
    }
  }

  static void scale(float factor, float[] row, float[] out) {
    for (int at = 0; at < out.length; at++) {
      out[at] = factor * row[at];
    }
  }

  /** Divides a row by another in place. */
  static void divide(float[] row, float[] by) {
    for (int at = 0; at < row.length; at++) {
      row[at] /= by[at];
    }
  }

  /**
   * Writes a weighted sum of rows, whose number is a multiple of four.
   *
   * @param adds whether the sum is added to what the result holds
   */
  static void combine(float[] weights, int first, float[][] rows, boolean adds, float[] out) {
    for (int row = 0; row < rows.length; row += 4) {
      if (adds || row > 0) {
        addFour(weights, first + row, rows, row, out);
      } else {
        setFour(weights, first, rows, out);
      }
    }
  }

  private static void setFour(float[] weights, int first, float[][] rows, float[] out) {
    float p = weights[first];
    float q = weights[first + 1];
    float r = weights[first + 2];
    float s = weights[first + 3];
    float[] a = rows[0];
    float[] b = rows[1];
    float[] c = rows[2];
    float[] d = rows[3];
    for (int at = 0; at < out.length; at++) {
      out[at] = p * a[at] + q * b[at] + r * c[at] + s * d[at];
    }
  }

  private static void addFour(float[] weights, int first, float[][] rows, int row, float[] out) {
    float p = weights[first];
    float q = weights[first + 1];
    float r = weights[first + 2];
    float s = weights[first + 3];
    float[] a = rows[row];
    float[] b = rows[row + 1];
    float[] c = rows[row + 2];
    float[] d = rows[row + 3];
    for (int at = 0; at < out.length; at++) {
      out[at] += p * a[at] + q * b[at] + r * c[at] + s * d[at];
    }
  }
}
