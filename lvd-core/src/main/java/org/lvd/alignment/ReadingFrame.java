package org.lvd.alignment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.InputException;
import org.lvd.Notice;

/** Reads nucleotides three at a time: see {@link Alignment#codons}. */
final class ReadingFrame {
  /** A triplet's key is its three codes of DNA, in so many bits each. */
  private static final int BITS = 4;

  private static final int UNKNOWN = Alphabet.DNA.unknown() * 0x111;

  private final Alignment dna;
  private final int[] sites;
  private final GeneticCode code;
  private final int count;

  /** By key, the sense codons that fit. A stop has none. */
  private final long[] masks = new long[1 << (3 * BITS)];

  /** Takes the nucleotides alone, and their numbers in the whole alignment. */
  ReadingFrame(Alignment dna, int[] sites, GeneticCode code) {
    if (sites.length % 3 != 0) {
      throw new InputException(
          "the sequences have %s nucleotides, so the last codon of '%s', at site %s, is cut short; trim the alignment to its reading frame"
              .formatted(sites.length, dna.names().get(0), sites[sites.length / 3 * 3] + 1));
    }
    this.dna = dna;
    this.sites = sites;
    this.code = code;
    count = sites.length / 3;
    List<String> sense = code.senseCodons();
    for (int state = 0; state < sense.size(); state++) {
      String codon = sense.get(state);
      int[] thirds = fitting(codon.charAt(2));
      int[] seconds = fitting(codon.charAt(1));
      for (int first : fitting(codon.charAt(0))) {
        for (int second : seconds) {
          for (int third : thirds) {
            masks[key(first, second, third)] |= 1L << state;
          }
        }
      }
    }
  }

  private static int[] fitting(char nucleotide) {
    int state = Alphabet.DNA.code(nucleotide);
    return IntStream.range(0, Alphabet.DNA.codeCount())
        .filter(each -> (Alphabet.DNA.stateMask(each) >>> state & 1) == 1)
        .toArray();
  }

  private static int key(int first, int second, int third) {
    return (first << BITS | second) << BITS | third;
  }

  private int key(int row, int codon) {
    int at = 3 * codon;
    return key(dna.code(row, at), dna.code(row, at + 1), dna.code(row, at + 2));
  }

  private boolean isStop(int row, int codon) {
    return masks[key(row, codon)] == 0;
  }

  private IntStream rows() {
    return IntStream.range(0, dna.rowCount());
  }

  Alignment read() {
    double[] weights = IntStream.range(0, count).mapToDouble(this::weight).toArray();
    int[] ending = rows().filter(row -> endsInStop(row, weights)).toArray();
    int last = count - 1;
    long inLast = rows().filter(row -> isStop(row, last)).count();
    boolean drops =
        last > 0
            && inLast > 0
            && rows().allMatch(row -> isStop(row, last) || key(row, last) == UNKNOWN);
    int kept = drops ? last : count;
    Alignment codons =
        Recoding.of(
                dna,
                kept,
                Alphabet.codons(code),
                masks,
                (row, codon) -> isStop(row, codon) ? UNKNOWN : key(row, codon))
            .withWeights(Arrays.copyOf(weights, kept));
    for (Notice notice : dna.notices()) {
      codons = codons.withNotice(notice);
    }
    if (drops) {
      codons =
          codons.withNotice(
              Notice.note(
                  "the last codon, at site %s, is a column of stops and is left out"
                      .formatted(sites[3 * last] + 1)));
    }
    int[] masked = Arrays.stream(ending).filter(row -> !(drops && isStop(row, last))).toArray();
    return masked.length == 0
        ? codons
        : codons.withNotice(
            Notice.note(
                "the stop that ends '%s'%s is read as a gap"
                    .formatted(
                        dna.names().get(masked[0]),
                        masked.length > 1 ? " and " + (masked.length - 1) + " more" : "")));
  }

  private double weight(int codon) {
    double weight = dna.weight(3 * codon);
    if (dna.weight(3 * codon + 1) != weight || dna.weight(3 * codon + 2) != weight) {
      throw new InputException(
          "only part of codon %s, at site %s, is excluded or weighted; treat its three sites alike, or give --all-sites"
              .formatted(codon + 1, sites[3 * codon] + 1));
    }
    return weight;
  }

  /** Refuses a stop that more than gaps follow, unless it is excluded. */
  private boolean endsInStop(int row, double[] weights) {
    int end = count - 1;
    while (end > 0 && key(row, end) == UNKNOWN) {
      end--;
    }
    for (int codon = 0; codon < end; codon++) {
      if (isStop(row, codon) && weights[codon] > 0) {
        throw new InputException(
            "sequence '%s' has the stop %s at codon %s (site %s) under genetic code %s; give the right code with --code, as 2 for vertebrates' mitochondria, start the alignment in frame, or write the codon as ---"
                .formatted(
                    dna.names().get(row),
                    dna.sequence(row).substring(3 * codon, 3 * codon + 3),
                    codon + 1,
                    sites[3 * codon] + 1,
                    code.number()));
      }
    }
    return isStop(row, end);
  }
}
