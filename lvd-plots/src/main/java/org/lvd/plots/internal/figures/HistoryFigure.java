package org.lvd.plots.internal.figures;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lvd.plots.internal.data.GateMeasure;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.drawing.Axis;
import org.lvd.plots.internal.drawing.Key;
import org.lvd.plots.internal.drawing.Panel;
import org.lvd.plots.internal.drawing.Sheet;
import org.lvd.plots.internal.drawing.Style;
import org.lvd.plots.internal.text.Words;

/**
 * The gate's checks in order of time. Each measure has two panels: the ratio that the gate judged,
 * and the value itself, which shows a drift of many small steps.
 */
public final class HistoryFigure {
  private static final int MOST_CHECKS = 100;
  private static final int MOST_MEASURES = 30;
  private static final int PANEL_HEIGHT = 315;
  private static final int COMMIT_DIGITS = 7;
  private static final double SPREAD = 0.6;

  private final Map<Check, Integer> slots = new HashMap<>();
  private final Axis axis;
  private final List<String> subjects;

  /** One run of the gate. */
  private record Check(Instant time, String commit, String against, String machine) {
    static Check of(GateMeasure row) {
      return new Check(row.time(), row.commit(), row.against(), row.machine());
    }

    String label() {
      return commit.substring(0, Math.min(commit.length(), COMMIT_DIGITS))
          + (commit.endsWith("-dirty") ? "-dirty" : "");
    }

    LocalDate day() {
      return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }
  }

  private HistoryFigure(List<Check> checks, List<GateMeasure> rows) {
    checks.forEach(check -> slots.put(check, slots.size()));
    LocalDate first = checks.get(0).day();
    LocalDate last = checks.get(checks.size() - 1).day();
    axis =
        Axis.ofCategories(
            "Commits checked, " + first + (first.equals(last) ? "" : " to " + last),
            checks.stream().map(check -> new Axis.Category(check.label(), List.of())).toList());
    subjects = List.copyOf(Rows.byShape(rows, GateMeasure::subject).keySet());
  }

  /** Empty if no row has a number. */
  public static Optional<Figure> of(List<GateMeasure> history) {
    List<GateMeasure> all =
        history.stream()
            .filter(row -> hasValue(row) || hasRatio(row))
            .sorted(
                Comparator.comparing(GateMeasure::time)
                    .thenComparing(row -> row.commit() + row.against() + row.machine()))
            .toList();
    if (all.isEmpty()) {
      return Optional.empty();
    }
    List<Check> checks = all.stream().map(Check::of).distinct().toList();
    List<Check> latest = checks.subList(Math.max(0, checks.size() - MOST_CHECKS), checks.size());
    HistoryFigure figure = new HistoryFigure(latest, all);
    List<GateMeasure> rows = Rows.where(all, row -> figure.slots.containsKey(Check.of(row)));
    String extent =
        latest.size() == checks.size()
            ? Words.count(checks.size(), "check")
            : "The latest " + latest.size() + " of " + Words.count(checks.size(), "check");
    return Optional.of(
        new Figure(
            Subject.HISTORY,
            "%s. Verdicts: %s."
                .formatted(
                    extent,
                    Words.list(
                        Rows.by(rows, GateMeasure::verdict).entrySet().stream()
                            .map(one -> Words.exact(one.getValue().size()) + " " + one.getKey())
                            .toList())),
            figure.sheet(rows, extent)));
  }

