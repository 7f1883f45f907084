package org.lvd.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.model.internal.Definitions;
import org.lvd.model.internal.PublishedProfiles;
import org.lvd.model.internal.Term;
import org.lvd.model.internal.ValueFiles;
import org.lvd.model.internal.Values;

/** Reads the terms of a mixture, which has a class for each of its matrices and profiles. */
final class MixtureTerms {
  private static final String SET = "(?i)C[1-6]0(Opt)?";
  private static final String PROFILES = SET + "|FMIX";
  private static final String LG4 = "(?i)LG4[MX]?";
  private static final String FUSED = "(?i)\\*[GR]\\d*+[ma]?";
  private static final String FREQUENCIES = "(?i)F.*";
  private static final String OF_MATRIX = FREQUENCIES + "|CODE";
  private static final int MOST_CLASSES = 256;
  private static final int MOST_PARAMETERS = 1000;

  /** One entry of a list. Its weight is NaN if it has none. */
  private record Item(List<Term> terms, double rate, double weight) {
    Item(Term term) {
      this(List.of(term), 1, Double.NaN);
    }

    double share() {
      return Double.isNaN(weight) ? 1 : weight;
    }
  }

  private final List<Term> rest;
  private final Function<List<Term>, PartModel> plain;
  private final Definitions definitions;
  private final ValueFiles files;
  private final boolean fitting;

  /** Whether the string asks that the weights be fitted, even those that it gives. */
  private boolean fitsWeights;

  /**
   * Takes all terms of a string.
   *
   * @param plain reads the terms of a model that is no mixture
   */
  MixtureTerms(
      List<Term> terms,
      Function<List<Term>, PartModel> plain,
      Definitions definitions,
      ValueFiles files,
      boolean fitting) {
    this.rest = new ArrayList<>(terms);
    this.plain = plain;
    this.definitions = definitions;
    this.files = files;
    this.fitting = fitting;
  }

  static boolean occurIn(List<Term> terms, ValueFiles files) {
    String first = terms.get(0).name();
    return (first.matches(SET + "|MIX|" + LG4) && !files.holdsMatrix(first))
        || terms.stream().skip(1).anyMatch(term -> term.name().matches(PROFILES + "|" + FUSED));
  }

  /** Returns the terms that any model may have, once the mixture has been {@link #read}. */
  List<Term> others() {
    return rest;
  }

  SiteClasses read() {
    Term head = rest.get(0).name().matches(SET) ? named("Poisson") : rest.remove(0);
    Optional<Term> profiles = take(PROFILES);
    Optional<Term> frequencies = take(FREQUENCIES);
    boolean lg4 = head.name().matches(LG4) && !files.holdsMatrix(head.name());
    Optional<Term> fused = lg4 ? Optional.of(ratesOfLg4(head)) : take(FUSED);
    List<Item> matrices = lg4 ? matricesOfLg4(head) : matrices(head);
    if (matrices.size() == 1 && profiles.isEmpty() && fused.isPresent()) {
      matrices = Collections.nCopies(categories(fused.get(), 4).count(), matrices.get(0));
    }
    List<Item> classes =
        profiles.isPresent()
            ? crossed(matrices, profiles(profiles.get(), frequencies))
            : matrices.stream().map(each -> withFrequencies(each, frequencies)).toList();
    List<Component> components = new ArrayList<>();
    int parameters = 0;
    for (Item each : classes) {
      components.add(component(each.terms, lg4));
      parameters += components.get(components.size() - 1).parameters.size();
      if (parameters > MOST_PARAMETERS) {
        throw new InputException(
            "each class has its own rates, which makes over %s values to fit; use a published matrix, or fewer classes"
                .formatted(MOST_PARAMETERS));
      }
    }
    String set = profiles.map(MixtureTerms::setOf).orElse("");
    settleRates(fused, set.startsWith("C"));
    if (fused.isPresent()) {
      boolean bare = lg4 && profiles.isEmpty() && frequencies.isEmpty();
      String form = !bare ? MatrixMixture.MIX : isLg4x(head) ? "LG4X" : "LG4M";
      return new MatrixMixture(form, components, fusedShares(fused.get(), classes.size()));
    }
    boolean oneMatrix = profiles.isPresent() && matrices.size() == 1 && shareRates(components);
    return new MatrixMixture(oneMatrix ? set : MatrixMixture.MIX, components, shares(classes));
  }

  private static Term named(String name) {
    return new Term(name, List.of());
  }

  private Optional<Term> take(String names) {
    List<Term> found = rest.stream().filter(term -> term.name().matches(names)).toList();
    if (found.size() > 1) {
      throw repeated(found.get(0), found.get(1));
    }
    rest.removeAll(found);
    return found.stream().findFirst();
  }

  private static InputException repeated(Term one, Term other) {
    return new InputException(
        "%s and %s set the same thing; keep one"
            .formatted(Values.quote(one.name()), Values.quote(other.name())));
  }

  private static boolean shareRates(List<Component> components) {
    return components.stream().noneMatch(Component::hasOwnRates);
  }

