package org.lvd.bench.simulation;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.lvd.alignment.Alignment;
import org.lvd.bench.output.OutputFile;
import org.lvd.bench.output.Outputs;
import org.lvd.bench.progress.Progress;
import org.lvd.io.Trees;
import org.lvd.io.internal.FastaWriter;
import org.lvd.tree.Phylogeny;

/** The two files of a simulation. */
public final class SimulatedFiles {
  private final OutputFile treeFile;
  private final OutputFile alignmentFile;

  /** Checks that PREFIX.nwk and PREFIX.fasta can be written, before any work is done. */
  public SimulatedFiles(Outputs outputs, String prefix) {
    treeFile = outputs.file(Outputs.named(prefix, ".nwk"));
    alignmentFile = outputs.file(Outputs.named(prefix, ".fasta"));
  }

  /** Returns the tree's file, then the alignment's. */
  public List<Path> paths() {
    return List.of(treeFile.path(), alignmentFile.path());
  }

  /** Writes both files, with progress on the given stream. */
  public void write(Phylogeny tree, Alignment alignment, PrintWriter err) {
    treeFile.addLine(Trees.toNewick(tree));
    long bytes =
        alignment.names().stream()
            .mapToLong(name -> (long) alignment.siteCount() + name.length() + ">\n\n".length())
            .sum();
    try (Progress progress = Progress.bytes(err, "writing", bytes)) {
      alignmentFile.write(
          file -> {
            OutputStream out = new BufferedOutputStream(new Metered(file, progress), 1 << 20);
            FastaWriter.write(alignment, out);
            out.flush();
          });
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
