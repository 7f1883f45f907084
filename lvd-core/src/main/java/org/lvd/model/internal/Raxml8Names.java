package org.lvd.model.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.InputException;

/**
 * The words with which RAxML 8's partition files name a part's data or matrix. Its command line
 * added the rate variation, so each stands for a model with gamma rates, as DNA does in RAxML-NG.
 */
public final class Raxml8Names {
  private static final String GAMMA = "+G4";
  private static final Pattern SUFFIXED = Pattern.compile("(?i)(.+)([FX])");
  private static final Pattern MATRIX_FILE = Pattern.compile("\\[prot~(.+)]");

  private Raxml8Names() {}

  /** Returns the model string for a word that is no model of RAxML-NG or IQ-TREE. */
  public static Optional<String> model(String word) {
    if (word.matches("(?i)ASC_\\w+")) {
      // Its other two corrections need a file of counts, whose name would come first.
      String rest = word.substring("ASC_".length());
      return rest.contains("_")
          ? Optional.empty()
          : model(rest).or(() -> ofMatrix(rest)).map(model -> model + "+ASC_LEWIS");
    }
    if (NamedCodes.WORD.matcher(word).matches()) {
      return NamedCodes.model(word);
    }
    Matcher file = MATRIX_FILE.matcher(word);
    Matcher suffixed = SUFFIXED.matcher(word);
    if (file.matches()) {
      return Optional.of(file.group(1) + GAMMA);
    }
    Optional<String> model =
        suffixed.matches()
            ? matrix(suffixed.group(1))
                .or(() -> PublishedMatrices.spelling(suffixed.group(1)))
                .map(matrix -> matrix + (suffixed.group(2).equalsIgnoreCase("F") ? "+F" : "+FO"))
            : matrix(word).map(matrix -> matrix.equals("LG") ? matrix : matrix + "+F");
    return model.map(start -> start + GAMMA);
  }

  private static Optional<String> matrix(String word) {
    return switch (word.toUpperCase(Locale.ROOT)) {
      case "DNA" -> Optional.of("GTR");
      case "GTR_UNLINKED" -> Optional.of("PROTGTR");
      case "AA", "PROT", "PROTEIN" -> Optional.of("LG");
      case "AUTO" ->
          throw new InputException(
              "AUTO leaves the choice of a matrix to RAxML; name one, or give this file as --partitions and each candidate as a --model of 'lvd fit'");
      default -> Optional.empty();
    };
  }

  /** Tells whether a word shows that its file is not for RAxML-NG, which knows only DNA. */
  static boolean isOnlyRaxml8s(String word) {
    return !word.matches("(?i)DNA|AUTO|CODON\\d*") && model(word).isPresent();
  }

  /** Returns what a word such as WAG means in a file of RAxML 8, if it is a matrix alone. */
  static Optional<String> ofMatrix(String word) {
    return PublishedMatrices.spelling(word).map(matrix -> matrix + GAMMA);
  }
}
