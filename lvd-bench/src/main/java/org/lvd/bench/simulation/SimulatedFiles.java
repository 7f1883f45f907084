package org.lvd.bench.simulation;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.lvd.InputException;
import org.lvd.alignment.Alignment;
import org.lvd.bench.progress.Progress;
import org.lvd.bench.results.FileFailures;
import org.lvd.io.Trees;
import org.lvd.io.internal.FastaWriter;
import org.lvd.tree.Phylogeny;

/**
 * The two files of a simulation. Both are written under other names first, so that a full disk or
 * an interruption leaves no truncated file and harms no earlier one.
 */
public final class SimulatedFiles {
  private final Path treeFile;
  private final Path alignmentFile;
  private final boolean replace;

  /**
   * Names PREFIX.nwk and PREFIX.fasta.
   *
   * @throws InputException if the prefix has no file name, or a file exists and may not be replaced
   */
  public SimulatedFiles(String prefix, boolean replace) {
    treeFile = Path.of(prefix + ".nwk");
    alignmentFile = Path.of(prefix + ".fasta");
    this.replace = replace;
    if (List.of(".nwk", "..nwk", "...nwk").contains(String.valueOf(treeFile.getFileName()))) {
      throw new InputException(
          "--out '%s' has no file name; add one, as in --out %s"
              .formatted(prefix, Path.of(prefix, "sim")));
    }
    checkFree();
  }

  private void checkFree() {
    for (Path file : paths()) {
      if (Files.isDirectory(file)) {
        throw new InputException(file + " is a folder; choose another --out");
      }
      if (!replace && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(
            file + " exists already; choose another --out, or replace it with --force");
      }
    }
  }

  /** Returns the tree's file, then the alignment's. */
  public List<Path> paths() {
    return List.of(treeFile, alignmentFile);
  }

  /** Writes both files, and their folder if need be, with progress on the given stream. */
  public void write(Phylogeny tree, Alignment alignment, PrintWriter err) {
    try {
      Path folder = treeFile.resolveSibling("");
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path treeDraft = draftOf(treeFile);
      Path alignmentDraft = draftOf(alignmentFile);
      try {
        Files.writeString(treeDraft, Trees.toNewick(tree) + "\n");
        writeFasta(alignment, alignmentDraft, err);
        checkFree();
        Files.move(alignmentDraft, alignmentFile, StandardCopyOption.REPLACE_EXISTING);
        Files.move(treeDraft, treeFile, StandardCopyOption.REPLACE_EXISTING);
      } finally {
        Files.deleteIfExists(treeDraft);
        Files.deleteIfExists(alignmentDraft);
      }
    } catch (IOException failure) {
      throw new InputException(
          "cannot write %s: %s; make room or choose another --out"
              .formatted(alignmentFile, FileFailures.describe(failure)),
          failure);
    }
  }

  private static Path draftOf(Path file) {
    Path draft = Path.of(file + "." + ProcessHandle.current().pid() + ".part");
    // Ctrl-C runs no finally block.
    draft.toFile().deleteOnExit();
    return draft;
  }

  private static void writeFasta(Alignment alignment, Path file, PrintWriter err)
      throws IOException {
    long bytes =
        alignment.names().stream()
            .mapToLong(name -> (long) alignment.siteCount() + name.length() + ">\n\n".length())
            .sum();
    try (Progress progress = Progress.bytes(err, "writing", bytes);
        OutputStream out =
            new BufferedOutputStream(new Metered(Files.newOutputStream(file), progress), 1 << 20)) {
      FastaWriter.write(alignment, out);
    }
  }

  private static final class Metered extends FilterOutputStream {
    private final Progress progress;

    Metered(OutputStream out, Progress progress) {
      super(out);
      this.progress = progress;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      progress.advance(length);
    }
  }
}
