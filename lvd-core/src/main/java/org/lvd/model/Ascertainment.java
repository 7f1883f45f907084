package org.lvd.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.model.internal.Term;
import org.lvd.model.internal.Values;

/**
 * A correction for an alignment that holds only the variable sites, as of SNPs or morphology. It
 * follows from the likelihood L(s) of a site at which every tip has the state s.
 *
 * @param counts of the constant sites that were left out: none, one in all, or one for each state
 */
public record Ascertainment(Kind kind, List<Double> counts) {
  /** The corrections of RAxML-NG. */
  public enum Kind {
    /** Each site's likelihood is divided by 1 - sum L(s). It is IQ-TREE's {@code +ASC}. */
    LEWIS,
    /** The likelihood is multiplied by sum L(s) for each site that was left out. */
    FELSENSTEIN,
    /** The likelihood is multiplied by L(s) for each site of the state s that was left out. */
    STAMATAKIS
  }

  /**
   * Checks the counts.
   *
   * @throws InputException if one is negative or above 1e9, or they do not suit the kind
   */
  public Ascertainment {
    counts = List.copyOf(counts);
    if (Math.min(counts.size(), 2)
        != switch (kind) {
          case LEWIS -> 0;
          case FELSENSTEIN -> 1;
          case STAMATAKIS -> 2;
        }) {
      throw new InputException(
          "the correction has the wrong number of counts; write +ASC, +ASC_FELS{sites} or +ASC_STAM{a/c/g/t}");
    }
    counts.forEach(Ascertainment::checkCount);
  }

  static void checkCount(double count) {
    if (!(count >= 0 && count <= Alignment.MAX_WEIGHT)) {
      throw new InputException(
          "a count of constant sites is %s; give one from 0 to 1e9"
              .formatted(Values.format(count)));
    }
  }

  /** Returns the correction that needs no counts. */
  public static Ascertainment lewis() {
    return new Ascertainment(Kind.LEWIS, List.of());
  }

  /** Returns the correction for so many constant sites, whose states are not known. */
  public static Ascertainment felsenstein(double count) {
    return new Ascertainment(Kind.FELSENSTEIN, List.of(count));
  }

  /** Returns the correction for so many constant sites of each state. */
  public static Ascertainment stamatakis(double... counts) {
    return new Ascertainment(Kind.STAMATAKIS, Arrays.stream(counts).boxed().toList());
  }

  /** Reads the terms of a model string, given a reader of all that are no correction. */
  static PartModel read(List<Term> terms, Function<List<Term>, PartModel> reader) {
    List<Term> own =
        terms.stream()
            .skip(1)
            .filter(term -> term.name().matches("(?i)ASC(_LEWIS|_FELS|_STAM)?"))
            .toList();
    if (own.size() > 1) {
      throw new InputException(
          "+%s and +%s set the same thing; keep one".formatted(own.get(0), own.get(1)));
    }
    PartModel model = reader.apply(terms.stream().filter(term -> !own.contains(term)).toList());
    return own.isEmpty() ? model : added(model, own.get(0));
  }

  private static PartModel added(PartModel model, Term term) {
    if (model.countsInvariant() || model.siteModel().invariantProportion() > 0) {
      throw new InputException(
          "+I needs constant sites, and +ASC says that there are none; leave out +I, or give their counts as --constant-sites in place of +ASC");
    }
    Kind kind =
        switch (term.name().toUpperCase(Locale.ROOT)) {
          case "ASC_FELS" -> Kind.FELSENSTEIN;
          case "ASC_STAM" -> Kind.STAMATAKIS;
          default -> Kind.LEWIS;
        };
    List<Double> counts = Arrays.stream(term.values()).boxed().toList();
    return model.with(model.siteModel().withAscertainment(new Ascertainment(kind, counts)));
  }

  /** Returns the sum of the counts. */
  public double total() {
    return counts.stream().mapToDouble(count -> count).sum();
  }

  /** Returns RAxML-NG's term, which has no exponents. */
  @Override
  public String toString() {
    List<String> numbers =
        counts.stream()
            .map(count -> BigDecimal.valueOf(count).stripTrailingZeros().toPlainString())
            .toList();
    return kind == Kind.LEWIS
        ? "+ASC_LEWIS"
        : "+ASC_" + kind.name().substring(0, 4) + "{" + String.join("/", numbers) + "}";
  }
}
