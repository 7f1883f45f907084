package org.lvd.io.internal;

import org.jspecify.annotations.Nullable;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

/** Finds the one matrix of the wanted kind among the DATA and CHARACTERS blocks of a NEXUS file. */
final class NexusAlignment {
  private final Text text;
  private final Nexus nexus;
  private final @Nullable Alphabet wanted;
  private final boolean allSites;
  private @Nullable NexusAssumptions assumptions;
  private String title = "";
  private NexusFormat format = new NexusFormat();
  private @Nullable Alignment alignment;
  private String otherData = "";

  private NexusAlignment(Text text, @Nullable Alphabet wanted, boolean allSites) {
    this.text = text;
    this.nexus = new Nexus(text);
    this.wanted = wanted;
    this.allSites = allSites;
  }

  /** Unless all sites are wanted, the file's exclusions and weights are applied. */
  static Alignment read(Text text, @Nullable Alphabet alphabet, boolean allSites) {
    return new NexusAlignment(text, alphabet, allSites).readBlocks();
  }

  private Alignment readBlocks() {
    for (String command = nexus.nextCommand(); command != null; command = nexus.nextCommand()) {
      if (nexus.block().equals("DATA") || nexus.block().equals("CHARACTERS")) {
        obey(command);
      } else {
        pass(command);
      }
    }
    if (alignment != null) {
      return assumptions == null ? alignment : assumptions.result();
    }
    throw otherData.isEmpty()
        ? text.refusal(
            "the file ends without a matrix (are the tree and the alignment swapped?); give a"
                + " NEXUS file with a DATA or CHARACTERS block")
        : text.refusal("the matrix has DATATYPE %s; " + remedy(), otherData);
  }

  private String remedy() {
    if (otherData.contains("CONTINUOUS")) {
      return "give sequences or discrete characters";
    }
    return Alphabet.CHARACTERS.equals(wanted)
        ? "give a model of sequences, such as GTR or LG, and not one of binary or multistate data"
        : Rows.CHARACTER_MODELS;
  }

  private void obey(String command) {
    switch (command) {
      case "DIMENSIONS", "FORMAT" -> format.readSettings(nexus, text);
      case "MATRIX" -> readMatrix();
      case "TITLE" -> title = nexus.restOfCommand();
      default -> {
        if (command.equals("BEGIN")) {
          format = new NexusFormat();
          title = "";
        } else if (command.equals("ELIMINATE")) {
          format.obstruct(command);
        }
        pass(command);
      }
    }
  }

  private void pass(String command) {
    if (assumptions == null) {
      nexus.skipCommand();
    } else {
      assumptions.obey(command);
    }
  }

  private void readMatrix() {
    if (!format.serves(wanted)) {
      otherData = format.dataType();
      if (assumptions != null) {
        assumptions.otherMatrixFollows();
      }
      nexus.skipCommand();
      return;
    }
    if (alignment != null) {
      throw text.refusal("a second matrix of sequences starts here; join the two, or keep one");
    } else if (!format.obstacle().isEmpty()) {
      throw text.refusal("a matrix under %s is not read; export it without", format.obstacle());
    } else if (format.sites() == 0) {
      throw text.refusal("the matrix has no length; put DIMENSIONS NCHAR=... before it");
    } else if (Alphabet.DNA.equals(wanted)
        && !format.hasCharacters()
        && Alphabet.PROTEIN.equals(format.alphabet())) {
      throw text.refusal("the matrix is declared as protein, not DNA; give a model such as LG");
    }
    Alphabet alphabet =
        format.hasCharacters() ? Alphabet.CHARACTERS : wanted == null ? format.alphabet() : wanted;
    alignment = new NexusMatrix(text, nexus, format, alphabet).read();
    assumptions = allSites ? null : new NexusAssumptions(text, nexus, alignment, title);
  }
}
