package org.lvd.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.alignment.Alphabet;
import org.lvd.model.internal.Term;
import org.lvd.model.internal.ValueFiles;
import org.lvd.model.internal.Values;

/**
 * Reads the matrices of binary and multistate characters. MK and ORDERED stand on {@link
 * Alphabet#CHARACTERS} until {@link StateCount} has found their states.
 */
final class CharacterTerms {
  private static final Pattern COUNTED = Pattern.compile("MULTI(\\d{1,9})_(MK|JC|ORDERED|GTR)");

  private CharacterTerms() {}

  /** Returns nothing for the name of another kind of matrix. */
  static Optional<PartModel> read(Term term, ValueFiles files, Counting counting, boolean fitting) {
    String name = term.name().toUpperCase(Locale.ROOT);
    Matcher counted = COUNTED.matcher(name);
    Alphabet alphabet;
    if (counted.matches()) {
      alphabet = Alphabet.characters(Integer.parseInt(counted.group(1)));
    } else if (name.matches("BIN|JC2|GTR2")) {
      alphabet = Alphabet.characters(2);
    } else if (name.matches("MK|ORDERED")) {
      alphabet = Alphabet.CHARACTERS;
    } else {
      return Optional.empty();
    }
    if (name.matches("BIN|.*GTR2?")) {
      return Optional.of(general(alphabet, term, files.values(term), counting, fitting));
    } else if (!term.lists().isEmpty()) {
      throw new InputException(name + " has fixed rates; write it without braces");
    }
    return Optional.of(new PartModel(SiteModel.of(even(alphabet, name)), null));
  }

  /** Returns the matrix of equal frequencies and rates, which if ordered joins only neighbours. */
  static SubstitutionModel even(Alphabet alphabet, String name) {
    int states = alphabet.stateCount();
    double[] rates =
        IntStream.range(0, states)
            .flatMap(from -> IntStream.range(1, states - from))
            .mapToDouble(steps -> steps == 1 || !name.endsWith("ORDERED") ? 1 : 0)
            .toArray();
    return new SubstitutionModel(alphabet, () -> name, rates, Values.equal(states), true);
  }

  private static PartModel general(
      Alphabet alphabet, Term term, double[] given, Counting counting, boolean fitting) {
    int states = alphabet.stateCount();
    double[] ones = new double[states * (states - 1) / 2];
    Arrays.fill(ones, 1);
    boolean free = term.lists().isEmpty() && states > 2;
    if (free ? !fitting : !term.lists().isEmpty() && given.length != ones.length) {
      throw term.lacksValues(term.name() + "{...} with a rate for each pair, as 0-1/0-2/1-2");
    }
    PartModel model =
        new PartModel(SiteModel.of(gtr(alphabet, given.length > 0 ? given : ones)), counting);
    int[] pairs = IntStream.range(0, ones.length).toArray();
    return free ? model.withFree(FreeValues.ofRates(pairs, rates -> gtr(alphabet, rates))) : model;
  }

  /** Two states have one rate, which the scaling of the matrix cancels. */
  private static SubstitutionModel gtr(Alphabet alphabet, double[] rates) {
    double[] equal = Values.equal(alphabet.stateCount());
    return rates.length == 1
        ? new SubstitutionModel(alphabet, () -> "BIN", rates, equal, false)
        : SubstitutionModel.gtr(alphabet, rates, equal);
  }
}
