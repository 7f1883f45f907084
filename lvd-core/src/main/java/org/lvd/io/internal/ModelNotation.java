package org.lvd.io.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lvd.alignment.Alphabet;
import org.lvd.model.SiteModel;
import org.lvd.model.SubstitutionModel;
import org.lvd.model.internal.Values;

/**
 * A site model, but for its branch scaler, in the words that another program knows. What it has no
 * name for is given by its numbers.
 */
public final class ModelNotation {
  public static final String MARK = "[A model written by LvD]";

  private static final String IN_BOTH =
      "LG WAG JTT Dayhoff DCMut JTTDCMut Blosum62 PMB VT cpREV mtREV mtART mtMAM mtZOA rtREV FLU"
          + " HIVb HIVw Q.LG Q.pfam Q.bird Q.insect Q.mammal Q.plant Q.yeast";

  /** The protein matrices of RAxML-NG 1.2. */
  private static final Set<String> IN_RAXML_NG = names("stmtREV DEN");

  /** Those of IQ-TREE 2.0.7. */
  private static final Set<String> IN_IQ_TREE = names("Poisson mtMet mtVer mtInv FLAVI Q.pfam_gb");

  /** Below this, RAxML-NG gives all categories one rate. */
  private static final double RAXML_NG_SMALLEST_SHAPE = 0.02;

  /** Stands for a share of 0 where one must be divided by. */
  private static final double NEARLY_NONE = 1e-15;

  private ModelNotation() {}

  private static Set<String> names(String own) {
    return Set.of((IN_BOTH + " " + own).split(" ", -1));
  }

  private static boolean hasOneUsualMatrix(SiteModel model) {
    return model.classes().isEmpty()
        && Set.of(Alphabet.DNA, Alphabet.PROTEIN).contains(model.alphabet());
  }

  private static boolean hasCharacters(SiteModel model) {
    return model.classes().isEmpty() && model.alphabet().hasCharacters();
  }

  /** Returns IQ-TREE's matrix and frequencies, if they are for characters and it has them. */
  private static Optional<String> iqTreeCharacters(SiteModel model) {
    SubstitutionModel matrix = model.substitution(0);
    return CharacterNames.inIqTree(matrix, isEven(matrix))
        .filter(name -> hasCharacters(model))
        .map(name -> name + (isEven(matrix) ? "+FQ" : "+F" + listed(frequencies(matrix))));
  }

  private static boolean hasOneOmega(SiteModel model) {
    return model.classList().size() == 1 && model.classList().get(0).omega().isPresent();
  }

  private static String own(SiteModel model) {
    return model.withBranchScaler(1).toString();
  }

  /** Tells whether RAxML-NG has the model. If not, {@link #raxmlNg} gives our own string. */
  public static boolean raxmlNgKnows(SiteModel model) {
    return hasOneUsualMatrix(model) || hasCharacters(model) || MixtureNotation.isLg4(model);
  }

  /** Returns how IQ-TREE falls short of the model, in a clause about the file. */
  public static Optional<String> iqTreeLimit(SiteModel model) {
    if (model.ascertainment().filter(own -> !own.counts().isEmpty()).isPresent()) {
      return Optional.of(
          "has a correction for ascertainment that IQ-TREE lacks, so only LvD reads it");
    }
    if (hasOneOmega(model)) {
      return Optional.of(
          "leaves IQ-TREE to fit omega and kappa and to count the frequencies again, as its version 2.0 takes no values for them");
    }
    return hasOneUsualMatrix(model)
            || iqTreeCharacters(model).isPresent()
            || MixtureNotation.isProteinMixture(model)
        ? Optional.empty()
        : Optional.of("has a model that IQ-TREE lacks, so only LvD reads it");
  }

  /** Returns IQ-TREE's word for the data. */
  public static String iqTreeType(SiteModel model) {
    if (model.alphabet().hasCharacters()) {
      return model.alphabet().stateCount() == 2 ? "BIN" : "MORPH";
    }
    return model
        .alphabet()
        .geneticCode()
        .map(code -> "CODON" + code.number())
        .orElse(model.alphabet().equals(Alphabet.DNA) ? "DNA" : "AA");
  }

  /** Returns RAxML-NG's string. */
  public static String raxmlNg(SiteModel model) {
    if (!raxmlNgKnows(model) || MixtureNotation.isLg4(model)) {
      return own(model);
    }
    SubstitutionModel matrix = model.substitution();
    String name = name(matrix);
    // RAxML-NG has other frequencies for PMB.
    boolean implied = name.equals(matrix.toString()) && !name.equals("PMB");
    if (matrix.alphabet().equals(Alphabet.PROTEIN) && !IN_RAXML_NG.contains(name)) {
      name = "PROTGTR" + Values.braced(matrix.exchangeabilities());
      implied = false;
    } else if (hasCharacters(model)) {
      name = CharacterNames.inRaxmlNg(matrix);
      implied = false;
    }
    double share = model.invariantProportion();
    return name.replace("JTTDCMut", "JTT-DCMut")
        + (implied ? "" : isEven(matrix) ? "+FE" : "+FU" + Values.braced(frequencies(matrix)))
        + (share > 0 ? "+IU" + Values.braced(share) : "")
        + raxmlNgCategories(model.withoutAscertainment())
        + model.ascertainment().map(Object::toString).orElse("");
  }

