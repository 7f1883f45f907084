package org.lvd.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alphabet;
import org.lvd.model.FreeModel.Value;
import org.lvd.model.internal.Definitions;
import org.lvd.model.internal.Dialect;
import org.lvd.model.internal.Raxml8Names;
import org.lvd.model.internal.Term;
import org.lvd.model.internal.Unsupported;
import org.lvd.model.internal.ValueFiles;
import org.lvd.model.internal.Values;
import org.lvd.model.internal.WrittenModel;
import org.lvd.model.internal.WrittenPart;

/** Reads one model in the notation of RAxML-NG or of IQ-TREE, such as HKY{1/4}+F+G4{0.5}. */
final class ModelString {
  private static final int LONGEST = 2_000_000;
  private static final int MOST_CATEGORIES = 500_000;
  private static final int DEFAULT_CATEGORIES = 4;
  private static final double FIRST_SHAPE = 0.7;
  private static final double FIRST_INVARIANT_PROPORTION = 0.2;
  private static final Pattern MODIFIER =
      Pattern.compile("F[UCEQO]?|I[UCO]?|B[UO]?|G(\\d{1,9})?([MA])?|R(\\d{1,9})?");

  /** The terms that name values to fit, where they have no braces. */
  private static final Pattern FREE = Pattern.compile("FO|IO?|BO?|[GR].*");

  private final ValueFiles files;
  private final Dialect dialect;
  private final Counting counting;
  private final boolean fitting;
  private final MatrixTerms matrices;
  private final Definitions definitions;
  private final Map<String, PartModel> known = new HashMap<>();
  private final List<Notice> notices = new ArrayList<>();
  private int categoryCount;

  /**
   * Prepares to read the models of one file.
   *
   * @param fitting whether a value that is left out is free, and not refused
   */
  ModelString(ValueFiles files, Dialect dialect, boolean fitting) {
    this.fitting = fitting;
    this.files = files;
    this.dialect = dialect;
    this.counting = Counting.of(dialect);
    this.definitions = new Definitions(files);
    this.matrices = new MatrixTerms(files, dialect, fitting);
  }

