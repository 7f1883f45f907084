package org.lvd.bench.datasets;

import static org.lvd.bench.datasets.LogText.braced;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lvd.model.Model;

/**
 * A RAxML-NG log. It gives the size of each partition but not its sites, so they lie end to end.
 */
final class RaxmlNgLog {
  private static final String SIZE = "Alignment sites(?: / patterns)?: *(\\d{1,18})";
  private static final String PARAMETERS = "Optimized model parameters:";

  private final LogText text;
  private final List<Long> sizes;

  RaxmlNgLog(LogText text) {
    this.text = text;
    int parts = (int) Math.max(1, text.lines("Partition (\\d+):").stream().distinct().count());
    sizes =
        text.last(parts, text.lines(SIZE), "number of sites for each partition").stream()
            .map(size -> (long) text.siteCount(Long.parseLong(size)))
            .toList();
  }

  static boolean recognises(LogText text) {
    return !text.lines("(Alignment sites / patterns|Model):").isEmpty();
  }

  int siteCount() {
    return text.siteCount(sizes.stream().mapToLong(Long::longValue).sum());
  }

  Model model(Optional<Path> modelFile) {
    List<String> ranges = new ArrayList<>();
    long end = 0;
    for (long size : sizes) {
      ranges.add((end + 1) + "-" + (end + size));
      end += size;
    }
    return text.model(modelStrings(modelFile), ranges);
  }

  /** The model file's ranges are not used: unlike the log's sizes, they count all-gap columns. */
  private List<String> modelStrings(Optional<Path> modelFile) {
    List<LogText> fitted = fittedPartitions();
    if (fitted.size() == sizes.size()) {
      return fitted.stream().map(RaxmlNgLog::modelString).toList();
    }
    List<String> models =
        modelFile
            .map(file -> LogText.read(file).lines("([^,\\n]+),"))
            .orElseGet(() -> text.lines("Model:(.*)"));
    return text.last(sizes.size(), models, "model for each partition");
  }

  private List<LogText> fittedPartitions() {
    int start = text.content().lastIndexOf(PARAMETERS);
    if (start < 0) {
      return List.of();
    }
    return Arrays.stream(text.content().substring(start).split("Partition \\d+:"))
        .filter(block -> block.contains("Substitution rates"))
        .map(block -> new LogText(text.file(), block))
        .toList();
  }

  private static String modelString(LogText part) {
    StringBuilder model =
        new StringBuilder(
            part.reversible(value(part, "Substitution rates"), value(part, "Base frequencies")));
    model.append(rateHeterogeneity(part));
    values(part, "P-inv").forEach(proportion -> model.append("+IU").append(braced(proportion)));
    values(part, "Speed").forEach(scaler -> model.append("+BU").append(braced(scaler)));
    return model.toString();
  }

  private static String rateHeterogeneity(LogText part) {
    String description = value(part, "Rate heterogeneity");
    if (description.startsWith("NONE")) {
      return "";
    }
    String count = only(part, part.anywhere("\\((\\d+) cats"), "number of rate categories");
    if (description.startsWith("GAMMA")) {
      String alpha = only(part, part.anywhere("alpha: *([^\\s,]+)"), "gamma shape");
      return "+G" + count + (description.contains("median") ? "a" : "m") + braced(alpha);
    }
    String weights = String.join(" ", part.anywhere("\\(([\\d.]+),[\\d.]+\\)"));
    String rates = String.join(" ", part.anywhere("\\([\\d.]+,([\\d.]+)\\)"));
    return "+R" + count + braced(rates) + braced(weights);
  }

  /** What follows a label such as "Base frequencies (ML):". */
  private static List<String> values(LogText part, String label) {
    return part.lines(label + "[^:\\n]*:(.*)");
  }

  private static String value(LogText part, String label) {
    return only(part, values(part, label), "line \"" + label + "\"");
  }

  private static String only(LogText part, List<String> values, String what) {
    return part.last(1, values, what).get(0);
  }
}
