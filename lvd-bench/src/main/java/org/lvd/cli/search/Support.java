package org.lvd.cli.search;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.lvd.InputException;

/** The kinds of support, in the order and on the scales of a branch's label. */
public enum Support {
  SH_ALRT(100, "%.1f"),
  ABAYES(1, "%.3f"),
  BOOTSTRAP(100, "%.0f"),
  TRANSFER(1, "%.3f");

  private final double scale;
  private final String format;

  Support(double scale, String format) {
    this.scale = scale;
    this.format = format;
  }

  /** Reads the words of {@code --support}. */
  public static Set<Support> parse(List<String> words) {
    Set<Support> supports = EnumSet.noneOf(Support.class);
    if (words.size() != 1 || !words.get(0).equalsIgnoreCase("none")) {
      words.forEach(word -> supports.add(parse(word)));
    }
    return supports;
  }

  private static Support parse(String word) {
    return Arrays.stream(values())
        .filter(support -> support.word().equalsIgnoreCase(word.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--support lists '%s'; give none alone, or any of sh-alrt, abayes, bootstrap and transfer"
                        .formatted(word)));
  }

  /** Tells whether it is counted on the trees of the bootstrap. */
  public boolean needsReplicates() {
    return this == BOOTSTRAP || this == TRANSFER;
  }

  String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String label(double share) {
    return String.format(Locale.ROOT, format, scale * share);
  }
}
