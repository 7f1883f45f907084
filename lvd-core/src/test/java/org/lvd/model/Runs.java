package org.lvd.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.lvd.alignment.Alignment;
import org.lvd.io.Alignments;
import org.lvd.io.Models;
import org.lvd.io.Trees;
import org.lvd.io.internal.ModelText;
import org.lvd.likelihood.TreeLikelihood;
import org.lvd.tree.Phylogeny;

/** The recorded runs of other programs, with their data and trees. */
final class Runs {
  static final Path FOLDER = Path.of("src/test/resources/org/lvd/model/reports");

  private Runs() {}

  static String text(String file) {
    try {
      return Files.readString(FOLDER.resolve(file), ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Alignment data(String kind) {
    return Alignments.read(FOLDER.resolve(kind + ".phy"));
  }

  static Model model(String file) {
    return Models.read(FOLDER.resolve(file));
  }

  static Model parse(String text, Function<String, Optional<String>> files) {
    return Model.of(ModelText.read(text, "", files));
  }

  static Phylogeny tree(String report) {
    String line =
        text("trees.txt")
            .lines()
            .filter(each -> each.startsWith(report + " "))
            .findFirst()
            .orElseThrow();
    return Trees.parse(line.substring(report.length()));
  }

  static double logLikelihood(Phylogeny tree, Alignment data, Model model) {
    return TreeLikelihood.of(tree, data, model.scaledOn(tree, data)).logLikelihood();
  }
}
