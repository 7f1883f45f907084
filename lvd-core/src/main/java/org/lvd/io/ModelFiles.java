package org.lvd.io;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.io.internal.ModelNotation;
import org.lvd.io.internal.SiteLists;
import org.lvd.model.Model;
import org.lvd.model.Partition;
import org.lvd.model.SiteModel;
import org.lvd.model.internal.Layout;
import org.lvd.model.internal.Values;

/**
 * A model with all its values, as the partition files of RAxML-NG and IQ-TREE. {@link Models} reads
 * both back. In a part's name, all but letters, digits and dots become underscores.
 */
public final class ModelFiles {
  /** The comment near the start of a NEXUS file that tells it from others. */
  public static final String MARK = ModelNotation.MARK;

  /** A mean of scalers that is nearer to 1 than this is 1 but for rounding. */
  private static final double ROUNDING = 1e-12;

  private record Part(String name, Partition data) {
    SiteModel model() {
      return data.siteModel();
    }

    int siteCount() {
      return columns().length / data.width();
    }

    /**
     * No program takes a correction on constant sites, so those that were left out stay unlisted.
     */
    int[] columns() {
      int[] all = data.columns();
      Alignment sites = data.alignment();
      int[] kept =
          IntStream.range(0, sites.siteCount() * data.width())
              .filter(at -> sites.weight(at / data.width()) > 0)
              .map(at -> all[at])
              .toArray();
      return model().ascertainment().isPresent() && kept.length > 0 ? kept : all;
    }
  }

  private final List<Part> parts = new ArrayList<>();
  private final int siteCount;

  /** The string of a model that has site frequencies, with all their numbers; or nothing. */
  private final String bySite;

