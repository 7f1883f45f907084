package org.lvd.bench.peers;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The programs that {@code lvd peers search} knows, each with the options that it gets. */
public enum Searcher {
  LVD_QUICK(0.3),
  LVD_NORMAL(1),
  LVD_THOROUGH(5),
  IQTREE_FAST(0.3),
  IQTREE(10),
  FASTTREE(0.2),
  RAXML_NG(50);

  static final String ALIGNMENT = "sites.fasta";

  private final double secondsPerMyriad;

  Searcher(double secondsPerMyriad) {
    this.secondsPerMyriad = secondsPerMyriad;
  }

  /** Returns how to install it, if it is absent. */
  public Optional<String> absence() {
    String remedy =
        switch (this) {
          case FASTTREE ->
              "put FastTree on the PATH; on Debian or Ubuntu: sudo apt install fasttree";
          case RAXML_NG -> "put raxml-ng on the PATH, from github.com/amkozlov/raxml-ng";
          default -> Installed.IQTREE_REMEDY;
        };
    return start().isPresent() ? Optional.empty() : Optional.of(this + " is absent: " + remedy);
  }

  private Optional<List<String>> start() {
    return switch (this) {
      case LVD_QUICK, LVD_NORMAL, LVD_THOROUGH -> Optional.of(Installed.lvd());
      case IQTREE_FAST, IQTREE -> Installed.onPath("iqtree2");
      case FASTTREE -> Installed.onPath("FastTreeDbl", "FastTree", "fasttree");
      case RAXML_NG -> Installed.onPath("raxml-ng");
    };
  }

  /** Returns the command that searches {@link #ALIGNMENT} and writes {@link #treeFile}. */
  List<String> command(String model, boolean isProtein, int seed) {
    String type = isProtein ? "AA" : "DNA";
    String arguments =
        switch (this) {
          case LVD_QUICK, LVD_NORMAL, LVD_THOROUGH ->
              "search --msa %s --model %s --effort %s --support none --threads 1 --seed %s --out found"
                  .formatted(ALIGNMENT, model, toString().substring("lvd-".length()), seed);
          case IQTREE_FAST, IQTREE ->
              "-s %s --seqtype %s -m %s -T 1 --seed %s --prefix found%s"
                  .formatted(ALIGNMENT, type, model, seed, this == IQTREE ? "" : " --fast");
          case FASTTREE ->
              "%s -gamma -nosupport -seed %s -out found.nwk %s"
                  .formatted(isProtein ? "-lg" : "-nt -gtr", seed, ALIGNMENT);
          case RAXML_NG ->
              "--search --msa %s --data-type %s --model %s --threads 1 --seed %s --prefix found"
                  .formatted(ALIGNMENT, type, model, seed);
        };
    return Stream.concat(start().orElseThrow().stream(), Stream.of(arguments.split(" ", -1)))
        .toList();
  }

  String treeFile() {
    return switch (this) {
      case IQTREE_FAST, IQTREE -> "found.treefile";
      case RAXML_NG -> "found.raxml.bestTree";
      default -> "found.nwk";
    };
  }

  boolean isOurs() {
    return compareTo(LVD_THOROUGH) <= 0;
  }

  /** Guesses its time from the characters of an alignment, for progress and shards. */
  double roughSeconds(long characters) {
    return secondsPerMyriad * (double) characters / 1e4;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
