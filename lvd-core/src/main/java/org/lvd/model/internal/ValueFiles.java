package org.lvd.model.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.lvd.InputException;

/**
 * The values that model strings give by the name of a file or a definition. The caller does the
 * reading.
 */
public final class ValueFiles {
  private static final Pattern DIGITS_ONLY = Pattern.compile("[-+.,/\\deE\\s]*+");

  /** What a file holds, in whichever form a model string asks for. */
  public interface Content {
    ProteinMatrix matrix();

    double[] numbers();

    int wordCount();

    String text();
  }

  private final Function<String, Optional<? extends Content>> contents;
  private final Function<String, Optional<? extends Content>> files;
  private final Map<String, ? extends Content> values;
  private final Map<String, String> strings;
  private final Map<String, Optional<ProteinMatrix>> matrices = new HashMap<>();

  public ValueFiles(Function<String, Optional<? extends Content>> contents) {
    this(contents, Map.of(), Map.of());
  }

  private ValueFiles(
      Function<String, Optional<? extends Content>> files,
      Map<String, ? extends Content> values,
      Map<String, String> strings) {
    this.files = files;
    this.values = values;
    this.strings = strings;
    this.contents =
        name -> values.containsKey(name) ? Optional.of(values.get(name)) : files.apply(name);
  }

  /** Adds the names of a models block: those of lists of numbers, and those of model strings. */
  public ValueFiles defining(Map<String, ? extends Content> lists, Map<String, String> models) {
    Map<String, Content> allValues = new HashMap<>(lists);
    Map<String, String> allStrings = new HashMap<>(models);
    // What a model's own file defines comes first, and wins.
    allValues.keySet().removeAll(strings.keySet());
    allStrings.keySet().removeAll(values.keySet());
    allValues.putAll(values);
    allStrings.putAll(strings);
    return new ValueFiles(files, allValues, allStrings);
  }

  /** Returns the model string that a name is defined as. */
  public Optional<String> definition(String name) {
    return Optional.ofNullable(strings.get(name));
  }

  /** Returns the numbers that a name is defined as. */
  public Optional<double[]> definedNumbers(String name) {
    return Optional.ofNullable(values.get(name)).map(Content::numbers);
  }

  /** Returns the matrix in the named file, if there is such a file. */
  public Optional<ProteinMatrix> matrix(String name) {
    return matrices.computeIfAbsent(name, file -> contents.apply(file).map(Content::matrix));
  }

  /** Returns the text of the named file, if there is such a file. */
  public Optional<String> text(String name) {
    return contents.apply(name).map(Content::text);
  }

  /** Tells whether a file of this name can be read and holds a matrix. */
  public boolean holdsMatrix(String name) {
    try {
      return matrix(name).isPresent();
    } catch (InputException somethingElse) {
      return false;
    }
  }

  /** Returns the PAML matrix that a term names in its braces, unless they give rates alone. */
  public Optional<ProteinMatrix> matrixIn(Term term) {
    return fileIn(term)
        .filter(file -> file.wordCount() != ProteinMatrix.PAIRS)
        .map(Content::matrix);
  }

  /** Returns the values in a term's braces, or in the file that they name. */
  public double[] values(Term term) {
    return fileIn(term).map(Content::numbers).orElseGet(term::values);
  }

  private Optional<? extends Content> fileIn(Term term) {
    if (term.lists().size() != 1 || DIGITS_ONLY.matcher(term.lists().get(0)).matches()) {
      return Optional.empty();
    }
    String name = term.lists().get(0).strip();
    Optional<? extends Content> content = contents.apply(name);
    if (content.isEmpty()) {
      throw new InputException(
          Values.quote(name)
              + " is neither a list of numbers, such as 0.5/2/1e-3, nor a file that can be read");
    }
    return content;
  }
}
