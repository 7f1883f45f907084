package org.lvd.plots.internal.claims;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.lvd.plots.internal.data.MethodRun;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.StatesRun;
import org.lvd.plots.internal.stats.Interval;
import org.lvd.plots.internal.text.Words;

/** Answers whether LvD must be modified to pay on proteins and codons, as the paper expects. */
public final class StatesAnswer {
  private static final int MANY_STATES = 20;
  private static final int FEWEST_REPLICATES = 3;

  /** Two copies of one decomposition can differ by this much. */
  private static final double NOISE = 0.03;

  private record Mean(String cell, int states, String method, Interval speedup) {
    boolean isFaster() {
      return speedup.low() > 1 + NOISE;
    }

    boolean isSlower() {
      return speedup.high() < 1 - NOISE;
    }

    @Override
    public String toString() {
      return "%s%s on %s"
          .formatted(Words.measured(speedup.value()), SearchAims.ends(speedup), cell);
    }
  }

  private StatesAnswer() {}

  /** Returns a sentence for each number of states and method, and last the answer. */
  public static List<String> of(List<StatesRun> runs) {
    List<Mean> means = new ArrayList<>();
    boolean isEnough = true;
    for (Map.Entry<String, List<StatesRun>> cell : StatesRun.byCell(runs).entrySet()) {
      for (String method : StatesRun.METHODS) {
        StatesRun.speedups(cell.getValue(), method)
            .forEach((states, mean) -> means.add(new Mean(cell.getKey(), states, method, mean)));
      }
      isEnough &=
          Rows.by(cell.getValue(), run -> run.method() + run.states()).values().stream()
              .allMatch(replicates -> replicates.size() >= FEWEST_REPLICATES);
    }
    List<String> sentences = new ArrayList<>();
    for (List<Mean> ofStates : Rows.by(means, Mean::states).values()) {
      Rows.by(ofStates, Mean::method).values().forEach(own -> sentences.add(range(own)));
    }
    List<Mean> many = Rows.where(means, mean -> mean.states >= MANY_STATES);
    List<Mean> paper = Rows.where(many, mean -> mean.method.equals(MethodRun.LVD));
    List<Mean> plan = Rows.where(many, mean -> mean.method.equals(MethodRun.PLANNED));
    sentences.add(
        isEnough && !paper.isEmpty() && !plan.isEmpty()
            ? answer(paper, plan)
            : "There is no answer yet: it takes both methods at 20 states or more, and 3 replicates of every cell.");
    return sentences;
  }

  private static String range(List<Mean> cells) {
    List<Mean> sorted =
        cells.stream().sorted(Comparator.comparingDouble(mean -> mean.speedup.value())).toList();
    Mean least = sorted.get(0);
    return "At %s states, %s has a speed-up of %s%s."
        .formatted(
            least.states,
            least.method.equals(MethodRun.LVD) ? "the paper's LvD" : least.method,
            least,
            sorted.size() > 1 ? ", rising to " + sorted.get(sorted.size() - 1) : "");
  }

  private static String answer(List<Mean> paper, List<Mean> plan) {
    String verdict =
        paper.stream().allMatch(Mean::isFaster)
            ? "No, LvD needs no modifying on these data."
            : paper.stream().noneMatch(Mean::isSlower)
                ? "These data do not show that LvD needs modifying."
                : paper.stream().anyMatch(Mean::isFaster)
                    ? "LvD needs modifying, but not on every tree."
                    : "Yes, LvD needs modifying.";
    return "%s At 20 states or more the paper's LvD is %s. Choosing the decomposition by cost, as lvd-planned does, is %s.%s"
        .formatted(
            verdict,
            tally(paper),
            tally(plan),
            plan.stream().anyMatch(Mean::isFaster)
                ? ""
                : " So that modification shows no gain over pruning here.");
  }

  private static String tally(List<Mean> means) {
    return "slower than pruning in %s of %s, and faster in %s"
        .formatted(
            named(means, Mean::isSlower),
            Words.count(means.size(), "case"),
            named(means, Mean::isFaster));
  }

  /** Counts some, and names them if they are the fewer. */
  private static String named(List<Mean> means, Predicate<Mean> test) {
    List<String> some =
        Rows.where(means, test).stream()
            .map(mean -> "%s, at %s states".formatted(mean.cell, mean.states))
            .toList();
    return some.isEmpty()
        ? "none"
        : some.size()
            + (2 * some.size() < means.size() ? " (" + String.join("; ", some) + ")" : "");
  }
}
