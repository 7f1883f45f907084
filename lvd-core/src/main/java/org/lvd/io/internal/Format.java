package org.lvd.io.internal;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The kinds of text, told apart by how they begin. */
enum Format {
  FASTA("a FASTA alignment"),
  PHYLIP("a PHYLIP alignment"),
  CLUSTAL("a Clustal alignment"),
  NEXUS("a NEXUS file"),
  NEWICK("a Newick tree"),
  EMPTY("nothing"),
  OTHER("text of another kind");

  private static final int HEAD_BYTES = 512;

  /** Aligners that write Clustal's layout put their own name first. */
  private static final List<String> ALIGNERS =
      List.of("CLUSTAL", "MUSCLE", "PROBCONS", "MSAPROBS", "KALIGN", "T-COFFEE");

  /** PAML and PHYLIP put counts on a line before their trees. */
  private static final Pattern COUNTED_TREES =
      Pattern.compile("\\d++(?:[ \\t]++\\d++)?[ \\t]*+[\\r\\n]\\s*+\\(");

  private static final Pattern TWO_COUNTS = Pattern.compile("\\d++[ \\t]++\\d");

  private final String description;

  Format(String description) {
    this.description = description;
  }

  /** Passes the blanks and comments that open the text, and tells what follows. */
  static Format detect(Text text) {
    while (Tokens.skip(text) == ';'
        || (text.peek() == '#' && !text.ahead(6).equalsIgnoreCase("#NEXUS"))) {
      text.skipLine();
    }
    String head = text.ahead(HEAD_BYTES).toUpperCase(Locale.ROOT);
    if (head.isEmpty()) {
      return EMPTY;
    } else if (head.startsWith(">")) {
      return FASTA;
    } else if (head.startsWith("(")) {
      return NEWICK;
    } else if (head.startsWith("#NEXUS") || head.startsWith("BEGIN ")) {
      return NEXUS;
    } else if (COUNTED_TREES.matcher(head).lookingAt()) {
      text.skipLine();
      return NEWICK;
    } else if (TWO_COUNTS.matcher(head).lookingAt()) {
      return PHYLIP;
    }
    return ALIGNERS.stream().anyMatch(head::startsWith) ? CLUSTAL : OTHER;
  }

  @Override
  public String toString() {
    return description;
  }
}
