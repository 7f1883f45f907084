package org.lvd.alignment;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lvd.InputException;

/** One of NCBI's translation tables. Those in which a codon may be a stop or not are left out. */
public enum GeneticCode {
  STANDARD(1, ""),
  VERTEBRATE_MITOCHONDRIAL(2, "AGA* AGG* ATAM TGAW"),
  YEAST_MITOCHONDRIAL(3, "ATAM CTTT CTCT CTAT CTGT TGAW"),
  MOLD_MITOCHONDRIAL(4, "TGAW"),
  INVERTEBRATE_MITOCHONDRIAL(5, "AGAS AGGS ATAM TGAW"),
  CILIATE(6, "TAAQ TAGQ"),
  ECHINODERM_MITOCHONDRIAL(9, "AAAN AGAS AGGS TGAW"),
  EUPLOTID(10, "TGAC"),
  BACTERIAL(11, ""),
  ALTERNATIVE_YEAST(12, "CTGS"),
  ASCIDIAN_MITOCHONDRIAL(13, "AGAG AGGG ATAM TGAW"),
  ALTERNATIVE_FLATWORM_MITOCHONDRIAL(14, "AAAN AGAS AGGS TAAY TGAW"),
  BLEPHARISMA(15, "TAGQ"),
  CHLOROPHYCEAN_MITOCHONDRIAL(16, "TAGL"),
  TREMATODE_MITOCHONDRIAL(21, "TGAW ATAM AGAS AGGS AAAN"),
  SCENEDESMUS_MITOCHONDRIAL(22, "TCA* TAGL"),
  THRAUSTOCHYTRIUM_MITOCHONDRIAL(23, "TTA*"),
  RHABDOPLEURIDAE_MITOCHONDRIAL(24, "AGAS AGGK TGAW"),
  GRACILIBACTERIA(25, "TGAG"),
  PACHYSOLEN(26, "CTGA"),
  MESODINIUM(29, "TAAY TAGY"),
  PERITRICH(30, "TAAE TAGE"),
  BALANOPHORACEAE_PLASTID(32, "TAGW"),
  CEPHALODISCIDAE_MITOCHONDRIAL(33, "TAAY TGAW AGAS AGGK");

  /** What {@link #aminoAcid} returns for a stop. */
  public static final char STOP = '*';

  private static final String NUCLEOTIDES = "ACGT";

  /** The standard table, from AAA to TTT. */
  private static final String USUAL =
      "KNKNTTTTRSRSIIMIQHQHPPPPRRRRLLLLEDEDAAAAGGGGVVVV*Y*YSSSS*CWCLFLF";

  private final int number;
  private final String aminoAcids;

  GeneticCode(int number, String changes) {
    this.number = number;
    char[] table = USUAL.toCharArray();
    for (int at = 0; at < changes.length(); at += 5) {
      table[indexOf(changes.substring(at, at + 3))] = changes.charAt(at + 3);
    }
    aminoAcids = new String(table);
  }

  /**
   * Returns the table of NCBI's number.
   *
   * @throws InputException if there is none
   */
  public static GeneticCode of(int number) {
    return Arrays.stream(values())
        .filter(code -> code.number == number)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "genetic code %s is not supported; give one of NCBI's numbers %s"
                        .formatted(
                            number,
                            Arrays.stream(values())
                                .map(code -> String.valueOf(code.number))
                                .collect(joining(", ")))));
  }

  /** Returns NCBI's number. */
  public int number() {
    return number;
  }

  /** Returns the letter that three of the capitals A, C, G and T code for, or {@link #STOP}. */
  public char aminoAcid(String codon) {
    return aminoAcids.charAt(indexOf(codon));
  }

  /** Returns the codons that are no stops, in alphabetical order. */
  public List<String> senseCodons() {
    return IntStream.range(0, aminoAcids.length())
        .filter(at -> aminoAcids.charAt(at) != STOP)
        .mapToObj(at -> "" + letter(at / 16) + letter(at / 4) + letter(at))
        .toList();
  }

  private static char letter(int digits) {
    return NUCLEOTIDES.charAt(digits % 4);
  }

  private static int indexOf(String codon) {
    if (codon.length() != 3 || codon.chars().anyMatch(each -> NUCLEOTIDES.indexOf(each) < 0)) {
      throw new IllegalArgumentException("'" + codon + "' is not three of A, C, G and T");
    }
    return codon.chars().reduce(0, (index, each) -> 4 * index + NUCLEOTIDES.indexOf(each));
  }
}
