package org.lvd.plots.internal.claims;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.lvd.plots.internal.data.FitRun;
import org.lvd.plots.internal.data.Rows;
import org.lvd.plots.internal.data.SearchRun;
import org.lvd.plots.internal.text.Words;

/** Holds each of our fits against the peers' fits of the same job. */
public final class FitRatios {
  private static final String OURS = "lvd";

  private FitRatios() {}

  /** Returns a sentence for each job and peer. A peer's methods count as one, at their best. */
  public static List<String> of(List<FitRun> runs) {
    List<String> lines = new ArrayList<>();
    for (List<FitRun> job : Rows.by(runs, FitRun::job, List.of()).values()) {
      List<FitRun> peers = Rows.where(job, run -> !run.program().equals(OURS));
      for (FitRun ours : Rows.where(job, run -> run.program().equals(OURS))) {
        Rows.by(peers, run -> run.program().replaceFirst("-\\d$", ""), List.of())
            .values()
            .forEach(methods -> lines.add(ours.job() + ": " + against(ours, methods)));
      }
    }
    return lines;
  }

  /** Describes one run. */
  public static String line(FitRun run) {
    return "%s: %s %s %s CPU seconds%s%s"
        .formatted(
            run.job(),
            run.program(),
            run.finished() ? "took" : "not finished after",
            Words.measured(run.seconds()),
            Double.isNaN(run.megabytes()) ? "" : " and " + Words.measured(run.megabytes()) + " MB",
            run.finished() ? String.format(Locale.ROOT, ", lnL %.3f", run.lnl()) : "");
  }

  private static String against(FitRun ours, List<FitRun> methods) {
    FitRun peer = methods.stream().min(Comparator.comparingDouble(FitRun::seconds)).orElseThrow();
    if (!ours.finished()) {
      return "lvd did not finish, so there is no ratio to %s.".formatted(peer.program());
    }
    String least = peer.finished() ? "" : "at least ";
    double memory = peer.megabytes() / ours.megabytes();
    return "%s%s takes %s%s times lvd's CPU time%s; %s."
        .formatted(
            peer.program(),
            methods.size() > 1 && peer.finished() ? ", the faster method," : "",
            least,
            Words.measured(peer.seconds() / ours.seconds()),
            Double.isNaN(memory)
                ? ""
                : " and %s%s times its memory".formatted(least, Words.measured(memory)),
            Rows.where(methods, FitRun::finished).stream()
                .max(Comparator.comparingDouble(FitRun::lnl))
                .map(best -> ending(ours.lnl() - best.lnl(), best.program()))
                .orElse("there is no lnL to compare"));
  }

  private static String ending(double gain, String peer) {
    return String.format(
        Locale.ROOT,
        "lvd ends %.3f %s %s%s",
        Math.abs(gain),
        gain < 0 ? "below" : "above",
        peer,
        gain >= 0
            ? ""
            : gain < -SearchRun.TIE
                ? ", which is more than 0.1, so the ratios do not count"
                : ", which is within 0.1");
  }
}
