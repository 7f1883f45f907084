package org.lvd.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.alignment.Alphabet;

/** Reads one model in the notation of RAxML-NG or of IQ-TREE, such as HKY{1/4}+F+G4{0.5}. */
final class ModelString {
  private static final int LONGEST = 100_000;
  private static final int MOST_CATEGORIES = 500_000;
  private static final int DEFAULT_CATEGORIES = 4;
  private static final Pattern MODIFIER =
      Pattern.compile("F[UCEQO]?|I[UCO]?|B[UO]?|G(\\d{1,9})?([MA])?|R(\\d{1,9})?");
  private static final Pattern MIXTURE =
      Pattern.compile("(?i)F?MIX|C[1-6]0|CF4|LG4[MX]?|EX[23]|EHO|EX_EHO|UL[23]|H\\d*");

  private final ValueFiles files;
  private final Counting counting;
  private final Map<String, PartModel> known = new HashMap<>();
  private int categoryCount;

  /** Prepares to read the models of one file, which count open frequencies by the given rule. */
  ModelString(ValueFiles files, Counting counting) {
    this.files = files;
    this.counting = counting;
  }

  /** Reads a model. Parts with the same string share one, and so share its eigensystem. */
  PartModel parse(String text) {
    PartModel model = known.computeIfAbsent(text.strip(), this::read);
    categoryCount += model.siteModel().categoryCount();
    if (categoryCount > MOST_CATEGORIES) {
      throw new InputException(
          "the partitions have over %s rate categories; use fewer".formatted(MOST_CATEGORIES));
    }
    return model;
  }

  private PartModel read(String text) {
    try {
      if (text.length() > LONGEST) {
        throw new InputException("it has over %s characters; check the file".formatted(LONGEST));
      }
      List<Term> terms = Term.split(text).stream().distinct().toList();
      terms.forEach(ModelString::refuseUnsupported);
      PartModel model = substitution(terms.get(0));
      Map<Character, String> seen = new HashMap<>();
      for (Term term : terms.subList(1, terms.size())) {
        model = modify(model, new Term("+" + term.name(), term.lists()));
        refuseRepeat(term, seen);
      }
      return model;
    } catch (InputException e) {
      throw new InputException("model " + Values.quote(text) + ": " + e.getMessage(), e);
    }
  }

  private static void refuseUnsupported(Term term) {
    if (MIXTURE.matcher(term.name()).matches()) {
      throw new InputException(
          "%s is a mixture model, and those are not supported; use one matrix with +G or +R"
              .formatted(Values.quote(term.name())));
    }
    if (term.name().matches("(?i)ASC(_\\w*)?")) {
      throw new InputException(
          "+%s, the correction for ascertainment bias, is not supported; include the constant sites and leave it out"
              .formatted(term.name()));
    }
  }

  private static void refuseRepeat(Term term, Map<Character, String> seen) {
    char kind = Character.toUpperCase(term.name().charAt(0));
    String earlier = seen.put(kind == 'R' ? 'G' : kind, term.name());
    if (earlier != null) {
      throw new InputException(
          "+%s and +%s set the same thing; keep one".formatted(earlier, term.name()));
    }
  }

  private PartModel substitution(Term term) {
    String name = term.name();
    Optional<DnaFamily> family = DnaFamily.named(name);
    if (family.isPresent()) {
      double[] values = files.values(term);
      SiteModel model = SiteModel.of(family.get().model(name, values));
      boolean equal = family.get().hasEqualFrequencies(name, values.length);
      return new PartModel(model, equal ? null : counting);
    }
    if (name.equalsIgnoreCase("PROTGTR")) {
      return proteinGtr(term);
    }
    SubstitutionModel matrix =
        PamlMatrix.published(name).or(() -> files.matrix(name)).orElseThrow(() -> unknown(name));
    if (!term.lists().isEmpty()) {
      throw new InputException(Values.quote(name) + " has fixed rates; write it without braces");
    }
    return new PartModel(SiteModel.of(matrix), null);
  }

