package org.lvd.model.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lvd.InputException;

/** Splits model strings, and puts its terms in place of each name that a models block defines. */
public final class Definitions {
  private static final Pattern STAR = Pattern.compile("(?i)\\*(?=[GRH]\\d*+[ma]?\\s*+([{+]|$))");
  private static final Pattern RATES = Pattern.compile("(?i)\\*?[GR]\\d*+[ma]?");
  private static final int DEEPEST = 16;

  /** For all the strings of one file together. */
  private static final long MOST_CHARACTERS = 20_000_000;

  private static final int CHARACTERS_PER_USE = 100;

  private final ValueFiles files;
  private long characters;

  public Definitions(ValueFiles files) {
    this.files = files;
  }

  /** Returns the terms. One that is joined by a star, as in *G4, has the star in its name. */
  public List<Term> terms(String text) {
    return terms(text, 0);
  }

  public static boolean setsRates(Term term) {
    return RATES.matcher(term.name()).matches();
  }

  /** A definition's rates, and its Poisson, give way to those of the string that uses it. */
  private List<Term> terms(String text, int depth) {
    List<Term> own = Term.split(STAR.matcher(text).replaceAll("+*"));
    boolean hasRates = own.stream().skip(1).anyMatch(Definitions::setsRates);
    List<Term> all = new ArrayList<>();
    for (Term term : own) {
      Optional<String> defined = files.definition(term.name());
      if (defined.isEmpty()) {
        all.add(term);
        continue;
      }
      check(term, defined.get(), depth);
      for (Term each : terms(defined.get(), depth + 1)) {
        boolean givesWay =
            each.name().equalsIgnoreCase("Poisson")
                ? !all.isEmpty()
                : hasRates && setsRates(each) && !each.name().startsWith("*");
        if (!givesWay) {
          all.add(each);
        }
      }
    }
    return all;
  }

  private void check(Term term, String definition, int depth) {
    characters += definition.length() + CHARACTERS_PER_USE;
    String name = Values.quote(term.name());
    if (!term.lists().isEmpty()) {
      throw new InputException(name + " has its values in its definition; write it without braces");
    } else if (depth >= DEEPEST) {
      throw new InputException(
          "%s is defined by itself, or through over %s others; write it out"
              .formatted(name, DEEPEST));
    } else if (characters > MOST_CHARACTERS) {
      throw new InputException(
          "the definitions expand to over %s characters; use fewer".formatted(MOST_CHARACTERS));
    }
  }
}
