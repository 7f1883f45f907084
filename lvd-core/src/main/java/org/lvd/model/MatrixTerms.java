package org.lvd.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.Notice;
import org.lvd.alignment.Alphabet;
import org.lvd.model.internal.Dialect;
import org.lvd.model.internal.DnaFamily;
import org.lvd.model.internal.ProteinMatrix;
import org.lvd.model.internal.PublishedMatrices;
import org.lvd.model.internal.Term;
import org.lvd.model.internal.Unsupported;
import org.lvd.model.internal.ValueFiles;
import org.lvd.model.internal.Values;

/** Reads the first term of model strings: the name of a matrix or of its file, and any rates. */
final class MatrixTerms {
  /** A matrix file takes the place of the published matrix of its name, but not of these. */
  private static final Pattern RESERVED = Pattern.compile("(?i)LG|WAG|JTT|Poisson");

  /** These have equal frequencies in RAxML-NG, and unequal ones in IQ-TREE. */
  private static final Pattern TIM = Pattern.compile("(?i)TIM[123]");

  /** These have equal frequencies, except in IQ-TREE up to June 2021. */
  private static final Pattern TPM = Pattern.compile("(?i)TPM[23]");

  /** Each is loaded when first used, and then shared with its eigensystem. */
  private static final Map<String, SubstitutionModel> PUBLISHED = new ConcurrentHashMap<>();

  private final Map<ProteinMatrix, SubstitutionModel> ofFiles = new HashMap<>();
  private final ValueFiles files;
  private final Dialect dialect;
  private final Counting counting;
  private final boolean fitting;
  private final List<Notice> notices = new ArrayList<>();

  MatrixTerms(ValueFiles files, Dialect dialect, boolean fitting) {
    this.fitting = fitting;
    this.files = files;
    this.dialect = dialect;
    this.counting = Counting.of(dialect);
  }

  List<Notice> notices() {
    return List.copyOf(notices);
  }

  /** Tells whether IQ-TREE passes over any frequencies that are given with this matrix. */
  static boolean ignoresFrequenciesInIqTree(String name) {
    return name.equalsIgnoreCase("JC2")
        || (!TIM.matcher(name).matches()
            && !TPM.matcher(name).matches()
            && DnaFamily.named(name)
                .filter(family -> family.hasEqualFrequencies(name))
                .isPresent());
  }

  /** Reads a matrix, given whether a later term sets its frequencies. */
  PartModel read(Term term, boolean hasFrequencies) {
    String name = term.name();
    Optional<DnaFamily> family = DnaFamily.named(name);
    if (family.isPresent()) {
      return dna(family.get(), term, hasFrequencies);
    }
    Optional<PartModel> characters = CharacterTerms.read(term, files, counting, fitting);
    if (characters.isPresent()) {
      // IQ-TREE fits the frequencies of GTR2, though it counts those of GTR.
      boolean fits = fitting && !hasFrequencies && name.equalsIgnoreCase("GTR2");
      return fits ? characters.get().freeing(FreeModel.Value.FREQUENCIES) : characters.get();
    }
    boolean raxml = name.equalsIgnoreCase("PROTGTR");
    if (raxml || (name.equalsIgnoreCase("GTR20") && !files.holdsMatrix(name))) {
      if (fitting && term.lists().isEmpty()) {
        return freeProteinGtr();
      }
      return raxml ? raxmlProteinGtr(term) : iqTreeProteinGtr(term);
    }
    SubstitutionModel matrix = fixedMatrix(name);
    if (!term.lists().isEmpty()) {
      throw new InputException(Values.quote(name) + " has fixed rates; write it without braces");
    }
    return new PartModel(SiteModel.of(matrix), null);
  }

  private PartModel dna(DnaFamily family, Term term, boolean hasFrequencies) {
    boolean free = fitting && term.lists().isEmpty() && family.classCount() > 1;
    double[] values = free ? new double[family.classCount()] : files.values(term);
    if (free) {
      Arrays.fill(values, 1);
    }
    double[] rates = family.classRates(term.name(), values, dialect == Dialect.NEXUS);
    if (!free) {
      family.twoReadings(term.name(), values).ifPresent(both -> settle(family, term, values, both));
    }
    boolean iqTree = counting == Counting.IQ_TREE || values.length == rates.length - 1;
    if (!hasFrequencies) {
      checkFrequencies(term, iqTree);
    }
    String name = term.name() + (iqTree && TIM.matcher(term.name()).matches() ? "uf" : "");
    PartModel model =
        new PartModel(
            SiteModel.of(dna(family, name, rates)),
            family.hasEqualFrequencies(name) ? null : counting);
    return free
        ? model.withFree(FreeValues.ofRates(family.classes(), found -> dna(family, name, found)))
        : model;
  }

  /** Returns the model with equal frequencies, which stand in for any that are still to come. */
  private static SubstitutionModel dna(DnaFamily family, String name, double[] rates) {
    boolean equal = family.hasEqualFrequencies(name);
    return new SubstitutionModel(
        Alphabet.DNA,
        () -> family.label(equal, rates),
        family.pairRates(rates),
        Values.equal(4),
        equal);
  }

