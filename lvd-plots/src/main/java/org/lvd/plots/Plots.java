package org.lvd.plots;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lvd.plots.internal.data.BadResultsException;
import org.lvd.plots.internal.data.Results;
import org.lvd.plots.internal.drawing.Pdf;
import org.lvd.plots.internal.drawing.Png;
import org.lvd.plots.internal.drawing.Typeface;
import org.lvd.plots.internal.figures.Figure;
import org.lvd.plots.internal.figures.Figures;
import org.lvd.plots.internal.report.Report;

/** Draws the figures and the report of a result folder, from its CSV files alone. */
public final class Plots {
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
   * Writes each figure that the folder has data for to {@code figures/} as PNG, SVG and PDF, then
   * {@code report.html}, replacing earlier ones. Drawing the same tables again gives the same
   * bytes. No display is needed: this sets {@code java.awt.headless} unless the application has set
   * it.
   *
   * @param folder holds at least one result table
   * @param warnings is told of each unfinished last line that was left out
   * @return the files written, the report last
   * @throws PlotException if there is nothing to draw, or a file cannot be read or written
   */
  public static List<Path> draw(Path folder, Consumer<String> warnings) {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      Results results = Results.read(folder);
      results.warnings().forEach(warnings);
      return write(results, folder);
    } catch (BadResultsException e) {
      throw new PlotException(e.problem(), e);
    } catch (IOException e) {
      throw new PlotException(
          "Cannot write the figures and report in %s: %s. Check that the folder is writable and the disk is not full."
              .formatted(folder, reason(e)),
          e);
    }
  }

  private static List<Path> write(Results results, Path folder) throws IOException {

    List<Figure> figures = Figures.of(results, Typeface.bundled());
    List<Path> written = new ArrayList<>();
    for (Figure figure : figures) {
      Path directory = Files.createDirectories(folder.resolve("figures"));
      String stem = figure.subject().stem();
      byte[] pdf = Pdf.of(figure.drawing(), figure.subject().title());
      written.add(Files.write(directory.resolve(stem + ".png"), Png.of(figure.drawing())));
      written.add(Files.writeString(directory.resolve(stem + ".svg"), figure.svg()));
      written.add(Files.write(directory.resolve(stem + ".pdf"), pdf));
    }
    written.add(Files.writeString(folder.resolve("report.html"), Report.of(results, figures)));
    return List.copyOf(written);
  }

  /** These two exceptions carry a file's name and no cause. */
  private static String reason(IOException e) {
    if (e instanceof FileAlreadyExistsException) {
      return e.getMessage() + " is a file, not a folder";
    }
    return e.getMessage() + (e instanceof AccessDeniedException ? " (permission denied)" : "");
  }
}