  private ModelFiles(Model model, Alignment rows) {
    bySite = model.hasSiteFrequencies() ? model.toString() : "";
    siteCount = rows.siteCount();
    Set<String> taken = new HashSet<>();
    for (Partition partition : model.partitions(rows)) {
      String plain = partition.name().replaceAll("[^\\p{L}\\p{N}.]", "_");
      String name = plain.matches("\\p{L}.*") ? plain : "part_" + plain;
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name += "_" + (parts.size() + 1);
      }
      parts.add(new Part(name, partition));
    }
  }

  /**
   * Prepares the files of a model for the given alignment.
   *
   * @throws InputException if the model does not fit the alignment
   */
  public static ModelFiles of(Model model, Alignment alignment) {
    return new ModelFiles(model, alignment);
  }

  /** Tells whether some sites are in no part. RAxML-NG has no way to say so, and refuses them. */
  public boolean leavesSitesOut() {
    return parts.stream().mapToInt(part -> part.columns().length).sum() < siteCount;
  }

  /** Tells whether the parts have several alphabets. IQ-TREE reads one alphabet from a file. */
  public boolean mixesAlphabets() {
    return parts.stream().map(part -> part.model().alphabet()).distinct().count() > 1;
  }

  /** Returns what keeps RAxML-NG from reading its file as LvD does, in clauses about that file. */
  public List<String> limitsInRaxmlNg() {
    if (!bySite.isEmpty()
        || !parts.stream().map(Part::model).allMatch(ModelNotation::raxmlNgKnows)) {
      return List.of("has a model that RAxML-NG lacks, so only LvD reads it");
    }
    return leavesSitesOut()
        ? List.of(
            "leaves sites out, which RAxML-NG cannot; remove them from the alignment to use it there")
        : List.of();
  }

  /** Returns the same for IQ-TREE. */
  public List<String> limitsInIqTree() {
    if (!bySite.isEmpty()) {
      return List.of("has site frequencies, so only LvD reads it; give IQ-TREE their file as -fs");
    }
    List<String> limits = new ArrayList<>();
    parts.forEach(part -> ModelNotation.iqTreeLimit(part.model()).ifPresent(limits::add));
    if (mixesAlphabets()) {
      limits.add(
          "has %s parts, which IQ-TREE cannot take from one alignment; give it a file for each"
              .formatted(
                  parts.stream()
                      .map(part -> part.model().alphabet().toString().replace("PROTEIN", "protein"))
                      .map(kind -> kind.replace(" states", "-state").replace("codons", "codon"))
                      .distinct()
                      .sorted()
                      .collect(joining(" and "))));
    }
    return limits.stream().distinct().toList();
  }

  /** Returns the lines of a file for RAxML-NG's {@code --model}. */
  public List<String> forRaxmlNg() {
    if (!bySite.isEmpty()) {
      return List.of(bySite + ", all = 1-" + siteCount);
    }
    List<String> lines = new ArrayList<>(leavesSitesOut() ? List.of(Layout.LEAVE_OUT) : List.of());
    boolean scaled = isScaled();
    for (Part part : parts) {
      String model = ModelNotation.raxmlNg(part.model()) + (scaled ? scaler(part) : "");
      int[] sites = part.columns();
      if (scaled
          && parts.size() == 1
          && sites.length > 1
          && part.model().ascertainment().filter(own -> own.total() > 0).isEmpty()
          && ModelNotation.raxmlNgKnows(part.model())) {
        // RAxML-NG takes a scaler only where there are several parts.
        int half = sites.length / 2;
        lines.add(line(model, part.name + "_1", Arrays.copyOf(sites, half)));
        lines.add(line(model, part.name + "_2", Arrays.copyOfRange(sites, half, sites.length)));
      } else {
        lines.add(line(model, part.name, sites));
      }
    }
    return lines;
  }

  private boolean isScaled() {
    return parts.stream().anyMatch(part -> part.model().branchScaler() != 1);
  }

  private static String line(String model, String name, int[] sites) {
    return model + ", " + name + " = " + String.join(", ", SiteLists.ranges(sites));
  }

  private static String scaler(Part part) {
    return "+BU" + Values.braced(part.model().branchScaler());
  }

  /**
   * Returns the lines of a NEXUS file for IQ-TREE's {@code -p}. IQ-TREE gives scalers the mean 1,
   * and reads a matrix that it has no name for in a form of its own. Where either matters, a block
   * that IQ-TREE skips repeats the models for LvD.
   */
  public List<String> forIqTree() {
    List<String> lines = new ArrayList<>(List.of("#nexus", MARK, "begin sets;"));
    if (!bySite.isEmpty()) {
      lines.add("  charpartition exact = %s: 1-%s;".formatted(bySite, siteCount));
      lines.add("end;");
      return lines;
    }
    for (Part part : parts) {
      String type = ModelNotation.iqTreeType(part.model());
      String sites = String.join(" ", SiteLists.ranges(part.columns()));
      lines.add("  charset %s = %s, %s;".formatted(part.name, type, sites));
    }
    boolean scaled = isScaled();
    lines.add(
        charpartition(
            "fitted",
            part ->
                ModelNotation.iqTree(part.model())
                    + ": "
                    + part.name
                    + (scaled ? ratio(part) : "")));
    lines.add("end;");
    if (Math.abs(meanScaler() - 1) > ROUNDING
        || !parts.stream().allMatch(part -> ModelNotation.iqTreeNames(part.model()))) {
      lines.add("begin lvd;");
      lines.add(charpartition("* exact", part -> exact(part) + ": " + part.name));
      lines.add("end;");
    }
    return lines;
  }

  private static String exact(Part part) {
    SiteModel model = part.model();
    boolean named = ModelNotation.iqTreeNames(model);
    return (named ? ModelNotation.iqTree(model) : ModelNotation.raxmlNg(model)) + scaler(part);
  }

  private double meanScaler() {
    return parts.stream().mapToDouble(part -> part.model().branchScaler() * part.siteCount()).sum()
        / sitesInParts();
  }

  private int sitesInParts() {
    return parts.stream().mapToInt(Part::siteCount).sum();
  }

  private String charpartition(String name, Function<Part, String> entry) {
    return parts.stream()
        .map(entry)
        .collect(joining(",\n    ", "  charpartition " + name + " =\n    ", ";"));
  }

  /** IQ-TREE would end the number at the minus sign of an exponent. */
  private static String ratio(Part part) {
    return "{" + BigDecimal.valueOf(part.model().branchScaler()).toPlainString() + "}";
  }
}
