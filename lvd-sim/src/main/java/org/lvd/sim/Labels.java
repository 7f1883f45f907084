package org.lvd.sim;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;
import org.lvd.InputException;

/** Spells enum constants as users do: in lower case, with hyphens. */
final class Labels {
  private Labels() {}

  static String of(Enum<?> constant) {
    return spell(constant.name());
  }

  static <E extends Enum<E>> E parse(String label, E[] constants, String kind) {
    for (E constant : constants) {
      if (of(constant).equals(spell(label.strip()))) {
        return constant;
      }
    }
    String choices = Arrays.stream(constants).map(Labels::of).collect(joining(", "));
    throw new InputException("'%s' is no %s; choose one of %s".formatted(label, kind, choices));
  }

  private static String spell(String name) {
    return name.toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
