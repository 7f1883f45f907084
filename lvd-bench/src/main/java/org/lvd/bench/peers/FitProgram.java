package org.lvd.bench.peers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lvd.InputException;
import org.lvd.alignment.Alphabet;

/** The programs that {@code lvd peers fit} knows, each with the options that it gets. */
public enum FitProgram {
  LVD("\"lnL\":"),
  IQTREE("Log-likelihood of the tree:"),
  /** All values at once. */
  CODEML_0("lnL  ="),
  /** One branch at a time. */
  CODEML_1("lnL  =");

  static final String TREE = "start.nwk";

  private static final Pattern CODEML_MODEL =
      Pattern.compile("(?i)GY(?:\\+(FQ|F1X4|F3X4|F))?(?:\\+M(0|1a|2a|7|8))?");
  private static final List<String> CODEML_FREQUENCIES = List.of("FQ", "F1X4", "F3X4", "F");

  /** NCBI's numbers of the genetic codes, in codeml's order. */
  private static final List<Integer> CODEML_CODES = List.of(1, 2, 3, 4, 5, 6, 9, 10, 12, 13, 15);

  /** Kappa and omega start as ours do, and the tolerance is that of PAML's own codeml.ctl. */
  private static final String CONTROL =
      """
      seqfile = %s
      treefile = %s
      outfile = fitted
      noisy = 1
      runmode = 0
      seqtype = 1
      model = 0
      clock = 0
      CodonFreq = %s
      NSsites = %s
      icode = %s
      method = %s
      ncatG = 10
      fix_kappa = 0
      kappa = 2
      fix_omega = 0
      omega = %s
      fix_alpha = 1
      alpha = 0
      fix_blength = %s
      cleandata = 0
      getSE = 0
      RateAncestor = 0
      Small_Diff = .5e-6
      """;

  private final String beforeValue;

  FitProgram(String beforeValue) {
    this.beforeValue = beforeValue;
  }

  /** Returns why it cannot fit a model here, if it cannot. */
  public Optional<String> obstacle(Fits.Job job) {
    if (start().isEmpty()) {
      return Optional.of(
          "%s is absent: %s"
              .formatted(
                  this,
                  this == IQTREE
                      ? Installed.IQTREE_REMEDY
                      : "put codeml and stdbuf on the PATH; on Debian or Ubuntu: sudo apt install paml"));
    } else if (this == IQTREE && job.model().matches("(?i).*\\+M\\d.*")) {
      return Optional.of("iqtree has no classes of omega; leave it out of --programs");
    } else if (isCodeml()
        && !(CODEML_MODEL.matcher(withoutCode(job)).matches()
            && CODEML_CODES.contains(code(job)))) {
      return Optional.of(
          "%s is run only under GY+FREQUENCIES+CLASSES, with no values held and a code that it has; leave it out of --programs"
              .formatted(this));
    }
    return Optional.empty();
  }

  private boolean isCodeml() {
    return this == CODEML_0 || this == CODEML_1;
  }

  /** In a pipe, codeml would hold back the line at which it is stopped. */
  private Optional<List<String>> start() {
    return switch (this) {
      case LVD -> Optional.of(Installed.lvd());
      case IQTREE -> Installed.onPath("iqtree2");
      case CODEML_0, CODEML_1 ->
          Installed.onPath("stdbuf")
              .flatMap(unused -> Installed.onPath("codeml"))
              .map(codeml -> List.of("stdbuf", "-oL", codeml.get(0)));
    };
  }

  /**
   * Fits the {@link #TREE} and {@link Searcher#ALIGNMENT} of a folder. codeml is stopped at its
   * maximum, before the empirical Bayes analyses that no option turns off.
   */
  TimedProcess run(Fits.Job job, Path folder) throws IOException {
    List<String> words = new ArrayList<>();
    if (this == LVD && job.heapMegabytes() > 0) {
      // This variable outranks every other source of the JVM's options.
      words.addAll(List.of("env", "_JAVA_OPTIONS=-Xmx" + job.heapMegabytes() + "m"));
    }
    words.addAll(start().orElseThrow());
    if (isCodeml()) {
      Files.writeString(folder.resolve("codeml.ctl"), control(job));
      Path tree = folder.resolve(TREE);
      String newick = Files.readString(tree);
      long taxa = newick.chars().filter(letter -> letter == ',').count() + 1;
      Files.writeString(tree, taxa + " 1\n" + newick);
    } else {
      String arguments =
          this == LVD
              ? "fit --tree %s --msa %s --threads 1 --out fitted --json --model"
              : "-te %s -s %s -nt 1 -keep-ident -seed 1 -pre fitted -st " + type(job) + " -m";
      words.addAll(List.of(arguments.formatted(TREE, Searcher.ALIGNMENT).split(" ", -1)));
      words.add(this == LVD ? job.model() : withoutCode(job).replace('/', ','));
    }
    return TimedProcess.run(
        words, folder, job.limit(), line -> isCodeml() && line.startsWith(beforeValue));
  }

  private String control(Fits.Job job) {
    Matcher terms = CODEML_MODEL.matcher(withoutCode(job).toUpperCase(Locale.ROOT));
    if (!terms.matches()) {
      throw new IllegalArgumentException(job.model());
    }
    String classes = terms.group(2) == null ? "0" : terms.group(2).substring(0, 1);
    return CONTROL.formatted(
        Searcher.ALIGNMENT,
        TREE,
        CODEML_FREQUENCIES.indexOf(terms.group(1) == null ? "F" : terms.group(1)),
        classes,
        CODEML_CODES.indexOf(code(job)),
        this == CODEML_0 ? 0 : 1,
        classes.matches("[28]") ? 3 : 0.4,
        job.isBare() ? 0 : 1);
  }

  private static String withoutCode(Fits.Job job) {
    return job.model().replaceFirst("(?i)\\+CODE\\{\\d+}", "");
  }

  private static int code(Fits.Job job) {
    return job.alphabet().geneticCode().map(code -> code.number()).orElse(0);
  }

  private static String type(Fits.Job job) {
    Alphabet alphabet = job.alphabet();
    if (code(job) > 0) {
      return "CODON" + code(job);
    } else if (alphabet.equals(Alphabet.DNA) || alphabet.equals(Alphabet.PROTEIN)) {
      return alphabet.equals(Alphabet.DNA) ? "DNA" : "AA";
    }
    return job.model().matches("(?i)(JC2|GTR2).*") ? "BIN" : "MORPH";
  }

  /** Returns the log-likelihood that it reported. */
  double value(TimedProcess ended, Path folder) throws IOException {
    String report =
        this == IQTREE
            ? Files.readString(folder.resolve("fitted.iqtree"), ISO_8859_1)
            : ended.output();
    Matcher found = Pattern.compile("(?i)" + beforeValue + " *(-?\\d[-+.\\de]*)").matcher(report);
    if (!found.find()) {
      throw new InputException("it reported no log-likelihood: " + ended.lastLine());
    }
    return Double.parseDouble(found.group(1));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
