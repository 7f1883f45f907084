package org.lvd.cli.fit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lvd.cli.fit.RankingTable.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.lvd.cli.drawing.Numbers;
import org.lvd.cli.drawing.Templates;
import org.lvd.cli.fit.ClassedSites.Site;

/**
 * Lays out a panel for each model, in which a codon is a stack of its posteriors. The template's
 * units are codons across, and thousandths upwards.
 */
final class ClassPlot {
  private static final int WIDTH = 720;

  /** The room for the number of a selected site, which stands upright. */
  private static final int LABEL_PIXELS = 11;

  private ClassPlot() {}

  static void write(List<ClassedSites> parts, OutputStream out) throws IOException {
    List<Map<String, Object>> panels =
        parts.stream().filter(part -> !part.sites().isEmpty()).map(ClassPlot::panel).toList();
    Map<String, Object> values =
        Map.of("width", WIDTH, "sure", ClassedSites.SURE, "panels", panels);
    out.write(Templates.fill(ClassPlot.class, "classes.ftlx", values).getBytes(UTF_8));
  }

  private static Map<String, Object> panel(ClassedSites part) {
    List<Site> sites = part.sites();
    int first = sites.get(0).number();
    int last = sites.get(sites.size() - 1).number();
    double step = (double) WIDTH / (last - first + 1);
    List<Map<String, Object>> marks = new ArrayList<>();
    double taken = -LABEL_PIXELS;
    for (Site site : part.selected()) {
      double at = (site.number() - first + 0.5) * step;
      boolean fits = at - taken >= LABEL_PIXELS;
      taken = fits ? at : taken;
      marks.add(Map.of("at", at, "text", fits ? "" + site.residue() + site.number() : ""));
    }
    List<Map<String, Object>> ticks =
        Numbers.ticks(first, Math.max(last, first + 3)).stream()
            .map(Number::intValue)
            .filter(tick -> tick >= first && tick <= last)
            .map(tick -> Map.<String, Object>of("at", (tick - first + 0.5) * step, "text", tick))
            .toList();
    return Map.of(
        "axis",
        part.byCodon() ? "Codon" : "Alignment column",
        "title",
        part.title(),
        "step",
        step,
        "layers",
        layers(part, first),
        "marks",
        marks,
        "ticks",
        ticks);
  }

  /**
   * Each layer is drawn over the one before, and so reaches up to the sum of itself and the rest.
   */
  private static List<Map<String, Object>> layers(ClassedSites part, int first) {
    List<Integer> order =
        IntStream.range(0, part.classes().size())
            .boxed()
            .sorted(Comparator.comparingDouble(part::omega))
            .toList();
    List<Map<String, Object>> layers = new ArrayList<>();
    for (int layer = 0; layer < order.size(); layer++) {
      StringBuilder path = new StringBuilder("M0 0");
      int next = first;
      for (Site site : part.sites()) {
        double top = order.stream().skip(layer).mapToDouble(at -> site.posteriors()[at]).sum();
        path.append(site.number() == next ? "" : "V0H" + (site.number() - first));
        path.append('V').append(Math.round(1000 * top)).append("h1");
        next = site.number() + 1;
      }
      int own = order.get(layer);
      layers.add(
          Map.of(
              "path", path + "V0z",
              "colour", colour(part.omega(own)),
              "omega", Numbers.fixed(part.omega(own), 3),
              "share", Numbers.fixed(part.classes().get(own).weight(), 3)));
    }
    return layers;
  }

  /** Up to neutrality, a higher omega is a darker blue. */
  private static String colour(double omega) {
    if (omega > 1) {
      return "#d55e00";
    }
    double depth = Math.sqrt(omega);
    return format(
        "#%02x%02x%02x",
        (int) (226 - 190 * depth), (int) (238 - 130 * depth), (int) (248 - 75 * depth));
  }
}
