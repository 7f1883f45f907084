package org.lvd.bench.output;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.lvd.InputException;
import org.lvd.io.internal.ReadLog;

/**
 * The files that a command writes. They take their places together, once all are whole, so a run
 * that fails or is interrupted leaves earlier files as they were. None may be a file that the
 * command reads, by any path or link.
 *
 * <pre>{@code
 * try (Outputs outputs = new Outputs(force, List.of(treeFile))) {
 *   Model model = Models.read(modelFile);
 *   outputs.file(path).addLine(text);
 *   outputs.commit();
 * }
 * }</pre>
 *
 * <p>Every refusal and failure is an {@link InputException}.
 */
public final class Outputs implements AutoCloseable {
  private final boolean replace;
  private final List<Path> inputs;
  private final ReadLog read = new ReadLog();
  private final List<OutputFile> files = new ArrayList<>();

  /**
   * Starts with no file.
   *
   * @param replace whether files that exist may be replaced, as under {@code --force}
   * @param inputs files that the command reads. Those that the library's readers open on this
   *     thread from now on count too.
   */
  public Outputs(boolean replace, Collection<Path> inputs) {
    this.replace = replace;
    this.inputs = List.copyOf(inputs);
  }

  /** Writes or replaces one file in one step, unless it is one of the inputs. */
  public static void replace(Path file, byte[] bytes, Path... inputs) {
    try (Outputs outputs = new Outputs(true, List.of(inputs))) {
      outputs.file(file).write(out -> out.write(bytes));
      outputs.commit();
    }
  }

  /** Returns the value of {@code --out} with an ending such as ".nwk". */
  public static Path named(String prefix, String ending) {
    try {
      Path file = Path.of(prefix + ending);
      if (Stream.of("", ".", "..").anyMatch(folder -> file.endsWith(folder + ending))) {
        throw new InputException(
            "--out '%s' has no file name; add one, as in --out %s"
                .formatted(prefix, Path.of(prefix, "run")));
      }
      return file;
    } catch (InvalidPathException invalid) {
      throw new InputException(
          "--out '%s' is no file name: %s".formatted(prefix, invalid.getReason()), invalid);
    }
  }

  /** Adds a file, which may be a pipe. Ask before the work, so that a refusal comes early. */
  public OutputFile file(Path path) {
    Place place = Place.of(path);
    for (OutputFile other : files) {
      if (!place.isStream() && other.place().real().equals(place.real())) {
        throw new InputException(
            "%s: this run writes it as %s too; choose another name".formatted(path, other.path()));
      }
    }
    check(place);
    OutputFile file = new OutputFile(place);
    files.add(file);
    return file;
  }

  private void check(Place place) {
    for (Path input : Stream.concat(inputs.stream(), read.files().stream()).toList()) {
      if (place.holds(input)) {
        throw new InputException(
            "%s: is read by this run%s, and no input is written over; choose another name"
                .formatted(place.name(), input.equals(place.name()) ? "" : " as " + input));
      }
    }
    if (!replace && place.isTaken()) {
      throw new InputException(
          place.name() + ": exists already; choose another name, or add --force to replace it");
    }
  }

  /** Gives up one of the files, and leaves its place as it was. */
  public void drop(OutputFile file) {
    files.remove(file);
    file.discard();
  }

  /** Gives up all files so far. A long run asks for its files twice, so a kill leaves no draft. */
  public void dropAll() {
    List.copyOf(files).forEach(this::drop);
  }

  /** Puts every file in its place. */
  public void commit() {
    files.forEach(file -> check(file.place()));
    files.forEach(OutputFile::complete);
    try (Interruption interruption = new Interruption()) {
      interruption.defer();
      files.forEach(OutputFile::putInPlace);
    }
  }

  /**
   * Saves the work of a run that stopped early. If that would replace anything, each NAME.EXT
   * becomes NAME.unfinished.EXT, with a number if that is taken too.
   */
  public void commitUnfinished() {
    if (files.stream().anyMatch(file -> file.place().isTaken())) {
      commitAside();
    } else {
      commit();
    }
  }

  /** Saves under the names of unfinished files, so that the proper ones stay free. */
  public void commitAside() {
    List<Place> places;
    int attempt = 0;
    do {
      attempt++;
      String mark = ".unfinished" + (attempt == 1 ? "" : attempt);
      places = files.stream().map(file -> Place.of(marked(file.path(), mark))).toList();
    } while (places.stream().anyMatch(Place::isTaken));
    for (int each = 0; each < files.size(); each++) {
      files.get(each).redirect(places.get(each));
    }
    commit();
  }

  /** Returns the paths of the files, as they were given or put aside. */
  public List<Path> paths() {
    return files.stream().map(OutputFile::path).toList();
  }

  private static Path marked(Path file, String mark) {
    String name = String.valueOf(file.getFileName());
    return file.resolveSibling(name.replaceFirst("(\\.[^.]*)?$", mark + "$1"));
  }

  /** Discards whatever is not committed. */
  @Override
  public void close() {
    try (read) {
      files.forEach(OutputFile::discard);
    }
  }
}
