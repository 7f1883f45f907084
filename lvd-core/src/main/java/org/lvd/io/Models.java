package org.lvd.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.lvd.InputException;
import org.lvd.io.internal.ModelText;
import org.lvd.io.internal.TextFile;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.model.SiteFrequencies;
import org.lvd.model.internal.WrittenModel;

/** Reads models from files, whose kind is told from their content. */
public final class Models {
  private static final Path WORKING_FOLDER = Path.of("");

  private Models() {}

  /**
   * Reads a partition file in RAxML's format, a NEXUS file with a sets block, a PAML matrix, the
   * report of IQ-TREE, RAxML or PhyML, or a file that holds one model string. A file that it names
   * is looked for beside it, then in the working folder. See {@link Model#notices()} for what the
   * reading had to assume.
   *
   * @throws InputException if the file cannot be read or holds no supported model
   */
  public static Model read(Path file) {
    return read(file, Model::of);
  }

  private static <M> M read(Path file, Function<WrittenModel, M> maker) {
    Path folder = file.resolveSibling("");
    Function<String, Optional<String>> files =
        name -> find(folder, name).or(() -> find(WORKING_FOLDER, name)).map(TextFile::readAll);
    return TextFile.read(file, text -> maker.apply(ModelText.read(text, file.toString(), files)));
  }

  /**
   * Reads a command line's argument: a model string, which may name a matrix file, or else the path
   * of a file for {@link #read}. A file named like a model, such as JC, needs a folder: ./JC.
   *
   * @throws InputException if it is neither
   */
  public static Model parseOrRead(String modelOrPath) {
    return parseOrRead(modelOrPath, Model::parse, Model::of);
  }

  /**
   * Reads like {@link #parseOrRead(String)}, and gives each part its own copy of the model.
   *
   * @throws InputException also if the model has parts of its own
   */
  public static Model parseOrRead(String modelOrPath, PartitionFile parts) {
    return parseOrRead(modelOrPath, Model::parse, model -> Model.of(parts.withModel(model)));
  }

  /**
   * An argument that the probe takes for a model string is one, though a file may have its name.
   */
  static <M> M parseOrRead(
      String modelOrPath, Function<String, M> probe, Function<WrittenModel, M> maker) {
    Optional<Path> file = find(WORKING_FOLDER, modelOrPath);
    if (file.isPresent()) {
      try {
        M unused = probe.apply(modelOrPath);
      } catch (InputException notAModel) {
        return read(file.get(), maker);
      }
    }
    return maker.apply(
        ModelText.read(modelOrPath, "", name -> find(WORKING_FOLDER, name).map(TextFile::readAll)));
  }

  /**
   * Reads like {@link #parseOrRead(String)} a model that may leave values to be fitted.
   *
   * @throws InputException if it is neither a model nor the path of one
   */
  public static FreeModel parseOrReadFree(String modelOrPath) {
    return parseOrRead(modelOrPath, FreeModel::parse, FreeModel::of);
  }

  /**
   * Reads like {@link #parseOrReadFree(String)}, and gives each part its own copy of the model.
   *
   * @throws InputException also if the model has parts of its own
   */
  public static FreeModel parseOrReadFree(String modelOrPath, PartitionFile parts) {
    return parseOrRead(
        modelOrPath, FreeModel::parse, model -> FreeModel.of(parts.withModel(model)));
  }

  /**
   * Reads lines like {@code name = 1-100}, with or without RAxML's word before a comma, or the sets
   * of a NEXUS file: its charpartition or MrBayes partition if it has one, and else every charset.
   *
   * @throws InputException if the file cannot be read, or lists no parts or several ways to divide
   *     the sites
   */
  public static PartitionFile readPartitions(Path file) {
    return TextFile.read(file, text -> new PartitionFile(text, file.toString()));
  }

  /**
   * Reads IQ-TREE's .sitefreq, which has on each line a site's number and its frequencies.
   *
   * @throws InputException if the file cannot be read, or lacks a site or has it twice
   */
  public static SiteFrequencies readSiteFrequencies(Path file) {
    return TextFile.read(file, text -> SiteFrequencies.parse(text, file.toString()));
  }

  private static Optional<Path> find(Path folder, String name) {
    try {
      return Optional.of(folder.resolve(name))
          .filter(path -> !name.isBlank() && Files.exists(path));
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }
}
