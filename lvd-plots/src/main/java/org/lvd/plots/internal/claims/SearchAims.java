package org.lvd.plots.internal.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.SearchRun;
import org.lvd.plots.internal.stats.Confidence;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.text.Words;

/** Holds each effort of our search against its aims, in sentences for the terminal and the page. */
public final class SearchAims {
  private static final int FEWEST_SETS = 10;
  private static final String REFERENCE = "the reference";

  private final String ours;
  private final String theirs;

  /** One value for each data set that both sides ran, from the seeds that both ran there. */
  private final double[] leads;

  private final double[] timeRatios;
  private final double[] seeds;

  private SearchAims(List<SearchRun> runs, String ours, String theirs) {
    this.ours = ours;
    this.theirs = theirs;
    List<double[]> sets = new ArrayList<>();
    for (List<SearchRun> set : Rows.by(runs, SearchRun::pair).values()) {
      List<SearchRun> own = new ArrayList<>();
      List<SearchRun> other = new ArrayList<>();
      for (List<SearchRun> ofSeed : Rows.by(set, SearchRun::seed).values()) {
        Map<String, List<SearchRun>> programs = SearchRun.byProgram(ofSeed);
        if (programs.containsKey(ours)
            && (programs.containsKey(theirs) || theirs.equals(REFERENCE))) {
          own.addAll(programs.getOrDefault(ours, List.of()));
          other.addAll(programs.getOrDefault(theirs, List.of()));
        }
      }
      if (!own.isEmpty()) {
        sets.add(
            new double[] {
              SearchRun.gainOf(own) - (other.isEmpty() ? 0 : SearchRun.gainOf(other)),
              other.isEmpty() ? Double.NaN : SearchRun.secondsOf(own) / SearchRun.secondsOf(other),
              own.size()
            });
      }
    }
    leads = Rows.values(sets, set -> set[0]);
    timeRatios = Rows.values(sets, set -> set[1]);
    seeds = Rows.values(sets, set -> set[2]);
  }

  /** Returns one sentence on quality and one on time for each effort. */
  public static List<String> of(List<SearchRun> runs) {
    SearchAims quick = new SearchAims(runs, "lvd-quick", "iqtree-fast");
    SearchAims normal = new SearchAims(runs, "lvd-normal", "iqtree");
    SearchAims thorough = new SearchAims(runs, "lvd-thorough", REFERENCE);
    int above = quick.count(lead -> lead > SearchRun.TIE);
    int near = normal.count(lead -> lead >= -2);
    int far = normal.count(lead -> lead < -20);
    int within = thorough.count(lead -> lead >= -1);
    return List.of(
            quick.sentence(
                "above on %s, tied within %s on %s and below on %s"
                    .formatted(
                        above,
                        SearchRun.TIE,
                        quick.count(lead -> Math.abs(lead) <= SearchRun.TIE),
                        quick.count(lead -> lead < -SearchRun.TIE)),
                "above on 9 of 10",
                10 * above >= 9 * quick.leads.length),
            quick.time(1),
            normal.sentence(
                "not over 2 below on %s, and over 20 below on %s".formatted(near, far),
                "8 of 10, and none",
                10 * near >= 8 * normal.leads.length && far == 0),
            normal.time(0.1),
            thorough.sentence(
                "within 1 or above on " + within,
                "8 of 10",
                10 * within >= 8 * thorough.leads.length),
            new SearchAims(runs, "lvd-thorough", "iqtree").time(1))
        .stream()
        .distinct()
        .toList();
  }

  private int count(DoublePredicate test) {
    return (int) Arrays.stream(leads).filter(test).count();
  }

  private String time(double most) {
    Interval ratio = Confidence.geometricMean(timeRatios);
    return sentence(
        Words.measured(ratio.value()) + " times its CPU time, in geometric mean" + ends(ratio),
        "at most " + Words.exact(most),
        ratio.value() <= most);
  }

  static String ends(Interval ratio) {
    return ratio.hasEnds()
        ? " (%s to %s)".formatted(Words.measured(ratio.low()), Words.measured(ratio.high()))
        : "";
  }

  private String sentence(String found, String aim, boolean isMet) {
    String sides = Words.name(ours) + " against " + Words.name(theirs);
    if (leads.length == 0) {
      return sides + ": not run.";
    }
    return "%s, on %s (seeds per set: %s): %s. The aim is %s: %s."
        .formatted(
            sides,
            Words.count(leads.length, "set"),
            Words.span(seeds, Words::exact),
            found,
            aim,
            leads.length < FEWEST_SETS ? "too few sets to judge" : isMet ? "met" : "not met");
  }
}
