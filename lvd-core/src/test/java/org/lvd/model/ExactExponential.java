package org.lvd.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Transition matrices by definition: the Taylor series of exp(Qt), to sixty digits. */
final class ExactExponential {
  private static final MathContext DIGITS = new MathContext(60);

  private ExactExponential() {}

  static double[] of(double[] exchangeabilities, double[] frequencies, double length) {
    int states = frequencies.length;
    BigDecimal[] rates = rateMatrix(exchangeabilities, frequencies);
    double norm = Arrays.stream(rates).mapToDouble(rate -> rate.abs().doubleValue()).sum();
    int squarings = Math.max(0, Math.getExponent(norm * length) + 4);
    BigDecimal step = new BigDecimal(Math.scalb(length, -squarings));
    BigDecimal[] term = new BigDecimal[states * states];
    Arrays.setAll(term, entry -> entry % (states + 1) == 0 ? BigDecimal.ONE : BigDecimal.ZERO);
    BigDecimal[] sum = term.clone();
    for (int order = 1; order <= 24; order++) {
      BigDecimal factor = step.divide(BigDecimal.valueOf(order), DIGITS);
      term = product(term, rates, states);
      for (int entry = 0; entry < term.length; entry++) {
        term[entry] = term[entry].multiply(factor, DIGITS);
        sum[entry] = sum[entry].add(term[entry], DIGITS);
      }
    }
    for (; squarings > 0; squarings--) {
      sum = product(sum, sum, states);
    }
    return Arrays.stream(sum).mapToDouble(BigDecimal::doubleValue).toArray();
  }

  private static BigDecimal[] rateMatrix(double[] exchangeabilities, double[] frequencies) {
    int states = frequencies.length;
    BigDecimal[] rates = new BigDecimal[states * states];
    Arrays.fill(rates, BigDecimal.ZERO);
    BigDecimal flow = BigDecimal.ZERO;
    BigDecimal total = BigDecimal.ZERO;
    for (int from = 0; from < states; from++) {
      total = total.add(new BigDecimal(frequencies[from]));
      for (int to = 0; to < states; to++) {
        if (to != from) {
          int low = Math.min(from, to);
          int pair = low * states - low * (low + 1) / 2 + Math.abs(to - from) - 1;
          BigDecimal rate =
              new BigDecimal(exchangeabilities[pair]).multiply(new BigDecimal(frequencies[to]));
          rates[from * states + to] = rate;
          rates[from * states + from] = rates[from * states + from].subtract(rate);
          flow = flow.add(rate.multiply(new BigDecimal(frequencies[from])));
        }
      }
    }
    BigDecimal mean = flow.divide(total, DIGITS);
    return Arrays.stream(rates).map(rate -> rate.divide(mean, DIGITS)).toArray(BigDecimal[]::new);
  }

  private static BigDecimal[] product(BigDecimal[] left, BigDecimal[] right, int states) {
    BigDecimal[] product = new BigDecimal[states * states];
    for (int entry = 0; entry < product.length; entry++) {
      BigDecimal sum = BigDecimal.ZERO;
      for (int via = 0; via < states; via++) {
        sum =
            sum.add(
                left[entry / states * states + via].multiply(right[via * states + entry % states]));
      }
      product[entry] = sum.round(DIGITS);
    }
    return product;
  }
}
