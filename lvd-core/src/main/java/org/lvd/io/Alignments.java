package org.lvd.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.alignment.Alphabet;
import org.lvd.io.internal.AlignmentFile;
import org.lvd.io.internal.FastaWriter;
import org.lvd.io.internal.FileFaults;

/**
 * Reads alignments in FASTA, PHYLIP, NEXUS, Clustal, Stockholm and MSF format, and writes FASTA.
 *
 * <p>The format, encoding and compression are told from the content, and a file may be a pipe. The
 * name of a FASTA sequence is its whole header. The sites of a NEXUS file are excluded and weighted
 * as the file says. {@link Alignment#notices} tells of that, and of whatever else a user may not
 * expect.
 */
public final class Alignments {
  private Alignments() {}

  /**
   * Reads an alignment as DNA or protein, as the file declares or its letters suggest.
   *
   * @throws InputException if the file cannot be read, is no alignment, does not fit the heap, or
   *     has characters or letters that fit several alphabets
   */
  public static Alignment read(Path file) {
    return AlignmentFile.read(file, null, false);
  }

  /**
   * Reads an alignment as DNA, protein or {@link Alphabet#CHARACTERS}. Read one with partitions of
   * several kinds as the last of these that it has, which keeps every letter. Codons are read as
   * DNA. A NEXUS matrix that mixes characters with sequences always comes as characters.
   *
   * @throws InputException if the file cannot be read, is no alignment in that alphabet or does not
   *     fit the heap
   */
  public static Alignment read(Path file, Alphabet alphabet) {
    return AlignmentFile.read(file, alphabet, false);
  }

  /**
   * Reads like {@link #read(Path, Alphabet)}, but passes over the exclusions and weights of a NEXUS
   * file, so that each site counts once.
   */
  public static Alignment readAllSites(Path file, Alphabet alphabet) {
    return AlignmentFile.read(file, alphabet, true);
  }

  /** Reads like {@link #read(Path)}, but so that each site counts once. */
  public static Alignment readAllSites(Path file) {
    return AlignmentFile.read(file, null, true);
  }

  /**
   * Writes an alignment as FASTA in UTF-8, replacing the file if it exists. Gaps and other unknown
   * states are written as N in DNA and X in protein. FASTA has no weights, so every site is written
   * once.
   *
   * @throws InputException if the file cannot be written, or a name would not read back
   */
  public static void writeFasta(Alignment alignment, Path file) {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      FastaWriter.write(alignment, out);
    } catch (IOException failure) {
      throw FileFaults.unwritable(file, failure);
    }
  }
}