  private PartModel proteinGtr(Term term) {
    if (term.lists().isEmpty()) {
      throw term.lacksValues("PROTGTR{file} with a PAML matrix file, or the 190 rates in braces");
    }
    Optional<SubstitutionModel> matrix = files.matrixIn(term);
    if (matrix.isPresent()) {
      return new PartModel(SiteModel.of(matrix.get()), null);
    }
    double[] rates = files.values(term);
    double[] equal = Values.equal(PamlMatrix.STATES);
    return new PartModel(
        SiteModel.of(SubstitutionModel.gtr(Alphabet.PROTEIN, rates, equal)), counting);
  }

  private static InputException unknown(String name) {
    return new InputException(
        Values.quote(name)
            + " is neither a known model nor a file that can be read; use JC, F81, K80, HKY,"
            + " TN93, K81, TPM2, TPM3, TIM1, TIM2, TIM3, TVM, SYM, GTR, LG, WAG, JTT, or the"
            + " path of a matrix in PAML's format");
  }

  private PartModel modify(PartModel model, Term term) {
    String name = term.name().substring(1).toUpperCase(Locale.ROOT);
    Matcher parts = MODIFIER.matcher(name);
    if (!parts.matches()) {
      throw new InputException(
          Values.quote(term.name()) + " is not supported; the terms are +F, +I, +G, +R and +BU");
    }
    SiteModel sites = model.siteModel();
    return switch (name.charAt(0)) {
      case 'F' -> frequencies(model, name, term);
      case 'I' -> model.with(sites.withInvariantProportion(term.value("+I{proportion}")));
      case 'B' -> model.with(sites.withBranchScaler(term.value("+BU{scaler}")));
      case 'G' -> model.with(sites.withCategories(gamma(term, parts)));
      default -> model.with(sites.withCategories(freeRates(term, parts)));
    };
  }

  private PartModel frequencies(PartModel model, String name, Term term) {
    SiteModel sites = model.siteModel();
    int states = sites.alphabet().stateCount();
    double[] values = files.values(term);
    if (name.equals("FE") || name.equals("FQ")) {
      if (values.length > 0) {
        throw new InputException(term.name() + " means equal frequencies; give values with +FU");
      }
      values = Values.equal(states);
    } else if (values.length == 0) {
      if (name.equals("F") || name.equals("FC")) {
        return new PartModel(sites, counting);
      }
      // IQ-TREE's +FU alone stands for the frequencies that come with a protein matrix.
      if (name.equals("FU") && sites.alphabet() == Alphabet.PROTEIN && model.counting() == null) {
        return model;
      }
      throw term.lacksValues(PartModel.frequencyForm(sites) + ", or +F to count them");
    }
    return new PartModel(
        sites.withSubstitution(sites.substitution().withFrequencies(values)), null);
  }

  private static RateCategories gamma(Term term, Matcher parts) {
    int count = parts.group(1) == null ? DEFAULT_CATEGORIES : Integer.parseInt(parts.group(1));
    double shape = term.value(term.name() + "{shape}");
    return RateCategories.gamma(shape, count, "A".equals(parts.group(2)));
  }

  private static RateCategories freeRates(Term term, Matcher parts) {
    double[] values =
        term.lists().stream().map(Values::parse).flatMapToDouble(Arrays::stream).toArray();
    int count = parts.group(3) == null ? values.length / 2 : Integer.parseInt(parts.group(3));
    if (values.length == 0 || values.length != 2L * count) {
      throw term.lacksValues(
          term.name() + "{r1/r2/...}{w1/w2/...} with a rate and a weight for each category");
    }
    if (term.lists().size() == 2) {
      return RateCategories.free(
          Values.parse(term.lists().get(0)), Values.parse(term.lists().get(1)));
    }
    return RateCategories.free(
        IntStream.range(0, count).mapToDouble(at -> values[2 * at + 1]).toArray(),
        IntStream.range(0, count).mapToDouble(at -> values[2 * at]).toArray());
  }
}
