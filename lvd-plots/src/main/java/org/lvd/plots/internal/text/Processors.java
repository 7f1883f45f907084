package org.lvd.plots.internal.text;

import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names by which people know processors. Tables keep the exact numbers, to compare by. */
public final class Processors {
  /** As Linux and Windows give the generation of an x86 processor. */
  private static final Pattern X86 = Pattern.compile("(?i)family (\\d{1,3});? model (\\d{1,3})");

  private static final Pattern ARM = Pattern.compile("CPU implementer 0x41; CPU part (\\w+)");
  private static final Pattern NUMBERS =
      Pattern.compile(" \\((vendor_id|cpu family|CPU implementer) .*\\)$");
  private static final Map<String, String> NEOVERSE =
      Map.of("0xd0c", "N1", "0xd40", "V1", "0xd49", "N2", "0xd4f", "V2");

  private Processors() {}

  /** Returns "AMD EPYC (Zen 5)" for a recorded processor. An unknown generation stays as it is. */
  public static String name(String recorded) {
    Matcher x86 = X86.matcher(recorded);
    Matcher arm = ARM.matcher(recorded);
    String generation = "";
    if (x86.find()) {
      int family = Integer.parseInt(x86.group(1));
      int model = Integer.parseInt(x86.group(2));
      generation =
          recorded.contains("AuthenticAMD")
              ? amd(family, model)
              : recorded.contains("GenuineIntel") && family == 6 ? intel(model) : "";
    } else if (arm.find() && NEOVERSE.containsKey(arm.group(1))) {
      generation = "Neoverse " + NEOVERSE.get(arm.group(1));
    }
    String product = NUMBERS.matcher(recorded).replaceFirst("").replaceAll("\\((R|TM)\\)", "");
    // A name with a product's number, as in "Core i7-9700", needs nothing more.
    return generation.isEmpty()
        ? (product.matches(".*\\d{3}.*") ? product : recorded)
        : product.replaceFirst("64 Family .*", "") + " (" + generation + ")";
  }

  private static String amd(int family, int model) {
    int series = model >> 4;
    return switch (family) {
      case 23 -> series < 3 ? "Zen" : "Zen 2";
      case 25 -> Set.of(1, 6, 7, 10).contains(series) ? "Zen 4" : "Zen 3";
      case 26 -> series < 8 && series != 5 ? "Zen 5" : "";
      default -> "";
    };
  }

  /** The servers, whose virtual machines often hide the product's number. */
  private static String intel(int model) {
    return switch (model) {
      case 63 -> "Haswell";
      case 79 -> "Broadwell";
      case 85 -> "Skylake or Cascade Lake";
      case 106, 108 -> "Ice Lake";
      case 143 -> "Sapphire Rapids";
      case 207 -> "Emerald Rapids";
      case 173 -> "Granite Rapids";
      default -> "";
    };
  }
}
