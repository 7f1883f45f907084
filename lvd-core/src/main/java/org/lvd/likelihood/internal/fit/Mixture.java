package org.lvd.likelihood.internal.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Classes of sites, from the slowest to the fastest. Splitting and merging keep the mean rate, so
 * the branch lengths stay right.
 */
record Mixture(List<Sites> classes) {
  /** A share of the sites, with their rate. */
  record Sites(double rate, double weight) {}

  /** A class that no slope leads to: a few of the fastest sites, at a multiple of their rate. */
  enum Regrouping {
    FAST_SITES(0.1, 5),
    HOT_SPOTS(0.02, 25);

    private final double share;
    private final double factor;

    Regrouping(double share, double factor) {
      this.share = share;
      this.factor = factor;
    }
  }

  Mixture {
    classes = classes.stream().sorted(Comparator.comparingDouble(Sites::rate)).toList();
  }

  private int size() {
    return classes.size();
  }

  /** Returns as many classes, of which one is new. */
  Mixture regrouped(Regrouping regrouping) {
    return merged().split(size() - 2, regrouping.share, regrouping.factor);
  }

  /** Returns this mixture with a share of one class's sites at a multiple of its rate. */
  private Mixture split(int at, double share, double factor) {
    List<Sites> more = new ArrayList<>(classes);
    Sites whole = more.remove(at);
    more.add(new Sites(whole.rate * factor, whole.weight * share));
    more.add(
        new Sites(whole.rate * (1 - share * factor) / (1 - share), whole.weight * (1 - share)));
    return new Mixture(more);
  }

  /** Returns so many classes. Unless they are fewer, the distribution of rates is the same. */
  Mixture resized(int count) {
    Mixture sized = this;
    while (sized.size() > count) {
      sized = sized.merged();
    }
    while (sized.size() < count) {
      Sites busiest =
          Collections.max(
              sized.classes, Comparator.comparingDouble(each -> each.rate * each.weight));
      sized = sized.split(sized.classes.indexOf(busiest), 0.5, 1);
    }
    return sized;
  }

  /** Returns this mixture with one class for the two that are hardest to tell apart. */
  private Mixture merged() {
    int at =
        Collections.min(
            IntStream.range(0, size() - 1).boxed().toList(),
            Comparator.comparingDouble(this::distanceToNext));
    List<Sites> fewer = new ArrayList<>(classes);
    Sites slow = fewer.remove(at);
    Sites fast = fewer.remove(at);
    double weight = slow.weight + fast.weight;
    fewer.add(new Sites((slow.rate * slow.weight + fast.rate * fast.weight) / weight, weight));
    return new Mixture(fewer);
  }

  /** Ward's distance, in the square roots of the rates, where counts have equal noise. */
  private double distanceToNext(int at) {
    Sites slow = classes.get(at);
    Sites fast = classes.get(at + 1);
    double gap = Math.sqrt(fast.rate) - Math.sqrt(slow.rate);
    return gap * gap * slow.weight * fast.weight / (slow.weight + fast.weight);
  }
}
