package org.lvd.io;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.GeneticCode;
import org.lvd.io.internal.ModelsBlock;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.model.internal.NamedCodes;
import org.lvd.model.internal.WrittenModel;

/**
 * Reads models as {@link Models#parseOrRead(String)} does, with what is given apart from them. It
 * is immutable.
 *
 * <pre>{@code
 * FreeModel model = ModelReader.plain().withCode(GeneticCode.of(2)).freeModel("GY+F3X4");
 * }</pre>
 */
public final class ModelReader {
  private final UnaryOperator<WrittenModel> completion;
  private final @Nullable GeneticCode code;

  private ModelReader(UnaryOperator<WrittenModel> completion, @Nullable GeneticCode code) {
    this.completion = completion;
    this.code = code;
  }

  /** Returns the reader that adds nothing. */
  public static ModelReader plain() {
    return new ModelReader(UnaryOperator.identity(), null);
  }

  /** Returns this reader with parts, each of which gets its own copy of the model. */
  public ModelReader withPartitions(PartitionFile parts) {
    return new ModelReader(model -> parts.withModel(completion.apply(model)), code);
  }

  /**
   * Returns this reader with the names that a NEXUS file's models blocks give to matrices,
   * frequencies and model strings, as IQ-TREE's {@code -mdef} does.
   *
   * @throws InputException if the file cannot be read, or defines no name or one twice
   */
  public ModelReader withDefinitions(Path file) {
    ModelsBlock names = ModelsBlock.read(file);
    return new ModelReader(model -> completion.apply(names.define(model)), code);
  }

  /** Returns this reader with the genetic code of every codon model, of which there must be one. */
  public ModelReader withCode(GeneticCode other) {
    return new ModelReader(completion, other);
  }

  /**
   * Reads a model that has all its values.
   *
   * @throws InputException if the text is no model or file of one, or conflicts with this reader
   */
  public Model model(String modelOrPath) {
    return checked(Models.parseOrRead(modelOrPath, Model::parse, text -> Model.of(complete(text))));
  }

  /**
   * Reads a model that may leave values to be fitted.
   *
   * @throws InputException as {@link #model} does
   */
  public FreeModel freeModel(String modelOrPath) {
    FreeModel model =
        Models.parseOrRead(modelOrPath, FreeModel::parse, text -> FreeModel.of(complete(text)));
    checked(model.start());
    return model;
  }

  private WrittenModel complete(WrittenModel written) {
    WrittenModel model = completion.apply(written);
    return code == null ? model : NamedCodes.give(model, code);
  }

  private Model checked(Model model) {
    if (code != null && model.alphabets().stream().allMatch(each -> each.geneticCode().isEmpty())) {
      throw new InputException(
          "--code is for codon models, and the model has none; give one such as GY+F3X4, or leave --code out");
    }
    return model;
  }
}