  /** C10 to C60 bring gamma rates, unless the string names others, or +G1 for none. */
  private void settleRates(Optional<Term> fused, boolean published) {
    Optional<Term> own = rest.stream().filter(Definitions::setsRates).findFirst();
    if (fused.isPresent() && own.isPresent()) {
      throw repeated(fused.get(), own.get());
    } else if (published && fused.isEmpty() && own.isEmpty()) {
      rest.add(named("G4"));
    }
    rest.removeIf(term -> term.toString().equalsIgnoreCase("G1"));
  }

  private static boolean isLg4x(Term head) {
    return head.name().equalsIgnoreCase("LG4X");
  }

  private Term ratesOfLg4(Term head) {
    String kind = isLg4x(head) ? "R" : "G";
    Term rates = take("(?i)\\*?[GR]\\d*+[ma]?").orElse(named(kind + 4));
    if (!head.lists().isEmpty() || !rates.name().matches("(?i)\\*?" + kind + "4?[ma]?")) {
      throw new InputException(
          "each matrix of %1$s has its own one of four rates; write %1$s or %1$s+%2$s4{...}, or list the matrices, as in MIX{LG4M1,LG4M2}+G4"
              .formatted(head.name(), kind));
    }
    return rates;
  }

  private static List<Item> matricesOfLg4(Term head) {
    String name = isLg4x(head) ? "LG4X" : "LG4M";
    return IntStream.rangeClosed(1, 4).mapToObj(at -> new Item(named(name + at))).toList();
  }

  private List<Item> matrices(Term head) {
    return head.name().equalsIgnoreCase("MIX") ? items(head) : List.of(new Item(head));
  }

  /** Reads a list like {a,b:rate,c:rate:weight}. */
  private List<Item> items(Term list) {
    if (list.lists().size() != 1) {
      throw new InputException(
          "write %s{a,b} or %<s{a:rate:weight,b:rate:weight}".formatted(list.name()));
    }
    List<String> entries = Term.splitOutsideBraces(list.lists().get(0), ',');
    checkCount(entries.size());
    List<Item> items = new ArrayList<>();
    for (String entry : entries) {
      List<String> fields = Term.splitOutsideBraces(entry, ':');
      if (fields.size() > 3) {
        throw new InputException(
            Values.quote(entry) + " has too many colons; write name:rate:weight");
      }
      double rate = fields.size() > 1 ? Values.number(fields.get(1)) : 1;
      double weight = fields.size() > 2 ? Values.number(fields.get(2)) : Double.NaN;
      if (rate < 0 || weight < 0) {
        throw new InputException(Values.quote(entry) + " has a negative value; give 0 or more");
      }
      items.add(new Item(definitions.terms(fields.get(0)), rate, weight));
    }
    return items;
  }

  private static void checkCount(int classes) {
    if (classes > MOST_CLASSES) {
      throw new InputException(
          "%s classes are not supported; use at most %s".formatted(classes, MOST_CLASSES));
    }
  }

  /** Returns FMIX, or the name of a published set. */
  private static String setOf(Term profiles) {
    return profiles.name().toUpperCase(Locale.ROOT).replace("OPT", "");
  }

  /** As in IQ-TREE, +F puts one more class first, and frees the weights. */
  private List<Item> profiles(Term term, Optional<Term> extra) {
    String set = setOf(term);
    List<Item> listed = new ArrayList<>(extra.stream().map(Item::new).toList());
    if (set.equals(MatrixMixture.FMIX)) {
      listed.addAll(items(term));
    } else {
      double[] weights = PublishedProfiles.weights(set);
      for (int at = 0; at < weights.length; at++) {
        listed.add(new Item(List.of(named(set + "pi" + (at + 1))), 1, weights[at]));
      }
    }
    boolean given = !set.equals(MatrixMixture.FMIX) && !term.lists().isEmpty();
    fitsWeights = !given && (extra.isPresent() || !set.equalsIgnoreCase(term.name()));
    double[] weights =
        given
            ? Values.checked(term.values(), listed.size(), "weights")
            : weights(listed, extra.isPresent());
    return IntStream.range(0, listed.size())
        .mapToObj(at -> new Item(profile(listed.get(at).terms), listed.get(at).rate, weights[at]))
        .toList();
  }

  /** A class of the data's own frequencies has the others' total weight over the number of all. */
  private static double[] weights(List<Item> profiles, boolean hasExtra) {
    double[] weights = new double[profiles.size()];
    if (profiles.stream().allMatch(each -> Double.isNaN(each.weight))) {
      Arrays.fill(weights, Double.NaN);
      return weights;
    }
    for (int at = hasExtra ? 1 : 0; at < weights.length; at++) {
      boolean own = profiles.get(at).terms.get(0).name().matches("(?i)empirical|optimize");
      weights[at] = own ? 0 : Math.max(profiles.get(at).share(), PublishedProfiles.FLOOR);
    }
    double mean = Arrays.stream(weights).sum() / weights.length;
    return Arrays.stream(weights).map(weight -> weight == 0 ? mean : weight).toArray();
  }

