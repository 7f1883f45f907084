package org.lvd.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.alignment.Alphabet;

/** Protein models in PAML's format: a lower triangle, the frequencies, then any notes. */
final class PamlMatrix {
  static final int STATES = 20;
  static final int PAIRS = STATES * (STATES - 1) / 2;

  private static final Pattern WORD = Pattern.compile("(?:#|//).*+|([^\\s\\h]++)");
  private static final Map<String, SubstitutionModel> PUBLISHED =
      Map.of("LG", load("LG"), "WAG", load("WAG"), "JTT", load("JTT"), "POISSON", poisson());

  private PamlMatrix() {}

  static Optional<SubstitutionModel> published(String name) {
    return Optional.ofNullable(PUBLISHED.get(name.toUpperCase(Locale.ROOT)));
  }

  private static SubstitutionModel poisson() {
    return new SubstitutionModel(
        Alphabet.PROTEIN, () -> "Poisson", Values.equal(PAIRS), Values.equal(STATES), true);
  }

  private static SubstitutionModel load(String name) {
    try (InputStream in =
        Objects.requireNonNull(PamlMatrix.class.getResourceAsStream(name + ".txt"))) {
      double[] numbers = numbers(new String(in.readAllBytes(), UTF_8));
      return new SubstitutionModel(
          Alphabet.PROTEIN, () -> name, upperTriangle(numbers), frequencies(numbers), true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean startsWithNumber(String text) {
    Matcher word = WORD.matcher(text);
    return nextWord(word) && Values.isNumber(word.group());
  }

  static SubstitutionModel parse(String text) {
    double[] numbers = numbers(text);
    return SubstitutionModel.gtr(Alphabet.PROTEIN, upperTriangle(numbers), frequencies(numbers));
  }

  private static double[] numbers(String text) {
    double[] numbers = new double[PAIRS + STATES];
    Matcher word = WORD.matcher(text);
    for (int at = 0; at < numbers.length; at++) {
      if (!nextWord(word)) {
        throw malformed("the matrix ends after %s numbers".formatted(at));
      }
      if (!Values.isNumber(word.group())) {
        long line = text.substring(0, word.end()).lines().count();
        throw malformed(
            "line %s has %s in place of number %s"
                .formatted(line, Values.quote(word.group()), at + 1));
      }
      numbers[at] = Double.parseDouble(word.group());
    }
    // A full matrix, or one with its diagonal, has enough numbers too, but no frequencies here.
    double sum = Arrays.stream(frequencies(numbers)).sum();
    if (Math.abs(sum - 1) > 0.05 && nextWord(word) && Values.isNumber(word.group())) {
      throw malformed("the matrix has more than %s numbers".formatted(numbers.length));
    }
    return numbers;
  }

  private static boolean nextWord(Matcher word) {
    while (word.find()) {
      if (word.group(1) != null) {
        return true;
      }
    }
    return false;
  }

  private static InputException malformed(String cause) {
    return new InputException(
        cause + "; PAML's format has the 190 rates below the diagonal, then 20 frequencies");
  }

  private static double[] upperTriangle(double[] numbers) {
    double[] upper = new double[PAIRS];
    int pair = 0;
    for (int from = 0; from < STATES; from++) {
      for (int to = from + 1; to < STATES; to++) {
        upper[pair++] = numbers[to * (to - 1) / 2 + from];
      }
    }
    return upper;
  }

  private static double[] frequencies(double[] numbers) {
    return Arrays.copyOfRange(numbers, PAIRS, numbers.length);
  }
}
