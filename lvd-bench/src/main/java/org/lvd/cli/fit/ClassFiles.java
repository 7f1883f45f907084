package org.lvd.cli.fit;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.bench.output.OutputFile;
import org.lvd.bench.output.Outputs;
import org.lvd.cli.fit.ClassedSites.Site;
import org.lvd.likelihood.Fit;
import org.lvd.likelihood.Options;
import org.lvd.model.SiteClasses.SiteClass;
import picocli.CommandLine.Option;

/**
 * The table of the sites' classes under every model that has some, and the plot of those of omega.
 */
public final class ClassFiles {
  /** The options that ask for them. */
  static final class Wish {
    @Option(
        names = "--site-classes",
        paramLabel = "FILE",
        description =
            "Write each site's posterior classes under a mixture or M1a to M8, as CSV (default for those of omega: PREFIX.classes.csv).")
    private @Nullable Path table;

    @Option(
        names = "--site-plot",
        paramLabel = "FILE",
        description = "Draw the classes of omega, as SVG (default: PREFIX.classes.svg).")
    private @Nullable Path plot;
  }

  private final Outputs outputs;
  private final @Nullable OutputFile table;
  private final @Nullable OutputFile plot;
  private final int columns;
  private final List<ClassedSites> drawn = new ArrayList<>();
  private boolean hasRows;

  /** Checks that the files can be written, and that some model will fill them. */
  ClassFiles(Outputs outputs, Wish wish, @Nullable String prefix, Candidates candidates) {
    this.outputs = outputs;
    List<List<SiteClass>> all =
        candidates.given().stream()
            .flatMap(each -> each.model().start().classLists().stream())
            .filter(classes -> classes.size() > 1)
            .toList();
    boolean omegas = all.stream().anyMatch(ClassedSites::haveOmegas);
    if (wish.table != null && all.isEmpty()) {
      throw new InputException(
          "--site-classes needs a model with classes, such as GY+M2a or LG+C20; for +G and +R use --site-rates");
    } else if (wish.plot != null && !omegas) {
      throw new InputException(
          "--site-plot draws classes of omega; give a model such as GY+M2a, or leave it out");
    }
    columns = all.stream().mapToInt(List::size).max().orElse(0);
    table = open(wish.table, omegas ? prefix : null, ".classes.csv");
    plot = open(wish.plot, omegas ? prefix : null, ".classes.svg");
    if (table != null) {
      table.addLine(
          IntStream.rangeClosed(1, columns)
              .mapToObj(number -> ",p_" + number)
              .collect(
                  joining("", "tree,model,part,site,residue,class,mean_omega,p_positive", "")));
    }
  }

  private @Nullable OutputFile open(@Nullable Path given, @Nullable String prefix, String ending) {
    if (given != null) {
      return outputs.file(given);
    }
    return prefix == null ? null : outputs.file(Outputs.named(prefix, ending));
  }

  /**
   * Adds the fit of a tree, counted from 1, under the model of a name. Only the first tree is
   * drawn.
   */
  public void add(long tree, String name, Fit fit, Alignment alignment, Options options) {
    if (table == null && (plot == null || tree > 1)) {
      return;
    }
    for (ClassedSites part :
        ClassedSites.of(name, fit, alignment, options, classes -> classes.size() > 1)) {
      hasRows = true;
      if (table != null) {
        for (Site site : part.sites()) {
          table.addLine(
              SiteTables.line(tree, name, part.part(), site.number(), site.residue())
                  + ","
                  + cells(part, site));
        }
      }
      if (tree == 1 && ClassedSites.haveOmegas(part.classes())) {
        drawn.add(part);
      }
    }
  }

  private String cells(ClassedSites part, Site site) {
    double[] posteriors = site.posteriors();
    boolean omegas = ClassedSites.haveOmegas(part.classes());
    int best =
        IntStream.range(0, posteriors.length)
            .boxed()
            .max(Comparator.comparingDouble(at -> posteriors[at]))
            .orElseThrow();
    List<String> cells = new ArrayList<>(List.of(Integer.toString(best + 1)));
    cells.add(omegas ? SiteTables.decimals(part.meanOmega(site)) : "");
    cells.add(omegas ? SiteTables.decimals(part.positive(site)) : "");
    for (double posterior : posteriors) {
      cells.add(SiteTables.decimals(posterior));
    }
    cells.addAll(Collections.nCopies(columns - posteriors.length, ""));
    return String.join(",", cells);
  }

  /** Draws the plot. A search may have chosen a model without classes, and then gets no files. */
  public void finish() {
    if (!hasRows) {
      drop();
    } else if (plot != null && drawn.isEmpty()) {
      outputs.drop(plot);
    } else if (plot != null) {
      plot.write(out -> ClassPlot.write(drawn, out));
    }
  }

  void drop() {
    Stream.of(table, plot).filter(Objects::nonNull).forEach(outputs::drop);
  }
}
