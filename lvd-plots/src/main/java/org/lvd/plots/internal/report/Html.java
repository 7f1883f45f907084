package org.lvd.plots.internal.report;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.lvd.plots.internal.claims.Check;
import org.lvd.plots.internal.claims.Verdict;
import org.lvd.plots.internal.data.PairedRatio;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.text.Markup;
import org.lvd.plots.internal.text.Words;

/** Finished markup. Any other object that is put into an element is escaped, and so stays text. */
record Html(String markup) {
  static final Html NONE = new Html("");
  static final Html BLANK = new Html(Words.ABSENT);

  /** Joins markup, text, and collections of either. */
  static Html of(Object... parts) {
    StringBuilder markup = new StringBuilder();
    for (Object part : parts) {
      if (part instanceof Collection<?> several) {
        markup.append(of(several.toArray()).markup);
      } else {
        markup.append(part instanceof Html html ? html.markup : Markup.escape(part.toString()));
      }
    }
    return new Html(markup.toString());
  }

  static Html element(String tag, Object... content) {
    return enclose(tag, "", content);
  }

  /** An element with one attribute. */
  static Html marked(String tag, String attribute, String value, Object... content) {
    return enclose(tag, " " + attribute + "=\"" + Markup.escape(value) + "\"", content);
  }

  static Html section(String id, String title, Object... content) {
    return marked("section", "id", id, element("h2", title), of(content));
  }

  static Html list(List<?> items) {
    return items.isEmpty()
        ? NONE
        : element("ul", items.stream().map(item -> element("li", item)).toList());
  }

  /** Each cell carries its heading, for screens too narrow for columns. */
  static Html table(List<String> headings, List<List<?>> rows) {
    if (rows.isEmpty()) {
      return NONE;
    }
    Html head =
        element(
            "tr", headings.stream().map(heading -> marked("th", "scope", "col", heading)).toList());
    return element(
        "table",
        element("thead", head),
        element("tbody", rows.stream().map(row -> row(headings, row)).toList()));
  }

  /** A value with its 95% interval. */
  static Html estimate(Interval estimate, DoubleFunction<String> number) {
    if (Double.isNaN(estimate.value())) {
      return BLANK;
    }
    String interval =
        estimate.hasEnds()
            ? "(" + number.apply(estimate.low()) + " to " + number.apply(estimate.high()) + ")"
            : "(no interval)";
    return of(element("strong", number.apply(estimate.value())), " ", element("small", interval));
  }

  static Html ratio(Optional<PairedRatio> ratio) {
    return ratio.map(one -> estimate(one.interval(), Words::measured)).orElse(BLANK);
  }

  static Html verdict(Verdict verdict) {
    return marked("span", "data-verdict", verdict.label(), verdict.label());
  }

  /** With the reason, if it is inconclusive. */
  static Html verdict(Check check) {
    return of(
        verdict(check.verdict()),
        check.doubt().map(doubt -> of(" ", element("em", doubt.reason()))).orElse(NONE));
  }

  private static Html row(List<String> headings, List<?> cells) {
    return element(
        "tr",
        marked("th", "scope", "row", cells.get(0)),
        IntStream.range(1, cells.size())
            .mapToObj(i -> cell(headings.get(i), of(cells.get(i))))
            .toList());
  }

  /** A blank cell has no heading, so that a narrow screen can leave it out. */
  private static Html cell(String heading, Html content) {
    return content.equals(BLANK)
        ? element("td", content)
        : marked("td", "data-heading", heading, element("span", content));
  }

  private static Html enclose(String tag, String attributes, Object... content) {
    boolean block = Set.of("section", "p", "tr", "li", "figure", "table").contains(tag);
    return new Html(
        "<" + tag + attributes + ">" + of(content).markup + "</" + tag + ">" + (block ? "\n" : ""));
  }
}
