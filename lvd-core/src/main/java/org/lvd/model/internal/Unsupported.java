package org.lvd.model.internal;

import java.util.regex.Pattern;
import org.lvd.InputException;

/** The kinds of model that other programs know and we do not compute, with their names there. */
public enum Unsupported {
  MIXTURE(
      "a kind of mixture that is",
      "use C10 to C60, LG4M, LG4X or MIX{...}, or define it in the file of --model-definitions",
      "C20Test|CF4|JTTCF4G|LG4[MX]?[FX]|EX[23]|EHO|EX_EHO|UL[23]|S\\d++pfamC\\d++|UDM\\d\\w*"),
  BRANCH_MIXTURE(
      "a mixture of trees or of branch lengths, and those are",
      "use +G or +R",
      "[HT]\\d*|[^*/]*+\\*H\\d*"),
  ASCERTAINMENT(
      "a form of the correction for ascertainment bias that is",
      "write the model as a string with +ASC, +ASC_FELS{sites} or +ASC_STAM{a/c/g/t}",
      "ASC_(?!(LEWIS|FELS|STAM)$)\\w*|\\[asc~.*"),
  CODON(
      "a kind of codon model that is",
      "use GY, MG or MGK, with +F1X4 or +F3X4, and +M1a, +M2a, +M7 or +M8",
      "((ECM(K07|rest|S05)?|KOSI07|SCHN05|MG|GY)(K|[02]K|1KT[SV])?_?){1,2}|CF3X4|F3X4C|CODON(\\d*|X)|M([1-69]|1[0-3]|8a)"),
  BINARY(
      "for binary data, which in this form are",
      "write a string with BIN, JC2 or GTR2",
      "BINX?|BINARY|JC2|GTR2"),
  MULTISTATE(
      "for morphological or multistate data, which in this form are",
      "write a string with MK, ORDERED, or for 5 states MULTI5_MK or MULTI5_GTR",
      "MK|ORDERED|GTRX|MORPH|MULTI(X|\\d++_\\w++)?"),
  GENOTYPE(
      "for genotypes or polymorphisms, which are",
      "use a DNA model such as GTR",
      "GT(10|16|JC|HKY4|GTR4?)(-SM)?|P"),
  LIE_MARKOV(
      "a Lie-Markov model, and those are",
      "use a reversible model such as GTR",
      "(RY|WS|MK)?\\d{1,2}\\.\\d{1,2}[a-c]?"),
  NON_REVERSIBLE(
      "a non-reversible model, and those are",
      "use a reversible one such as GTR or Q.pfam",
      "UNREST|STRSYM|NONREV|NQ\\.\\w++");

  private static final Pattern MIXED =
      Pattern.compile("(?i)F?MIX|C[1-6]0(Opt)?|LG4[MX]?|SSF|[^*/]*+\\*[GR]\\d*");

  private final String description;
  private final String remedy;
  private final Pattern names;

  Unsupported(String description, String remedy, String names) {
    this.description = description;
    this.remedy = remedy;
    this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE);
  }

  /** Refuses the name of a matrix or a term if it is of one of these kinds. */
  public static void check(String name) {
    for (Unsupported kind : values()) {
      if (kind.names.matcher(name).matches()) {
        throw kind.refusal(name);
      }
    }
  }

  /** Refuses these kinds, and any mixture, in another program's report. */
  public static void checkReported(String name) {
    if (MIXED.matcher(name).matches()) {
      throw reportedMixture(name);
    }
    check(name);
  }

  public static InputException reportedMixture(String name) {
    return new InputException(
        "%s is a mixture or has frequencies by site, and those are not read from a report; give the run's model string and tree to 'lvd fit'"
            .formatted(Values.quote(name)));
  }

  public InputException refusal(String name) {
    return new InputException(
        "%s is %s not supported; %s".formatted(Values.quote(name), description, remedy));
  }
}