  /** Refuses a rate for each class, unless its place and its form agree on whose order it has. */
  private void settle(DnaFamily family, Term term, double[] values, String readings) {
    boolean commas = term.lists().get(0).contains(",");
    boolean refused =
        switch (dialect) {
          case TYPED -> commas || family.looksLikeIqTree(values);
          case RAXML_NG -> commas;
          case NEXUS -> !commas;
          case REPORT -> false;
        };
    if (refused) {
      throw new InputException("these rates have two readings: " + readings);
    }
    if (dialect == Dialect.RAXML_NG && family.looksLikeIqTree(values)) {
      notices.add(Notice.note("rates in this file are read as RAxML-NG does: " + readings));
    }
  }

  /** Refuses a name whose frequencies depend on the program, where nothing says which is meant. */
  private void checkFrequencies(Term term, boolean iqTree) {
    boolean tim = TIM.matcher(term.name()).matches();
    if (!tim && !TPM.matcher(term.name()).matches()) {
      return;
    }
    if (!iqTree && (term.lists().isEmpty() || term.lists().get(0).contains(","))) {
      throw new InputException(
          "%1$s has equal frequencies in RAxML-NG, but counted ones in %2$s; write %1$s+F to count them, or %1$s+FE for equal ones"
              .formatted(term, tim ? "IQ-TREE" : "older versions of IQ-TREE"));
    }
    if (iqTree && !tim) {
      notices.add(
          Notice.note(
              "%s has equal frequencies, as in IQ-TREE's manual; add +F to count them, as its versions up to June 2021 do"
                  .formatted(term.name())));
    }
  }

  private PartModel freeProteinGtr() {
    return proteinGtr(published("LG").orElseThrow().exchangeabilities())
        .withFree(
            FreeValues.ofRates(
                IntStream.range(0, ProteinMatrix.PAIRS).toArray(),
                rates -> proteinGtr(rates).siteModel().substitution()));
  }

  private SubstitutionModel fixedMatrix(String name) {
    Optional<SubstitutionModel> published = published(name);
    if (RESERVED.matcher(name).matches()) {
      return published.orElseThrow();
    }
    if (files.holdsMatrix(name)) {
      if (published.isPresent()) {
        notices.add(
            Notice.note(
                "the file %s is read in place of the published matrix of that name"
                    .formatted(Values.quote(name))));
      }
      return ofFile(files.matrix(name).orElseThrow());
    }
    if (name.equalsIgnoreCase("VT")) {
      notices.add(
          Notice.note(
              "VT has the values of IQ-TREE and RAxML-NG; MrBayes has older ones under that name"));
    }
    Unsupported.check(name);
    return published
        .or(() -> files.matrix(name).map(this::ofFile))
        .orElseThrow(() -> unknown(name));
  }

  private static Optional<SubstitutionModel> published(String name) {
    return PublishedMatrices.spelling(name)
        .map(spelling -> PUBLISHED.computeIfAbsent(spelling, MatrixTerms::load));
  }

  private static SubstitutionModel load(String name) {
    ProteinMatrix matrix = PublishedMatrices.load(name);
    return new SubstitutionModel(
        Alphabet.PROTEIN, () -> name, matrix.rates(), matrix.frequencies(), true);
  }

  private SubstitutionModel ofFile(ProteinMatrix matrix) {
    return ofFiles.computeIfAbsent(matrix, MatrixTerms::protein);
  }

  private static SubstitutionModel protein(ProteinMatrix matrix) {
    return SubstitutionModel.gtr(Alphabet.PROTEIN, matrix.rates(), matrix.frequencies());
  }

  private PartModel raxmlProteinGtr(Term term) {
    if (term.lists().isEmpty()) {
      throw term.lacksValues("PROTGTR{file} with a PAML matrix file, or the 190 rates in braces");
    }
    return files
        .matrixIn(term)
        .map(matrix -> new PartModel(SiteModel.of(protein(matrix)), null))
        .orElseGet(() -> proteinGtr(files.values(term)));
  }

  /** IQ-TREE lists the lower triangle, and leaves out the last rate, which is 1. */
  private PartModel iqTreeProteinGtr(Term term) {
    double[] values = term.values();
    if (values.length != ProteinMatrix.PAIRS - 1) {
      throw term.lacksValues("GTR20{189 rates} or the path of a PAML matrix file");
    }
    double[] lower = Arrays.copyOf(values, ProteinMatrix.PAIRS);
    lower[values.length] = 1;
    return proteinGtr(ProteinMatrix.upperTriangle(lower));
  }

  private PartModel proteinGtr(double[] rates) {
    double[] equal = Values.equal(ProteinMatrix.STATES);
    return new PartModel(
        SiteModel.of(SubstitutionModel.gtr(Alphabet.PROTEIN, rates, equal)), counting);
  }

  private static InputException unknown(String name) {
    return new InputException(
        Values.quote(name)
            + " is neither a known model nor a file that can be read; use JC, F81, K80, HKY,"
            + " TN93, K81, TPM2, TPM3, TIM1, TIM2, TIM3, TVM, SYM, GTR, a protein matrix such as"
            + " LG, WAG, JTT or Q.pfam, the path of a matrix in PAML's format, GY or MG for"
            + " codons, or BIN, MK or ORDERED for characters");
  }
}
