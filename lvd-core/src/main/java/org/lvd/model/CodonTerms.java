package org.lvd.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.alignment.Alphabet;
import org.lvd.alignment.GeneticCode;
import org.lvd.model.CodonFrequencies.Form;
import org.lvd.model.CodonMatrix.Kind;
import org.lvd.model.SiteClasses.Parameter;
import org.lvd.model.internal.Term;
import org.lvd.model.internal.ValueFiles;

/** Reads the terms of a codon model, such as GY{2}+F3X4+CODE{2}+M1a{0.8/0.1}. */
final class CodonTerms {
  private static final Pattern FREQUENCIES = Pattern.compile("(?i)F([UCEQO]|[13]X4)?");
  private static final Pattern CODE = Pattern.compile("(?i)CODE");
  private static final Pattern CLASSES = Pattern.compile("(?i)M(0|1a|2a|7|8)");

  /** Written shares may pass 1 by their rounding. */
  private static final double ROUNDING = 1e-4;

  private final List<Term> terms;
  private final ValueFiles files;
  private final boolean fitting;

  /** Takes all terms of a string that {@link #starts} with a codon matrix. */
  CodonTerms(List<Term> terms, ValueFiles files, boolean fitting) {
    this.terms = terms;
    this.files = files;
    this.fitting = fitting;
  }

  static boolean starts(List<Term> terms) {
    return named(Kind.values(), terms.get(0).name()).isPresent();
  }

  /** Tells whether only a codon model can have a term. */
  static boolean isForCodons(Term term) {
    return term.name().matches("(?i)F[13]X4|CODE|" + CLASSES.pattern());
  }

  private static <T> Optional<T> named(T[] all, String name) {
    return Arrays.stream(all).filter(each -> each.toString().equalsIgnoreCase(name)).findFirst();
  }

  /** Returns the terms that any model may have. */
  List<Term> others() {
    return terms.stream()
        .skip(1)
        .filter(term -> !isForCodons(term) && !FREQUENCIES.matcher(term.name()).matches())
        .toList();
  }

  SiteClasses read() {
    Term first = terms.get(0);
    Kind kind = named(Kind.values(), first.name()).orElseThrow();
    Optional<Term> classes = only(CLASSES);
    Omegas omegas = classes.flatMap(term -> named(Omegas.values(), term.name())).orElse(Omegas.M0);
    List<String> inFirst = new ArrayList<>(omegas == Omegas.M0 ? omegas.written : List.of());
    inFirst.addAll(kind.hasKappa ? List.of(CodonClasses.KAPPA) : List.of());
    List<Parameter> parameters = parameters(first, inFirst);
    classes.ifPresent(
        term -> parameters.addAll(ofClasses(new Term("+" + term.name(), term.lists()), omegas)));
    return new CodonClasses(new CodonMatrix(kind, frequencies(kind)), omegas, parameters);
  }

  private Optional<Term> only(Pattern names) {
    List<Term> found =
        terms.stream().skip(1).filter(term -> names.matcher(term.name()).matches()).toList();
    if (found.size() > 1) {
      throw new InputException(
          "+%s and +%s set the same thing; keep one"
              .formatted(found.get(0).name(), found.get(1).name()));
    }
    return found.stream().findFirst();
  }

  /** As in IQ-TREE, a short list holds the first values. */
  private List<Parameter> parameters(Term term, List<String> names) {
    double[] values = term.values();
    if (values.length > names.size() || (values.length < names.size() && !fitting)) {
      throw term.lacksValues(
          term.name() + (names.isEmpty() ? "" : "{" + String.join("/", names) + "}"));
    }
    List<Parameter> parameters = new ArrayList<>();
    for (int at = 0; at < names.size(); at++) {
      parameters.add(
          at < values.length ? Omegas.held(names.get(at), values[at]) : Omegas.free(names.get(at)));
    }
    return parameters;
  }

  private List<Parameter> ofClasses(Term term, Omegas omegas) {
    List<Parameter> parameters = parameters(term, omegas == Omegas.M0 ? List.of() : omegas.written);
    List<String> shares = omegas.shares();
    if (shares.isEmpty()) {
      return parameters;
    }
    List<Parameter> first = parameters.subList(0, shares.size() - 1);
    boolean free = first.get(0).free();
    double left = 1 - first.stream().mapToDouble(Parameter::value).sum();
    if (first.stream().anyMatch(each -> each.free() != free) || left < -ROUNDING) {
      throw new InputException(
          term.name() + " needs both p0 and p1 or neither, with a sum of at most 1");
    }
    String last = shares.get(first.size());
    parameters.add(free ? Omegas.free(last) : Omegas.held(last, Math.max(left, 0)));
    return parameters;
  }

  private CodonFrequencies frequencies(Kind kind) {
    Term term = only(FREQUENCIES).orElse(new Term(kind.byNucleotide ? "F3X4" : "F", List.of()));
    String name = term.name().toUpperCase(Locale.ROOT);
    Form form = name.equals("FE") ? Form.FQ : named(Form.values(), name).orElse(Form.F);
    double[] values = files.values(term);
    if (form == Form.F && kind.byNucleotide) {
      throw new InputException(
          "the rates of MG follow the frequencies of nucleotides, so as in IQ-TREE it takes +F1X4, +F3X4 or +FQ; for those of codons use GY");
    }
    if (form == Form.FQ ? values.length > 0 : name.matches("F[OU]") && values.length == 0) {
      throw new InputException(
          "+%s is not supported for codons; count with +F, +F1X4 or +F3X4, or give values with +FU"
              .formatted(term));
    }
    return new CodonFrequencies(Alphabet.codons(code()), form, values);
  }

  private GeneticCode code() {
    double number = only(CODE).map(term -> term.value("+CODE{NCBI's number}")).orElse(1.0);
    return GeneticCode.of(number % 1 == 0 ? (int) number : 0);
  }
}
