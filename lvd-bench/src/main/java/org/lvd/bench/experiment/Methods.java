package org.lvd.bench.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.lvd.InputException;
import org.lvd.bench.extension.Extensions;
import org.lvd.extension.LikelihoodMethod;
import org.lvd.plots.internal.tables.Layout;
import org.lvd.plots.internal.tables.Schema;

/**
 * The further methods that are timed on the data of the paper's two.
 *
 * @param baseline what each is timed against
 * @param replicates the last replicate of a cell on which they are timed
 */
public record Methods(List<Contender> chosen, Contender baseline, int replicates) {
  /** The table of their times, which simulated and real data share. */
  public static final Layout LAYOUT = Schema.METHODS;

  static final String SETTING = "methods";
  static final String REPLICATES_SETTING = "method_replicates";

  /** Checks the ranges. */
  public Methods {
    if (!chosen.isEmpty()) {
      Ranges.checkList("--methods", names(chosen), name -> true, "one method or more");
    }
    Ranges.checkAtLeast("--method-replicates", replicates, 1);
  }

  /** Finds methods by their names, among those built in and those of the extensions. */
  public static Methods named(
      List<String> names, String baseline, int replicates, Extensions extensions) {
    List<Contender> known = new ArrayList<>(UpdatingContender.ALL);
    known.addAll(MethodContender.ENGINES);
    extensions
        .load(LikelihoodMethod.class, LikelihoodMethod::name, Set.copyOf(names(known)))
        .forEach(method -> known.add(new MethodContender(method)));
    return new Methods(
        names.stream().map(name -> find(name, known)).toList(), find(baseline, known), replicates);
  }

  private static Contender find(String name, List<Contender> known) {
    int at = names(known).indexOf(name.strip().toLowerCase(Locale.ROOT));
    if (at < 0) {
      throw new InputException(
          "'%s' is no method; choose among %s, or add yours with --extension"
              .formatted(name, String.join(", ", names(known))));
    }
    return known.get(at);
  }

  private static List<String> names(List<Contender> methods) {
    return methods.stream().map(Contender::name).toList();
  }

  List<Contender> on(int replicate) {
    return replicate <= replicates ? chosen : List.of();
  }

  /** Returns the tables of a timed experiment: its own, and those that all such share. */
  List<Layout> tables(Layout... own) {
    List<Layout> tables = new ArrayList<>(List.of(own));
    if (!chosen.isEmpty()) {
      tables.add(LAYOUT);
    }
    tables.add(MachineRows.LAYOUT);
    return tables;
  }

  Map<String, Object> settings() {
    return chosen.isEmpty() ? Map.of() : Map.of(SETTING, names(chosen));
  }
}
