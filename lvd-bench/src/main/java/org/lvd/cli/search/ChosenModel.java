package org.lvd.cli.search;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lvd.cli.fit.Candidate;
import org.lvd.cli.fit.Candidates;
import org.lvd.likelihood.Fitter;
import org.lvd.model.FreeModel;
import org.lvd.search.Journal;
import org.lvd.search.ModelChoice;
import org.lvd.search.Ranking;
import org.lvd.tree.Phylogeny;

/**
 * The model of a search, chosen on the parsimony tree.
 *
 * @param name as the user or the choice wrote it
 * @param rows the models that were compared; none if just one was given
 */
record ChosenModel(String name, List<Ranking.Row> rows) {
  private static final String STEP = "choice of a model";

  static boolean isGiven(Candidates candidates) {
    return candidates.given().size() == 1 && candidates.partsToChoose() == null;
  }

  /** Recalls or makes the choice. If the monitor cancels, it is the best so far, with no rows. */
  static ChosenModel of(Data data, Request request, Journal journal, Monitor monitor) {
    if (isGiven(data.candidates)) {
      return new ChosenModel(data.candidates.given().get(0).name(), List.of());
    }
    Gson json = new GsonBuilder().serializeSpecialFloatingPointValues().create();
    if (journal.recall(STEP).isEmpty()) {
      ChosenModel chosen = rank(data, request, journal, (evaluations, lnL) -> monitor.choosing());
      if (monitor.isInterrupted()) {
        return new ChosenModel(chosen.name, List.of());
      }
      journal.record(STEP, json.toJson(chosen));
    }
    return json.fromJson(journal.recall(STEP).orElseThrow(), ChosenModel.class);
  }

  private static ChosenModel rank(
      Data data, Request request, Journal journal, Fitter.Monitor monitor) {
    // Models that cannot be compared are refused before any step is recorded.
    List<Candidate> given = data.candidates.with(null, data.alignment);
    FreeModel parts = data.candidates.partsToChoose();
    ModelChoice auto = parts == null ? null : ModelChoice.of(data.alignment).withPartitions(parts);
    Phylogeny tree =
        data.search(auto == null ? given.get(0).model() : auto.first(), request)
            .withJournal(journal)
            .parsimonyTree();
    Ranking choice = auto == null ? null : auto.withOptions(request.options()).rank(tree, monitor);
    if (choice != null && given.isEmpty()) {
      return new ChosenModel(choice.best(), choice.rows());
    }
    List<Ranking.Row> rows = new ArrayList<>();
    for (Candidate each : data.candidates.with(choice, data.alignment)) {
      Fitter fitter = Fitter.of(data.alignment, each.model()).withOptions(request.options());
      String name = choice == null || given.contains(each) ? each.name() : choice.best();
      rows.add(Ranking.Row.of("all", name, fitter.fit(tree, monitor)));
    }
    rows.sort(Comparator.comparingDouble(Ranking.Row::bic).thenComparing(Ranking.Row::model));
    return new ChosenModel(rows.get(0).model(), rows);
  }

  FreeModel model(Data data) {
    return data.candidates.given().stream()
        .filter(each -> each.name().equals(name))
        .map(Candidate::model)
        .findFirst()
        .orElseGet(() -> chosen(data.candidates.partsToChoose()));
  }

  private FreeModel chosen(@Nullable FreeModel parts) {
    FreeModel model = FreeModel.parse(name);
    return parts == null || parts.isFree(0, FreeModel.Value.BRANCH_SCALER)
        ? model
        : model.withLinkedLengths();
  }
}
