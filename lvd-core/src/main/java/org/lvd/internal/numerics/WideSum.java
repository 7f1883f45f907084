package org.lvd.internal.numerics;

/**
 * A sum of non-negative numbers of the form {@code mantissa * 2^exponent}, which cannot underflow.
 * Exponents are whole numbers held in doubles, so they cannot overflow either.
 */
public final class WideSum {
  /** The natural logarithm of 2. */
  public static final double LN_2 = 0.6931471805599453;

  /** A term this many binary places below the sum cannot change it. */
  private static final int NEGLIGIBLE = -80;

  private double mantissa;
  private double exponent;

  /** Returns 2 to the given power, which must lie between -1022 and 1023. */
  public static double powerOfTwo(int power) {
    return Double.longBitsToDouble((long) (power + Double.MAX_EXPONENT) << 52);
  }

  /** Returns {@code value * 2^power} for any power, which may underflow or overflow. */
  public static double scale(double value, long power) {
    return Math.scalb(value, (int) Math.max(Short.MIN_VALUE, Math.min(power, Short.MAX_VALUE)));
  }

  /** Starts again from zero. */
  public WideSum clear() {
    mantissa = 0;
    exponent = 0;
    return this;
  }

  /** Adds {@code value * 2^power}. */
  public WideSum add(double value, double power) {
    if (value == 0) {
      return this;
    }
    int shift = Math.getExponent(value);
    double term = value * powerOfTwo(-shift);
    double gap = power + shift - exponent;
    if (mantissa == 0 || gap > -NEGLIGIBLE) {
      mantissa = term;
      exponent = power + shift;
    } else if (gap >= NEGLIGIBLE) {
      mantissa += term * powerOfTwo((int) gap);
    }
    shift = Math.getExponent(mantissa);
    mantissa *= powerOfTwo(-shift);
    exponent += shift;
    return this;
  }

  /** Returns zero or a number from 1 up to 2. */
  public double mantissa() {
    return mantissa;
  }

  /** Returns the power of two that multiplies the mantissa. */
  public double exponent() {
    return exponent;
  }

  /** Returns the natural logarithm of the sum. */
  public double log() {
    return exponent > Double.MIN_EXPONENT
        ? Math.log(mantissa * powerOfTwo((int) exponent))
        : Math.log(mantissa) + exponent * LN_2;
  }
}
