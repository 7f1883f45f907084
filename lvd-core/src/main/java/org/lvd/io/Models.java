package org.lvd.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.lvd.InputException;
import org.lvd.io.internal.TextFile;
import org.lvd.model.FreeModel;
import org.lvd.model.Model;
import org.lvd.model.PartitionFile;

/** Reads models from files, whose kind is told from their content. */
public final class Models {
  private static final Path WORKING_FOLDER = Path.of("");

  /** {@link Model#parse} or {@link FreeModel#parse}. */
  private interface Parser<M> {
    M parse(String text, String source, Function<String, Optional<String>> files);
  }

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
    return read(file, Model::parse);
  }

  private static <M> M read(Path file, Parser<M> parser) {
    Path folder = file.resolveSibling("");
    try {
      return parser.parse(
          TextFile.readAll(file),
          file.toString(),
          name -> find(folder, name).or(() -> find(WORKING_FOLDER, name)).map(TextFile::readAll));
    } catch (OutOfMemoryError exhausted) {
      throw new InputException(
          "%s: needs more than the %s MB that the Java heap is limited to; raise the limit with -Xmx"
              .formatted(file, Runtime.getRuntime().maxMemory() >> 20),
          exhausted);
    }
  }

  /**
   * Reads a command line's argument: a model string, which may name a matrix file, or else the path
   * of a file for {@link #read}. A file named like a model, such as JC, needs a folder: ./JC.
   *
   * @throws InputException if it is neither
   */
  public static Model parseOrRead(String modelOrPath) {
    return parseOrRead(modelOrPath, Model::parse, Model::parse);
  }

  /**
   * Reads like {@link #parseOrRead(String)}, and gives each part its own copy of the model.
   *
   * @throws InputException also if the model has parts of its own
   */
  public static Model parseOrRead(String modelOrPath, PartitionFile parts) {
    return parseOrRead(modelOrPath, Model::parse, copying(Model::parse, parts));
  }

  /** Reads with the second parser whatever the first takes the argument for. */
  private static <M> M parseOrRead(String modelOrPath, Parser<M> probe, Parser<M> parser) {
    Optional<Path> file = find(WORKING_FOLDER, modelOrPath);
    if (file.isEmpty()) {
      return parse(modelOrPath, parser);
    }
    try {
      probe.parse(modelOrPath, "", name -> Optional.empty());
    } catch (InputException notAModel) {
      return read(file.get(), parser);
    }
    return parse(modelOrPath, parser);
  }

  /**
   * Reads like {@link #parseOrRead(String)} a model that may leave values to be fitted.
   *
   * @throws InputException if it is neither a model nor the path of one
   */
  public static FreeModel parseOrReadFree(String modelOrPath) {
    return parseOrRead(modelOrPath, FreeModel::parse, FreeModel::parse);
  }

  /**
   * Reads like {@link #parseOrReadFree(String)}, and gives each part its own copy of the model.
   *
   * @throws InputException also if the model has parts of its own
   */
  public static FreeModel parseOrReadFree(String modelOrPath, PartitionFile parts) {
    return parseOrRead(modelOrPath, FreeModel::parse, copying(FreeModel::parse, parts));
  }

  /**
   * Reads the parts that a file lists, which may be the alignment's own NEXUS file.
   *
   * @throws InputException if the file cannot be read, or as {@link PartitionFile#parse} does
   */
  public static PartitionFile readPartitions(Path file) {
    return read(file, (text, source, files) -> PartitionFile.parse(text, source));
  }

  private static <M> Parser<M> copying(Parser<M> parser, PartitionFile parts) {
    return (text, source, files) -> {
      // A fault of the model is told as its own, before the parts' file is named.
      parser.parse(text, source, files);
      return parser.parse(parts.withModel(text, source, files), parts.source(), files);
    };
  }

  private static <M> M parse(String model, Parser<M> parser) {
    return parser.parse(model, "", name -> find(WORKING_FOLDER, name).map(TextFile::readAll));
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
