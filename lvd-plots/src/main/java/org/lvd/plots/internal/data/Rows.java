package org.lvd.plots.internal.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Selects and groups rows in an order that does not depend on the order of the file. */
public final class Rows {
  /** The paper's tree shapes, from balanced to unbalanced. */
  public static final List<String> SHAPES =
      List.of("yule", "beta-critical", "uniform", "caterpillar");

  private Rows() {}

  /** The rows that pass a test. */
  public static <T> List<T> where(List<T> rows, Predicate<T> test) {
    return rows.stream().filter(test).toList();
  }

  /** Groups in ascending order of their keys. */
  public static <T, K extends Comparable<K>> NavigableMap<K, List<T>> by(
      List<T> rows, Function<T, K> key) {
    return rows.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
  }

  /** Groups in the paper's order of shapes, then any others by name. */
  public static <T> Map<String, List<T>> byShape(List<T> rows, Function<T, String> shape) {
    return by(rows, shape, SHAPES);
  }

  /** Groups in the order given, then any others by name. */
  public static <T> Map<String, List<T>> by(
      List<T> rows, Function<T, String> name, List<String> first) {
    Map<String, List<T>> groups = by(rows, name);
    Map<String, List<T>> ordered = new LinkedHashMap<>();
    for (String key : first) {
      List<T> group = groups.get(key);
      if (group != null) {
        ordered.put(key, group);
      }
    }
    ordered.putAll(groups);
    return ordered;
  }

  /** One measure of each row, in ascending order. */
  public static <T> double[] values(List<T> rows, ToDoubleFunction<T> measure) {
    return rows.stream().mapToDouble(measure).sorted().toArray();
  }
}