  private Sheet sheet(List<GateMeasure> rows, String extent) {
    List<List<GateMeasure>> measures =
        Rows.by(rows, row -> Words.phrase(row.measure())).values().stream()
            .sorted(
                Comparator.comparing(
                        (List<GateMeasure> one) -> one.stream().noneMatch(GateMeasure::isWorse))
                    .thenComparing(one -> one.get(0).isCount())
                    .thenComparing(HistoryFigure::title))
            .toList();
    List<List<GateMeasure>> moving = Rows.where(measures, one -> !isSteadyCount(one));
    List<List<GateMeasure>> wanted = moving.isEmpty() ? measures : moving;
    List<Panel> panels = new ArrayList<>();
    for (List<GateMeasure> measure : wanted.subList(0, Math.min(wanted.size(), MOST_MEASURES))) {
      String title = title(measure);
      panels.add(ratios(title, Rows.where(measure, HistoryFigure::hasRatio)));
      panels.add(values(title, Rows.where(measure, HistoryFigure::hasValue)));
    }
    List<Key> legend = new ArrayList<>();
    subjects.forEach(name -> legend.add(new Key(label(name), Key.Symbol.MARKER, style(name))));
    legend.add(new Key("Judged worse", Key.Symbol.MARKER, Style.ALARM));
    String footnote =
        extent
            + ". A change is the code over its revision or baseline, with its interval; above the dashed red line is worse. Values of times are joined only on one CPU and Java."
            + (wanted.size() < measures.size()
                ? " Not drawn: "
                    + Words.count(measures.size() - wanted.size(), "count")
                    + " that never changed."
                : "")
            + (wanted.size() > MOST_MEASURES
                ? " Only %s of %s measures fit, those judged worse first."
                    .formatted(MOST_MEASURES, wanted.size())
                : "");
    return new Sheet(panels, 2, PANEL_HEIGHT, legend, footnote);
  }

  private static String title(List<GateMeasure> measure) {
    GateMeasure first = measure.get(0);
    boolean shared = Rows.by(measure, GateMeasure::subject).size() > 1;
    return Words.phrase(shared ? first.measure() : first.name().replace('/', ' '));
  }

  private Panel ratios(String title, List<GateMeasure> rows) {
    Panel panel =
        new Panel(
            title + (rows.isEmpty() ? ": never compared" : ""),
            axis,
            Axis.ofRatios("Change", rows.stream().map(GateMeasure::ratio).toList()));
    panel.markNoGain();
    List<String> order = List.copyOf(Rows.byShape(rows, GateMeasure::subject).keySet());
    for (GateMeasure row : rows) {
      double x = slot(row) + SPREAD * ((order.indexOf(row.subject()) + 0.5) / order.size() - 0.5);
      panel.estimate(x, row.ratio(), style(row.subject()));
      if (row.isWorse()) {
        panel.markers(List.of(Panel.at(x, row.ratio().value())), Style.ALARM);
      }
    }
    return panel;
  }

  private Panel values(String title, List<GateMeasure> rows) {
    double[] values = rows.isEmpty() ? new double[] {1} : Rows.values(rows, GateMeasure::value);
    Panel panel =
        new Panel(title, axis, Axis.ofValues("Value", Arrays.stream(values), Words::compact));
    Rows.by(rows, row -> row.subject() + "/" + (row.isCount() ? "" : row.machine()))
        .values()
        .forEach(
            line ->
                panel.curve(
                    line.stream().map(row -> Panel.at(slot(row), row.value())).toList(),
                    style(line.get(0).subject())));
    return panel;
  }

  private static boolean isSteadyCount(List<GateMeasure> rows) {
    return rows.stream()
            .allMatch(
                row ->
                    row.isCount() && !row.isWorse() && (!hasRatio(row) || row.ratio().value() == 1))
        && Rows.by(rows, GateMeasure::subject).values().stream()
            .allMatch(one -> Rows.by(one, GateMeasure::value).size() == 1);
  }

  private static boolean hasValue(GateMeasure row) {
    return !Double.isNaN(row.value());
  }

  private static boolean hasRatio(GateMeasure row) {
    return !Double.isNaN(row.ratio().value());
  }

  private static String label(String subject) {
    return subject.isEmpty() ? "Other" : Words.phrase(subject);
  }

  private int slot(GateMeasure row) {
    return Objects.requireNonNull(slots.get(Check.of(row)));
  }

  private Style style(String subject) {
    return Style.of(subject, Rows.SHAPES, subjects);
  }
}
