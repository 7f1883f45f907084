package org.lvd.plots.internal.report;

import static org.lvd.plots.internal.report.Html.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lvd.plots.internal.claims.Check;
import org.lvd.plots.internal.claims.CpuDependence;
import org.lvd.plots.internal.claims.CpuDependence.Rejudged;
import org.lvd.plots.internal.data.CpuEffect;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.TimedOn;
import org.lvd.plots.internal.text.Words;

/** Which processors timed the rows, and whether that matters to the speed-ups. */
final class CpuSection {
  private CpuSection() {}

  static Html of(Results results, CpuDependence dependence) {
    Map<String, List<TimedOn>> byCpu = Rows.by(results.machines(), TimedOn::cpu);
    List<List<?>> rows = new ArrayList<>();
    byCpu.forEach(
        (cpu, timed) ->
            rows.add(
                List.of(
                    cpu,
                    count(timed, "sweep"),
                    count(timed, "empirical"),
                    Words.exact(Rows.where(timed, row -> !row.method().isEmpty()).size()))));
    return Html.of(
        element("p", "The rows that machines.csv lists, by the processor that timed them:"),
        Html.table(List.of("CPU", "Simulated runs", "Real pairs", "Further methods"), rows),
        byCpu.size() == 1
            ? element("p", "With one processor, these results do not show what another would give.")
            : Html.of(effects(CpuEffect.of(results)), verdicts(dependence)));
  }

  /** For the first screen. Nothing if no verdict rests on a second processor. */
  static Html notice(CpuDependence dependence) {
    if (dependence.numbers().isEmpty()) {
      return Html.NONE;
    }
    int changed = Rows.where(dependence.numbers(), Rejudged::changes).size();
    return Html.marked(
        "div",
        "id",
        "cpu-notice",
        element(
            "p",
            "The speed-ups come from ",
            Html.marked("a", "href", "#cpus", "more than one processor"),
            ". Leaving out the %s of all but the main one changes %s."
                .formatted(
                    Words.count(dependence.otherRuns(), "run"),
                    changed == 0 ? "no verdict" : Words.count(changed, "verdict"))));
  }

  private static String count(List<TimedOn> timed, String experiment) {
    return Words.exact(TimedOn.arms(timed, experiment).size());
  }

  private static Html effects(List<CpuEffect> effects) {
    if (effects.isEmpty()) {
      return element(
          "p", "No cell of the grid was timed on two processors, so they cannot be compared.");
    }
    return Html.of(
        element(
            "p",
            "The verdicts pool all processors. Below, each one's speed-ups are divided by those on ",
            effects.get(0).baseline(),
            ", in the cells that both timed and for equal merger counts. If the processor does not matter, the ratio is 1."),
        Html.table(
            List.of("Shape", "CPU", "Cells", "Ratio of speed-ups"),
            effects.stream()
                .<List<?>>map(
                    effect ->
                        List.of(
                            Words.name(effect.shape()),
                            effect.cpu(),
                            Words.exact(effect.cells()),
                            Html.estimate(effect.ratio(), Words::measured)))
                .toList()));
  }

  private static Html verdicts(CpuDependence dependence) {
    if (dependence.numbers().isEmpty()) {
      return Html.NONE;
    }
    return Html.of(
        element(
            "p",
            "An experiment's main processor is the one that timed most of its runs. These numbers also rest on others:"),
        Html.table(
            List.of("Number", "All processors", "Without the others"),
            dependence.numbers().stream()
                .<List<?>>map(
                    one ->
                        List.of(
                            one.claim().title() + ": " + one.with().subject(),
                            judged(one.with()),
                            judged(one.without())))
                .toList()));
  }

  private static Html judged(Check check) {
    return Html.of(Html.estimate(check.ours(), check.band()::format), " ", Html.verdict(check));
  }
}