  /** Returns the term that gives a matrix the frequencies of an entry of FMIX. */
  private List<Term> profile(List<Term> entry) {
    Term term = entry.get(0);
    String name = term.name();
    if (entry.size() == 1 && name.matches("(?i)empirical|optimize")) {
      return List.of(named(name.equalsIgnoreCase("empirical") ? "F" : "FO"));
    }
    return namedFrequencies(name)
        .or(() -> Optional.of(term).filter(own -> name.matches("(?i)F[UCEQO]?")))
        .filter(found -> entry.size() == 1)
        .map(List::of)
        .orElseThrow(
            () ->
                new InputException(
                    Values.quote(name)
                        + " names no frequencies; write one like C20pi1, empirical or FU{f1/f2/...}, or define it in the file of --model-definitions"));
  }

  private Optional<Term> namedFrequencies(String name) {
    return files
        .definedNumbers(name)
        .or(() -> PublishedProfiles.profile(name))
        .map(values -> Term.parse("FU" + Values.braced(values)));
  }

  private static List<Item> crossed(List<Item> matrices, List<Item> profiles) {
    checkCount(matrices.size() * profiles.size());
    List<Item> classes = new ArrayList<>();
    for (Item matrix : matrices) {
      if (matrix.terms.size() > 1
          || MatrixTerms.ignoresFrequenciesInIqTree(matrix.terms.get(0).name())) {
        throw new InputException(
            Values.quote(matrix.terms.get(0).name())
                + " has its own frequencies here, and so takes no profiles; name a matrix such as HKY, GTR or LG, without +F");
      }
      for (Item profile : profiles) {
        boolean weighted = !Double.isNaN(matrix.weight) || !Double.isNaN(profile.weight);
        classes.add(
            new Item(
                List.of(matrix.terms.get(0), profile.terms.get(0)),
                matrix.rate * profile.rate,
                weighted ? matrix.share() * profile.share() : Double.NaN));
      }
    }
    return classes;
  }

  /** Frequencies after the list are for each matrix that has neither its own nor equal ones. */
  private static Item withFrequencies(Item matrix, Optional<Term> frequencies) {
    List<Term> terms = new ArrayList<>(matrix.terms);
    if (terms.stream().skip(1).noneMatch(term -> term.name().matches(FREQUENCIES))
        && !MatrixTerms.ignoresFrequenciesInIqTree(terms.get(0).name())) {
      frequencies.ifPresent(terms::add);
    }
    return new Item(terms, matrix.rate, matrix.weight);
  }

  /** Frequencies are counted as by IQ-TREE, but for the two mixtures that RAxML-NG has too. */
  private Component component(List<Term> given, boolean lg4) {
    if (occurIn(given, files)
        || !given.stream().skip(1).allMatch(term -> term.name().matches(OF_MATRIX))) {
      throw new InputException(
          "the class of %s has more than a matrix and its frequencies; put profiles and rates after the list, as in MIX{LG,WAG+F}+G4"
              .formatted(Values.quote(given.get(0).name())));
    }
    List<Term> terms = new ArrayList<>(given.subList(0, 1));
    given.stream()
        .skip(1)
        .forEach(term -> terms.add(namedFrequencies(term.name().substring(1)).orElse(term)));
    PartModel model = plain.apply(terms);
    return new Component(
        model.counting() == null || lg4 ? model : model.withCounting(Counting.IQ_TREE));
  }

  private ClassShares shares(List<Item> classes) {
    boolean free =
        classes.size() > 1
            && (fitsWeights || classes.stream().allMatch(each -> Double.isNaN(each.weight)));
    if (free && !fitting) {
      throw new InputException(
          "the weights of its %s classes have no values; write them as in MIX{LG:1:0.4,WAG:1:0.6} or LG+C20{w0/w1/.../w20}+F, or let 'lvd fit' find what is missing"
              .formatted(classes.size()));
    }
    return new ClassShares(
        Values.checked(
            classes.stream().mapToDouble(Item::share).toArray(), classes.size(), "class weights"),
        classes.stream().mapToDouble(Item::rate).toArray(),
        null,
        free,
        false);
  }

  /** Each class has one category's rate and weight, in place of any that the list gives it. */
  private ClassShares fusedShares(Term term, int count) {
    RateCategories categories = categories(term, count);
    if (categories.count() != count) {
      throw new InputException(
          "%s gives each class its own rate, but there are %s classes; write that number"
              .formatted(Values.quote(term.name()), count));
    }
    boolean free = term.lists().isEmpty() && count > 1;
    // Free rates start as those of a gamma distribution, but leave it.
    return ClassShares.of(categories, term.name().matches("(?i)\\*?G.*") && count > 1, free);
  }

  private RateCategories categories(Term term, int usualCount) {
    String name = term.name().replace("*", "").replaceFirst("^(.)(?!\\d)", "$1" + usualCount);
    return plain.apply(List.of(named("JC"), new Term(name, term.lists()))).siteModel().categories();
  }
}
