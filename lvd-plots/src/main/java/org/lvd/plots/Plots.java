package org.lvd.plots;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.lvd.plots.internal.claims.Claim;
import org.lvd.plots.internal.claims.Claims;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.drawing.Encoder;
import org.lvd.plots.internal.figures.Figure;
import org.lvd.plots.internal.figures.Figures;
import org.lvd.plots.internal.figures.HistoryFigure;
import org.lvd.plots.internal.report.Report;
import org.lvd.plots.internal.tables.BadResultsException;

/** Draws the figures and the report of a result folder, from its CSV files alone. */
public final class Plots {
  private static final String FIGURES = "figures";

  private Plots() {}

  /**
   * Draws a folder as {@link #draw(Path, Consumer)} does, leaving any warnings to the report.
   *
   * @param folder holds at least one result table
   * @return the files written, the report last
   * @throws PlotException if there is nothing to draw, or a file cannot be read or written
   */
  public static List<Path> draw(Path folder) {
    return draw(folder, warning -> {});
  }

  /**
   * Writes each figure that a folder has data for to {@code figures/} as PNG, SVG and PDF, then
   * {@code claims.csv} if the folder holds an experiment, and {@code report.html}, replacing
   * earlier ones. Given a file of the gate's history instead, it writes that figure alone, under
   * the file's name, to {@code figures/} beside it.
   *
   * <p>Drawing the same tables again gives the same bytes. No display is needed: this sets {@code
   * java.awt.headless} unless the application has set it.
   *
   * @param folder holds at least one result table, or is the file of a history
   * @param warnings is told of an unfinished last line that was left out
   * @return the files written, a folder's report last
   * @throws PlotException if there is nothing to draw, or a file cannot be read or written
   */
  public static List<Path> draw(Path folder, Consumer<String> warnings) {
    Map<Path, byte[]> drawn = render(folder, warnings);
    try {
      for (Map.Entry<Path, byte[]> file : drawn.entrySet()) {
        Path parent = file.getKey().toAbsolutePath().getParent();
        if (parent != null && !Files.isDirectory(parent)) {
          Files.createDirectories(parent);
        }
        Files.write(file.getKey(), file.getValue());
      }
      return List.copyOf(drawn.keySet());
    } catch (IOException e) {
      throw new PlotException(
          "Cannot write what was drawn from %s: %s. Check that the folder is writable and the disk is not full."
              .formatted(folder, reason(e)),
          e);
    }
  }

  /**
   * Draws as {@link #draw(Path, Consumer)} does, but leaves the writing to the caller.
   *
   * @param folder holds at least one result table, or is the file of a history
   * @param warnings is told of rows that were left out
   * @return the bytes of each file, a folder's report last
   * @throws PlotException if there is nothing to draw, or a file cannot be read
   */
  public static Map<Path, byte[]> render(Path folder, Consumer<String> warnings) {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      return Files.isRegularFile(folder)
          ? drawHistory(folder, warnings)
          : drawFolder(folder, warnings);
    } catch (BadResultsException e) {
      throw new PlotException(e.getMessage(), e);
    } catch (IOException e) {
      throw new PlotException("Cannot draw %s: %s.".formatted(folder, reason(e)), e);
    } catch (ExceptionInInitializerError | UnsatisfiedLinkError | InternalError e) {
      // These are the ways in which a JDK fails on a machine without fonts.
      throw new PlotException(
          "Cannot draw %s, as Java cannot set text here. Install fonts, on Debian fontconfig, fonts-dejavu-core and libharfbuzz0b, or plot the folder on another machine."
              .formatted(folder),
          e);
    }
  }

  /**
   * Lists what drawing reads.
   *
   * @param folder a result folder, or the file of a history
   * @return the files, which need not all exist
   */
  public static List<Path> inputs(Path folder) {
    return Files.isRegularFile(folder) ? List.of(folder) : Results.files(folder);
  }

  private static Map<Path, byte[]> drawFolder(Path folder, Consumer<String> warnings)
      throws IOException {
    Results results = Results.read(folder);
    results.warnings().forEach(warnings);

    List<Figure> figures = Figures.of(results);
    Map<Path, byte[]> drawn = new LinkedHashMap<>();
    Map<Figure, byte[]> pictures = new LinkedHashMap<>();
    for (Figure figure : figures) {
      String stem = figure.subject().stem();
      drawn.putAll(files(figure, folder.resolve(FIGURES), stem));
      pictures.put(
          figure,
          Objects.requireNonNull(drawn.get(folder.resolve(FIGURES).resolve(stem + ".png"))));
    }
    List<Claim> claims = results.hasExperiments() ? Claims.of(results) : List.of();
    if (!claims.isEmpty()) {
      drawn.put(folder.resolve("claims.csv"), Claims.table(claims));
    }
    String report = Report.of(results, claims, pictures);
    drawn.put(folder.resolve("report.html"), report.getBytes(UTF_8));
    return drawn;
  }

  private static Map<Path, byte[]> drawHistory(Path file, Consumer<String> warnings)
      throws IOException {

    Figure figure =
        HistoryFigure.of(Results.history(file, warnings))
            .orElseThrow(
                () ->
                    new PlotException(
                        file
                            + ": nothing to draw, as no row has a value or a ratio. Add rows with check --history."));
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return files(figure, file.resolveSibling(FIGURES), stem);
  }

  private static Map<Path, byte[]> files(Figure figure, Path directory, String stem)
      throws IOException {
    Encoder encoder = new Encoder(figure.sheet());
    Map<Path, byte[]> files = new LinkedHashMap<>();
    files.put(directory.resolve(stem + ".png"), encoder.png());
    files.put(directory.resolve(stem + ".svg"), encoder.svg());
    files.put(directory.resolve(stem + ".pdf"), encoder.pdf(figure.subject().title()));
    return files;
  }

  /** These two exceptions carry a file's name and no cause. */
  private static String reason(IOException e) {
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is a file, not a folder";
    }
    return e.getMessage() + (e instanceof AccessDeniedException ? " (permission denied)" : "");
  }
}
