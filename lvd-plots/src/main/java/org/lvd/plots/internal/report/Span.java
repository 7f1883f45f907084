package org.lvd.plots.internal.report;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.lvd.plots.internal.claims.Verdict;
import org.lvd.plots.internal.data.PairedRatio;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.text.Words;

/**
 * Words with a meaning that the template knows how to show. Whatever it is given stays text: a
 * string, a span, or a list of either.
 *
 * @param detail a link's target, or an estimate's interval
 */
public record Span(String kind, String text, String detail) {
  static Span link(String text, String id) {
    return new Span("link", text, id);
  }

  static Span code(String text) {
    return new Span("code", text, "");
  }

  static Span note(String text) {
    return new Span("note", text, "");
  }

  static Span verdict(Verdict verdict) {
    return new Span("verdict", verdict.label(), "");
  }

  /** A value with its 95% interval. */
  static Object estimate(Interval estimate, DoubleFunction<String> number) {
    String interval =
        estimate.hasEnds()
            ? number.apply(estimate.low()) + " to " + number.apply(estimate.high())
            : "no interval";
    return Double.isNaN(estimate.value())
        ? Words.ABSENT
        : new Span("estimate", number.apply(estimate.value()), interval);
  }

  static Object ratio(Optional<PairedRatio> ratio) {
    return ratio.map(one -> estimate(one.interval(), Words::measured)).orElse(Words.ABSENT);
  }
}