  /** Returns IQ-TREE's string. Its names for DNA differ by version, so all are GTR. */
  public static String iqTree(SiteModel model) {
    if (hasOneOmega(model)) {
      String terms = model.classes().orElseThrow().toString();
      return terms.replaceAll("(\\+CODE)?\\{[^}]*}", "").replace("+FU", "+F")
          + iqTreeRates(model.withoutClasses());
    } else if (MixtureNotation.isProteinMixture(model)) {
      return "'" + MixtureNotation.iqTree(model) + iqTreeRates(model.withoutClasses()) + "'";
    } else if (!hasOneUsualMatrix(model)) {
      return iqTreeCharacters(model).map(start -> start + iqTreeRates(model)).orElse(own(model));
    }
    SubstitutionModel matrix = model.substitution();
    String name = name(matrix);
    String frequencies = isEven(matrix) ? "+FQ" : "+F" + listed(frequencies(matrix));
    if (matrix.alphabet().equals(Alphabet.DNA)) {
      return "GTR"
          + listed(relative(matrix.exchangeabilities()))
          + frequencies
          + iqTreeRates(model);
    } else if (iqTreeNames(model)) {
      return name + (name.equals(matrix.toString()) ? "" : frequencies) + iqTreeRates(model);
    }
    return "'" + byNumbers(matrix) + "+FU" + iqTreeRates(model) + "'";
  }

  static String byNumbers(SubstitutionModel matrix) {
    String paml = Values.braced(lowerTriangle(matrix)) + Values.braced(frequencies(matrix));
    return "OWN" + paml.replace("}{", " ").replace('/', ' ');
  }

  static boolean iqTreeHas(String matrix) {
    return IN_IQ_TREE.contains(matrix);
  }

  /**
   * Tells whether {@link #iqTree} names the matrix and all its values, so that LvD reads it back.
   */
  public static boolean iqTreeNames(SiteModel model) {
    return hasOneUsualMatrix(model)
        && (model.alphabet().equals(Alphabet.DNA)
            || IN_IQ_TREE.contains(name(model.substitution())));
  }

  private static String iqTreeRates(SiteModel model) {
    return iqTreeCategories(model)
        + model.ascertainment().map(Object::toString).orElse("").replace("_LEWIS", "");
  }

  private static String iqTreeCategories(SiteModel model) {
    int count = model.categoryCount();
    double share = model.invariantProportion();
    String invariant = share > 0 ? "+I" + listed(share) : "";
    if (count == 1) {
      return invariant;
    } else if (model.gammaShape().isPresent()
        && model.equals(model.withGamma(model.gammaShape().getAsDouble(), count))) {
      return invariant + "+G" + count + listed(model.gammaShape().getAsDouble());
    }
    // IQ-TREE has gamma medians only for a whole run, and under +I forgets the values of +R. So
    // both are free rates here, and the invariant sites a category of rate 0.
    SiteModel unscaled = model.withBranchScaler(1);
    double[] pairs =
        DoubleStream.concat(
                share > 0 ? DoubleStream.of(share, 0) : DoubleStream.empty(),
                IntStream.range(0, 2 * count)
                    .mapToDouble(
                        at -> at % 2 == 0 ? unscaled.weight(at / 2) : unscaled.rate(at / 2)))
            .toArray();
    return "+R" + pairs.length / 2 + listed(pairs);
  }

  /** Returns the matrix with any rates, and without the frequencies. */
  private static String name(SubstitutionModel matrix) {
    return matrix.toString().replaceFirst("\\+F.*", "");
  }

  private static String raxmlNgCategories(SiteModel model) {
    SiteModel bare = model.withInvariantProportion(0).withBranchScaler(1);
    int count = bare.categoryCount();
    if (count == 1) {
      return "";
    }
    return bare.gammaShape().orElse(1) < RAXML_NG_SMALLEST_SHAPE
        ? "+R"
            + count
            + Values.braced(values(count, bare::rate))
            + Values.braced(values(count, bare::weight))
        : bare.toString().substring(bare.substitution().toString().length());
  }

  private static boolean isEven(SubstitutionModel matrix) {
    return Arrays.stream(frequencies(matrix)).distinct().count() == 1;
  }

  private static double[] frequencies(SubstitutionModel matrix) {
    return values(matrix.stateCount(), matrix::frequency);
  }

  private static double[] lowerTriangle(SubstitutionModel matrix) {
    double[] upper = matrix.exchangeabilities();
    int states = matrix.stateCount();
    return IntStream.range(1, states)
        .flatMap(row -> IntStream.range(0, row).map(to -> to * (2 * states - to - 3) / 2 + row - 1))
        .mapToDouble(pair -> upper[pair])
        .toArray();
  }

  /** IQ-TREE leaves out the last rate, which is 1. */
  private static double[] relative(double[] rates) {
    double last = Math.max(rates[rates.length - 1], NEARLY_NONE * Arrays.stream(rates).sum());
    return values(rates.length - 1, at -> rates[at] / last);
  }

  private static double[] values(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  private static String listed(double... values) {
    return Values.braced(values).replace('/', ',');
  }
}
