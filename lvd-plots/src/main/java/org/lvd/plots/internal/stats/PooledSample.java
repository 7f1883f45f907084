package org.lvd.plots.internal.stats;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The values of several cells, in which the cells weigh equally however many values each has. If
 * all have equally many, its summaries are those of {@link Sample}.
 */
public final class PooledSample {
  private record Weighted(double value, double weight) {}

  private final List<double[]> cells;
  private final List<Weighted> sorted;
  private final double totalWeight;

  /** Pools at least one cell, none of them empty. */
  public PooledSample(Collection<double[]> cells) {
    this.cells = cells.stream().map(double[]::clone).toList();
    double most = cells.stream().mapToInt(cell -> cell.length).max().orElseThrow();
    sorted =
        cells.stream()
            .flatMap(
                cell ->
                    Arrays.stream(cell).mapToObj(value -> new Weighted(value, most / cell.length)))
            .sorted(
                Comparator.comparingDouble(Weighted::value).thenComparingDouble(Weighted::weight))
            .toList();
    totalWeight = most * cells.size();
  }

  /** A single cell. */
  public static PooledSample of(double... values) {
    return new PooledSample(List.<double[]>of(values));
  }

  /** In ascending order. */
  public DoubleStream values() {
    return sorted.stream().mapToDouble(Weighted::value);
  }

  /** The same cells, with a function applied to each value. */
  public PooledSample map(DoubleUnaryOperator function) {
    return new PooledSample(
        cells.stream().map(cell -> Arrays.stream(cell).map(function).toArray()).toList());
  }

  /** The mean of the cells' means. */
  public double mean() {
    return Sample.mean(cells.stream().mapToDouble(Sample::mean).sorted().toArray());
  }

  /** The mean of a function of the values. */
  double meanOf(DoubleUnaryOperator function) {
    return sorted.stream().mapToDouble(one -> one.weight * function.applyAsDouble(one.value)).sum()
        / totalWeight;
  }

  /** The value with half of the weight on each side. */
  public double median() {
    return percentile(50);
  }

  /** Interpolates between neighbours, which stand as far apart as the mean of their weights. */
  public double percentile(double percent) {
    Weighted last = sorted.get(sorted.size() - 1);
    double ahead = percent / 100 * (totalWeight - (sorted.get(0).weight + last.weight) / 2);
    for (int i = 1; i < sorted.size(); i++) {
      Weighted low = sorted.get(i - 1);
      Weighted high = sorted.get(i);
      double gap = (low.weight + high.weight) / 2;
      if (ahead < gap) {
        return low.value + ahead / gap * (high.value - low.value);
      }
      ahead -= gap;
    }
    return last.value;
  }

  /** Kish's: the number of equally weighted values whose mean would be as precise. */
  double effectiveSize() {
    return totalWeight
        * totalWeight
        / sorted.stream().mapToDouble(one -> one.weight * one.weight).sum();
  }

  /** The standard deviation, which is zero for a single value. */
  double deviation() {
    double mean = mean();
    double size = effectiveSize();
    return size > 1 ? Math.sqrt(meanOf(x -> (x - mean) * (x - mean)) * size / (size - 1)) : 0;
  }
}
