package org.lvd.model.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The sets of amino-acid frequencies C10 to C60. Each is a resource that starts with its source.
 */
public final class PublishedProfiles {
  /** IQ-TREE raises a lower weight of a profile to this, before it normalises the weights. */
  public static final double FLOOR = 0.001;

  private static final Pattern PROFILE = Pattern.compile("(?i)C([1-6]0)pi([1-9]\\d?)");
  private static final int ROW = 1 + ProteinMatrix.STATES;
  private static final double ROUNDING = 1e-15;
  private static final Map<String, double[]> LOADED = new ConcurrentHashMap<>();

  private PublishedProfiles() {}

  /** Returns the number of profiles in a set such as C20. */
  public static int size(String set) {
    return Integer.parseInt(set.substring(1));
  }

  /** Returns the frequencies that have a name such as C20pi7. */
  public static Optional<double[]> profile(String name) {
    Matcher parts = PROFILE.matcher(name);
    if (!parts.matches() || Integer.parseInt(parts.group(2)) > Integer.parseInt(parts.group(1))) {
      return Optional.empty();
    }
    int end = ROW * Integer.parseInt(parts.group(2));
    return Optional.of(Arrays.copyOfRange(numbers("C" + parts.group(1)), end - ROW + 1, end));
  }

  /** Returns a set's weights as IQ-TREE has them, which raises one of C60 to the {@link #FLOOR}. */
  public static double[] weights(String set) {
    double[] numbers = numbers(set);
    return IntStream.range(0, size(set))
        .mapToDouble(at -> Math.max(numbers[at * ROW], FLOOR))
        .toArray();
  }

  /** Tells whether shares of 1 are a set's own. */
  public static boolean areWeightsOf(String set, double[] shares) {
    double[] own = Values.normalised(weights(set));
    return own.length == shares.length
        && IntStream.range(0, own.length).allMatch(at -> Math.abs(own[at] - shares[at]) < ROUNDING);
  }

  /** Returns weights in the same ratios, of which no positive one is below the {@link #FLOOR}. */
  public static double[] aboveFloor(double[] weights) {
    double least = Arrays.stream(weights).filter(each -> each > 0).min().orElse(1);
    double factor = Math.pow(10, Math.max(0, Math.ceil(Math.log10(FLOOR / least))));
    return Arrays.stream(weights).map(each -> each * factor).toArray();
  }

  private static double[] numbers(String set) {
    return LOADED.computeIfAbsent(set, name -> PublishedMatrices.numbers("profiles/" + name));
  }
}
