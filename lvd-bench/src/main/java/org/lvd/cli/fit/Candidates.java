package org.lvd.cli.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.cli.score.Inputs;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.search.Ranking;

/**
 * The arguments of {@code --model}.
 *
 * @param given all but "auto"
 * @param partsToChoose if "auto" is among them, a model that has the parts to choose for
 */
public record Candidates(List<Candidate> given, @Nullable FreeModel partsToChoose) {
  /** The argument that asks for a choice. */
  public static final String AUTO = "auto";

  /** Reads each distinct argument. */
  public static Candidates of(List<String> names, Function<String, FreeModel> reader) {
    return new Candidates(
        names.stream()
            .distinct()
            .filter(name -> !name.equalsIgnoreCase(AUTO))
            .map(name -> new Candidate(name, reader.apply(name)))
            .toList(),
        names.stream().anyMatch(AUTO::equalsIgnoreCase) ? reader.apply("JC") : null);
  }

  /** Returns the model that stands for all in reading the alignment, if one is given. */
  public @Nullable Model firstModel() {
    if (given.isEmpty()) {
      return null;
    }
    Candidate first = given.get(0);
    for (Candidate other : given) {
      Model one = first.model().start();
      Model next = other.model().start();
      // MK has its alphabet only once there are data, which the comparison of sites then checks.
      if (!one.alphabets().equals(next.alphabets())
          && !(Inputs.hasCharacters(one) && Inputs.hasCharacters(next))) {
        throw incomparable(first, other, "alphabets");
      }
    }
    return first.model().start();
  }

  /** Returns the given models and any chosen one, which must agree on the data. */
  public List<Candidate> with(@Nullable Ranking choice, Alignment rows) {
    List<Candidate> all = new ArrayList<>(given);
    if (choice != null) {
      all.add(new Candidate(AUTO, choice.model()));
    }
    if (all.size() > 1) {
      byte[] sites = all.get(0).dataOfSites(rows);
      for (Candidate other : all.subList(1, all.size())) {
        if (!Arrays.equals(sites, other.dataOfSites(rows))
            || !all.get(0).countedSites(rows).equals(other.countedSites(rows))) {
          throw incomparable(all.get(0), other, "sites");
        }
      }
    }
    return all;
  }

  private static InputException incomparable(Candidate one, Candidate other, String what) {
    return new InputException(
        "the models '%s' and '%s' are for different %s, so BIC cannot rank them; fit them apart"
            .formatted(one.name(), other.name(), what));
  }
}
