package org.lvd.io.internal;

import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;

/** Finds the alignment in a file and hands it to the reader of its format. */
public final class AlignmentFile {
  private static final Set<Format> FORMATS =
      Set.of(
          Format.FASTA, Format.PHYLIP, Format.NEXUS, Format.CLUSTAL, Format.STOCKHOLM, Format.MSF);

  private AlignmentFile() {}

  /**
   * Reads an alignment in the given alphabet, or else in the one that its letters suggest.
   *
   * @param allSites whether to pass over the exclusions and weights of a NEXUS file
   */
  public static Alignment read(Path file, @Nullable Alphabet alphabet, boolean allSites) {
    // The formats give digits, dots and letter case meanings that another alphabet may need.
    if (alphabet != null
        && !Set.of(Alphabet.DNA, Alphabet.PROTEIN, Alphabet.CHARACTERS).contains(alphabet)) {
      throw new InputException(
          "%s: files are read as DNA, PROTEIN or CHARACTERS, not as %s; build the alignment with Alignment.of"
              .formatted(file, alphabet));
    }
    try (Source source = Source.open(file)) {
      Alignment alignment =
          source.heap().guard(() -> read(source.select(FORMATS), alphabet, allSites));
      source.finish(FORMATS);
      return alignment;
    }
  }

  private static Alignment read(Content content, @Nullable Alphabet alphabet, boolean allSites) {
    Text text = content.text();
    if (Alphabet.CHARACTERS.equals(alphabet)
        && Set.of(Format.CLUSTAL, Format.STOCKHOLM, Format.MSF).contains(content.format())) {
      throw content.refusal("binary or multistate characters in FASTA, PHYLIP or NEXUS format");
    }
    return switch (content.format()) {
      case FASTA -> Fasta.read(text, alphabet);
      case PHYLIP -> Phylip.read(text, alphabet);
      case NEXUS -> NexusAlignment.read(text, alphabet, allSites);
      case CLUSTAL -> Clustal.read(text, alphabet);
      case STOCKHOLM -> Stockholm.read(text, alphabet);
      case MSF -> Msf.read(text, alphabet);
      default ->
          throw content.refusal(
              "an alignment in FASTA, PHYLIP, NEXUS, Clustal, Stockholm or MSF format");
    };
  }
}
