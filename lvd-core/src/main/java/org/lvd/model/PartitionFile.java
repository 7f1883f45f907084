package org.lvd.model;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lvd.InputException;
import org.lvd.alignment.Alphabet;

/** The parts that a file lists, without any models that it may give them. It is immutable. */
public final class PartitionFile {
  static final String REMEDY = "give the file as --partitions, and one --model for all its parts";

  private final Layout layout;
  private final boolean namesDna;

  PartitionFile(Layout layout, boolean namesDna) {
    this.layout = layout;
    this.namesDna = namesDna;
  }

  /**
   * Reads lines like {@code name = 1-100}, with or without RAxML's word before a comma, or the sets
   * of a NEXUS file: its charpartition or MrBayes partition if it has one, and else every charset.
   *
   * @param source where the text came from, for messages
   * @throws InputException if the text lists no parts, or several ways to divide the sites
   */
  public static PartitionFile parse(String text, String source) {
    try {
      return NexusSets.recognises(text)
          ? NexusSets.sites(text, source)
          : PartitionLines.sites(text, source);
    } catch (InputException e) {
      throw new InputException(source + ": " + e.getMessage(), e);
    }
  }

  /** Returns where the parts were read from. */
  public String source() {
    return layout.source();
  }

  List<Layout.Part> parts() {
    return layout.parts();
  }

  /**
   * Returns the text of the model in which each part has its own copy of the given one. The
   * arguments are those of {@link Model#parse(String, String, Function)}.
   *
   * @throws InputException if that model has parts, or is for protein and a part is said to be DNA
   */
  public String withModel(String text, String source, Function<String, Optional<String>> files) {
    Model model = Model.parse(text, source, files, true);
    if (!model.isWhole()) {
      throw new InputException(
          layout.located("the model has partitions of its own; give one for all, such as GTR+G4"));
    }
    if (namesDna && model.alphabets().contains(Alphabet.PROTEIN)) {
      throw new InputException(
          layout.located(
              "it lists parts of DNA, but the model is for protein; give each part its model in the file, and the file as --model"));
    }
    String first = Model.isLines(text) ? PartitionLines.wholeModel(text).orElseThrow() : "" + model;
    String last = layout.unlisted() == Layout.Unlisted.LEFT_OUT ? Layout.LEAVE_OUT : "";
    return parts().stream()
        .map(part -> Quotes.quote(part.name()) + " = " + part.sites() + "\n")
        .collect(joining("", first + "\n", last));
  }
}
