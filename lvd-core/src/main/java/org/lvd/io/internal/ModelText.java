package org.lvd.io.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lvd.InputException;
import org.lvd.alignment.GeneticCode;
import org.lvd.io.internal.report.Report;
import org.lvd.model.Model;
import org.lvd.model.internal.Dialect;
import org.lvd.model.internal.DnaFamily;
import org.lvd.model.internal.Layout;
import org.lvd.model.internal.PartitionLines;
import org.lvd.model.internal.ProteinMatrix;
import org.lvd.model.internal.Unsupported;
import org.lvd.model.internal.Values;
import org.lvd.model.internal.WrittenModel;
import org.lvd.model.internal.WrittenPart;

/** Tells the kind of a model's text, and hands it to the reader of that kind. */
public final class ModelText {
  /** The parts that a text lists, whether it says of any that it is DNA, and each one's code. */
  public record Sites(Layout layout, boolean namesDna, List<Optional<GeneticCode>> codes) {}

  private ModelText() {}

  /**
   * Reads model strings, a partition file, NEXUS sets, a PAML matrix or a program's report.
   *
   * @param source where the text came from, for messages and to name the other files of the same
   *     run; may be empty
   * @param files gives the text of the file with a given name, if there is one
   */
  public static WrittenModel read(
      String text, String source, Function<String, Optional<String>> files) {
    try {
      if (new ValueText(text).startsWithNumber() && !DnaFamily.startsModel(text)) {
        return matrix(text, source);
      } else if (NexusSets.recognises(text)) {
        return new ModelsBlock(text).define(new NexusSets(text).model(source, files));
      }
      return Report.read(text, source, files)
          .map(report -> ReportedModels.of(report, source, files))
          .orElseGet(() -> new PartitionLines(text, source).model(ValueText.among(files)));
    } catch (InputException e) {
      throw source.isEmpty() ? e : new InputException(source + ": " + e.getMessage(), e);
    }
  }

  /** Reads a text that names no files, and makes its model. */
  public static Model parse(String text, String source) {
    return Model.of(read(text, source, name -> Optional.empty()));
  }

  private static WrittenModel matrix(String text, String source) {
    // Lie-Markov models have names such as 12.12.
    Unsupported.check(text.strip());
    ProteinMatrix matrix = new ValueText(text).matrix();
    String model =
        "PROTGTR" + Values.braced(matrix.rates()) + "+FU" + Values.braced(matrix.frequencies());
    Layout layout = Layout.whole(source);
    return new WrittenModel(
        layout,
        List.of(new WrittenPart(model, layout.located(""), false)),
        Dialect.RAXML_NG,
        ValueText.among(name -> Optional.empty()),
        List.of());
  }

  /** Reads the parts of a partition file or of NEXUS sets, and no model. */
  public static Sites sites(String text, String source) {
    try {
      if (NexusSets.recognises(text)) {
        NexusSets sets = new NexusSets(text);
        List<Layout.Part> parts = sets.parts();
        return new Sites(
            new Layout(source, parts), sets.namesDna(), parts.stream().map(sets::codeOf).toList());
      }
      PartitionLines lines = new PartitionLines(text, source);
      if (lines.layout().parts().isEmpty()) {
        throw new InputException("no partitions are listed; write each like 'name = 1-100'");
      }
      return new Sites(lines.layout(), lines.namesDna(), lines.codes());
    } catch (InputException e) {
      throw new InputException(source + ": " + e.getMessage(), e);
    }
  }
}