  /** Returns the notices about all the models read so far. */
  List<Notice> notices() {
    return Stream.concat(matrices.notices().stream(), notices.stream()).toList();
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

  /** Reads a part's model, and adds its place to a refusal. */
  PartModel parse(WrittenPart entry) {
    try {
      return parse(entry.model());
    } catch (InputException e) {
      String cause = String.valueOf(e.getMessage());
      boolean mereWord =
          entry.isLabel()
              && !entry.model().contains("+")
              && !entry.model().contains("{")
              && !cause.contains("--partitions");
      throw new InputException(
          entry.place() + cause + (mereWord ? "; or " + WrittenModel.REMEDY : ""), e);
    }
  }

  private PartModel read(String given) {
    String meaning = "";
    try {
      if (given.length() > LONGEST) {
        throw new InputException("it has over %s characters; check the file".formatted(LONGEST));
      }
      String text =
          Raxml8Names.model(given).filter(model -> !files.holdsMatrix(given)).orElse(given);
      if (!text.equals(given)) {
        meaning = ", which stands for " + Values.quote(text);
        notices.add(Notice.note(Values.quote(given) + " is read as " + text));
      }
      List<Term> terms = withoutIgnored(definitions.terms(text).stream().distinct().toList());
      return Ascertainment.read(terms, others -> read(others, true));
    } catch (InputException e) {
      throw new InputException("model " + Values.quote(given) + meaning + ": " + e.getMessage(), e);
    }
  }

  /** Reads the terms of a whole string, or of one class of a mixture. */
  private PartModel read(List<Term> terms, boolean whole) {
    terms.stream().skip(1).map(Term::name).forEach(Unsupported::check);
    PartModel model;
    List<Term> rest = terms.subList(1, terms.size());
    if (MixtureTerms.occurIn(terms, files)) {
      var mixture = new MixtureTerms(terms, own -> read(own, false), definitions, files, fitting);
      model = withClasses(mixture.read());
      rest = mixture.others();
    } else if (CodonTerms.starts(terms)) {
      CodonTerms codons = new CodonTerms(terms, files, fitting);
      model = withClasses(codons.read());
      rest = codons.others();
    } else {
      model = matrices.read(terms.get(0), rest.stream().anyMatch(ModelString::setsFrequencies));
    }
    Map<Character, String> seen = new HashMap<>();
    for (Term term : rest) {
      if (CodonTerms.isForCodons(term)) {
        throw new InputException("+" + term.name() + " is for codons; start with GY or MG");
      }
      model = modify(model, new Term("+" + term.name(), term.lists()));
      refuseRepeat(term, seen);
    }
    return fitting && whole ? withDefaults(model, seen.keySet()) : model;
  }

  private PartModel withClasses(SiteClasses classes) {
    PartModel model = new PartModel(SiteModel.of(classes), null);
    return fitting ? model.freeing(Value.SITE_CLASSES) : model;
  }

  private static boolean setsFrequencies(Term term) {
    return term.name().matches("(?i)F[UCEQO]?");
  }

  /** IQ-TREE keeps the equal frequencies of such a matrix as K2P, whatever follows it. */
  private List<Term> withoutIgnored(List<Term> terms) {
    String matrix = terms.get(0).name();
    if (dialect != Dialect.NEXUS || !MatrixTerms.ignoresFrequenciesInIqTree(matrix)) {
      return terms;
    }
    List<Term> kept = terms.stream().filter(term -> !term.name().matches("(?i)F[UCO]?")).toList();
    if (kept.size() < terms.size()) {
      notices.add(
          Notice.warning(
              "%s keeps its equal frequencies despite +F, as in IQ-TREE; for others, name a matrix such as HKY or GTR"
                  .formatted(matrix)));
    }
    return kept;
  }

  /** Without a term for them, RAxML-NG fits the frequencies that IQ-TREE counts. */
  private PartModel withDefaults(PartModel model, Set<Character> terms) {
    PartModel scaled = terms.contains('B') ? model : model.withFree(model.free().withOpenScaler());
    return !terms.contains('F') && model.counting() == Counting.RAXML_NG
        ? scaled.freeing(Value.FREQUENCIES)
        : scaled;
  }

  private static void refuseRepeat(Term term, Map<Character, String> seen) {
    char kind = Character.toUpperCase(term.name().charAt(0));
    String earlier = seen.put(kind == 'R' ? 'G' : kind, term.name());
    if (earlier != null) {
      throw new InputException(
          "+%s and +%s set the same thing; keep one".formatted(earlier, term.name()));
    }
  }

  private PartModel modify(PartModel model, Term term) {
    String name = term.name().substring(1).toUpperCase(Locale.ROOT);
    Matcher parts = MODIFIER.matcher(name);
    if (name.equals("SSF")) {
      throw new InputException(
          "+SSF{file} is for a model without partitions; give one for all sites");
    } else if (!parts.matches()) {
      throw new InputException(
          Values.quote(term.name())
              + " is not supported; the terms are +F, +I, +G, +R, +ASC and +BU");
    }
    if (fitting && term.lists().isEmpty() && FREE.matcher(name).matches()) {
      return free(model, name.charAt(0), parts);
    }
    SiteModel sites = model.siteModel();
    return switch (name.charAt(0)) {
      case 'F' -> frequencies(model, name, term);
      case 'I' ->
          name.equals("IC") && term.lists().isEmpty()
              ? new PartModel(sites, model.counting(), true, model.free())
              : model.with(sites.withInvariantProportion(term.value("+I{proportion}")));
      case 'B' -> model.with(sites.withBranchScaler(term.value("+BU{scaler}")));
      case 'G' -> model.with(sites.withCategories(gamma(term, parts)));
      default -> model.with(sites.withCategories(freeRates(term, parts)));
    };
  }

  private PartModel free(PartModel model, char kind, Matcher parts) {
    SiteModel sites = model.siteModel();
    return switch (kind) {
      case 'F' -> model.withCounting(counting).freeing(Value.FREQUENCIES);
      case 'I' ->
          model
              .with(sites.withInvariantProportion(FIRST_INVARIANT_PROPORTION))
              .freeing(Value.INVARIANT_PROPORTION);
      case 'B' -> model.freeing(Value.BRANCH_SCALER);
      default -> {
        int count = categoryCount(parts.group(kind == 'G' ? 1 : 3));
        RateCategories start = RateCategories.gamma(FIRST_SHAPE, count, "A".equals(parts.group(2)));
        yield count == 1
            ? model
            : model
                .with(sites.withCategories(start))
                .freeing(kind == 'G' ? Value.GAMMA_SHAPE : Value.FREE_RATES);
      }
    };
  }

  private static int categoryCount(@Nullable String digits) {
    return digits == null ? DEFAULT_CATEGORIES : Integer.parseInt(digits);
  }

  private PartModel frequencies(PartModel model, String name, Term term) {
    SiteModel sites = model.siteModel();
    int states = sites.alphabet().stateCount();
    double[] values = files.values(term);
    if (values.length > 0 && StateCount.isOpen(model)) {
      throw StateCount.uncounted();
    } else if (name.equals("FE") || name.equals("FQ")) {
      if (values.length > 0) {
        throw new InputException(term.name() + " means equal frequencies; give values with +FU");
      }
      values = Values.equal(states);
    } else if (values.length == 0) {
      if (name.equals("F") || name.equals("FC")) {
        return model.withCounting(counting);
      }
      // IQ-TREE's +FU alone stands for the frequencies that come with a protein matrix.
      if (name.equals("FU")
          && sites.alphabet().equals(Alphabet.PROTEIN)
          && model.counting() == null) {
        return model;
      }
      throw term.lacksValues(PartModel.frequencyForm(sites) + ", or +F to count them");
    }
    return model
        .with(sites.withSubstitution(sites.substitution().withFrequencies(values)))
        .withCounting(null);
  }

  private static RateCategories gamma(Term term, Matcher parts) {
    int count = categoryCount(parts.group(1));
    double shape = term.value(term.name() + "{shape}");
    return RateCategories.gamma(shape, count, "A".equals(parts.group(2)));
  }

  /**
   * RAxML-NG lists the rates, and then any weights. IQ-TREE lists a weight and a rate in turn, or
   * only the weights.
   */
  private RateCategories freeRates(Term term, Matcher parts) {
    double[] values =
        term.lists().stream().map(Values::parse).flatMapToDouble(Arrays::stream).toArray();
    int count =
        parts.group(3) == null && term.lists().size() == 2
            ? values.length / 2
            : categoryCount(parts.group(3));
    if (term.lists().size() == 1 && values.length == count) {
      if (dialect == Dialect.NEXUS || term.lists().get(0).contains(",")) {
        throw new InputException(
            "one value for each category is a rate in RAxML-NG, but a weight in IQ-TREE; write +Rn{r1/r2/...}{w1/w2/...} or +Rn{w1,r1,w2,r2,...}, with n categories");
      }
      return RateCategories.free(values, Values.equal(count));
    }
    if (values.length == 0 || values.length != 2L * count) {
      throw term.lacksValues(
          "%s{r1/r2/...}{w1/w2/...} with a rate and a weight for each of the %s categories"
              .formatted(term.name(), count));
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
