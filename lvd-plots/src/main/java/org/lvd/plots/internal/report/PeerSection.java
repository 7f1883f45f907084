package org.lvd.plots.internal.report;

import static org.lvd.plots.internal.report.Html.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.lvd.plots.internal.data.PeerRun;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.stats.Bootstrap;
import org.lvd.plots.internal.stats.Sample;
import org.lvd.plots.internal.text.Words;

/** Each other engine's times over ours, in geometric mean over the data sets that both ran. */
final class PeerSection {
  private PeerSection() {}

  static Html of(List<PeerRun> runs) {
    List<String> absent =
        PeerRun.ENGINES.stream()
            .filter(engine -> runs.stream().noneMatch(run -> run.engine().equals(engine)))
            .toList();
    return Html.section(
        "peers",
        "Other libraries",
        runs.stream()
            .filter(run -> run.engine().equals("lvd"))
            .min(Comparator.comparingInt(PeerRun::threads))
            .map(ours -> ratios(runs, ours.contender()))
            .orElse(Html.NONE),
        absent.isEmpty() ? Html.NONE : element("p", "Not run: " + Words.list(absent) + "."));
  }

  private static Html ratios(List<PeerRun> runs, String reference) {
    Map<String, PeerRun> ours = new HashMap<>();
    Rows.where(runs, run -> run.contender().equals(reference))
        .forEach(run -> ours.put(run.dataset(), run));
    List<List<?>> rows = new ArrayList<>();
    PeerRun.byContender(
            Rows.where(
                runs, run -> !run.contender().equals(reference) && ours.containsKey(run.dataset())))
        .forEach(
            (name, theirs) ->
                rows.add(
                    List.of(
                        name,
                        Words.exact(theirs.size()),
                        ratio(theirs, ours, PeerRun::fullSeconds),
                        ratio(theirs, ours, PeerRun::editSeconds),
                        ratio(theirs, ours, PeerRun::setupSeconds))));
    return Html.of(
        element(
            "p",
            "Each engine's time over that of "
                + reference
                + ", in geometric mean over the data sets that both ran, with 95% intervals from resampling the data sets. Above 1, "
                + reference
                + " is faster. One thread unless stated."),
        Html.table(List.of("Engine", "Data sets", "Full evaluation", "Edit", "Set-up"), rows));
  }

  private static Html ratio(
      List<PeerRun> theirs, Map<String, PeerRun> ours, ToDoubleFunction<PeerRun> time) {
    double[] ratios =
        Rows.values(
            theirs,
            run ->
                time.applyAsDouble(run)
                    / time.applyAsDouble(Objects.requireNonNull(ours.get(run.dataset()))));
    return Arrays.stream(ratios).anyMatch(Double::isNaN)
        ? Html.of("–")
        : Html.estimate(new Bootstrap().of(ratios, Sample::geometricMean));
  }
}
