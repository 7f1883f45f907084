package org.lvd.io.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.model.internal.ProteinMatrix;
import org.lvd.model.internal.ValueFiles;
import org.lvd.model.internal.Values;

/** The text of a matrix in PAML's format, or of a list of rates or frequencies. */
record ValueText(String text) implements ValueFiles.Content {
  private static final Pattern LISTED = Pattern.compile("[^\\s\\h,/]++");
  private static final Pattern WORD_OR_COMMENT = Pattern.compile("(?:#|//).*+|([^\\s\\h]++)");
  private static final int MATRIX_NUMBERS = ProteinMatrix.PAIRS + ProteinMatrix.STATES;

  /** More than any list needs, so that reading the wrong file ends early. */
  private static final int MOST_WORDS = 1000;

  static ValueFiles among(Function<String, Optional<String>> files) {
    return new ValueFiles(name -> files.apply(name).map(ValueText::new));
  }

  @Override
  public int wordCount() {
    return (int) LISTED.matcher(text).results().limit(MOST_WORDS).count();
  }

  @Override
  public double[] numbers() {
    return LISTED
        .matcher(text)
        .results()
        .limit(MOST_WORDS)
        .mapToDouble(word -> Values.number(word.group()))
        .toArray();
  }

  boolean startsWithNumber() {
    return words().limit(1).anyMatch(word -> Values.isNumber(word.group()));
  }

  /** Reads a lower triangle, the frequencies, then any notes. */
  @Override
  public ProteinMatrix matrix() {
    List<MatchResult> words = words().limit(MATRIX_NUMBERS + 1).toList();
    double[] numbers = new double[MATRIX_NUMBERS];
    for (int at = 0; at < numbers.length; at++) {
      if (at == words.size()) {
        throw malformed("the matrix ends after %s numbers".formatted(at));
      }
      MatchResult word = words.get(at);
      if (!Values.isNumber(word.group())) {
        long line = text.substring(0, word.end()).lines().count();
        throw malformed(
            "line %s has %s in place of number %s"
                .formatted(line, Values.quote(word.group()), at + 1));
      }
      numbers[at] = Double.parseDouble(word.group());
    }
    ProteinMatrix matrix = new ProteinMatrix(numbers);
    // A full matrix, or one with its diagonal, has enough numbers too, but no frequencies here.
    if (Math.abs(Arrays.stream(matrix.frequencies()).sum() - 1) > 0.05
        && words.size() > MATRIX_NUMBERS
        && Values.isNumber(words.get(MATRIX_NUMBERS).group())) {
      throw malformed(
          "the matrix has more than %s numbers, and full matrices of non-reversible models are not supported"
              .formatted(MATRIX_NUMBERS));
    }
    Values.checked(matrix.rates(), ProteinMatrix.PAIRS, "substitution rates");
    Values.checked(matrix.frequencies(), ProteinMatrix.STATES, "frequencies");
    return matrix;
  }

  private Stream<MatchResult> words() {
    return WORD_OR_COMMENT.matcher(text).results().filter(word -> word.group(1) != null);
  }

  private static InputException malformed(String cause) {
    return new InputException(
        cause + "; PAML's format has the 190 rates below the diagonal, then 20 frequencies");
  }
}
