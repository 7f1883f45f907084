package org.lvd.bench.score;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lvd.InputException;
import org.lvd.io.internal.FileFaults;

/**
 * Per-site log-likelihoods as RAxML-NG writes them and CONSEL reads them: a line "trees sites",
 * then for each tree a name and one value per site.
 *
 * <p>The number of trees is known last, so the rows wait in a scratch file. A run that fails leaves
 * the target as it was.
 */
public final class SiteLikelihoodFile implements AutoCloseable {
  private final Path target;
  private final FileChannel scratch;
  private final Writer rows;
  private long treeCount;
  private int siteCount;

  private SiteLikelihoodFile(Path target, FileChannel scratch) {
    this.target = target;
    this.scratch = scratch;
    this.rows = Channels.newWriter(scratch, US_ASCII);
  }

  /** Checks that the file can be written, before any work is done. It may be a pipe. */
  public static SiteLikelihoodFile create(Path target, boolean replace) {
    try {
      if (Files.isDirectory(target)) {
        throw new InputException(target + ": is a folder; give --site-lh the name of a file");
      } else if (!replace && Files.isRegularFile(target) && Files.size(target) > 0) {
        throw new InputException(
            target + ": exists already; choose another name, or add --force to replace it");
      }
      // The scratch file goes where the result must fit too. A pipe or device has no such place.
      Path scratch =
          Files.exists(target) && !Files.isRegularFile(target)
              ? Files.createTempFile("lvd", ".tmp")
              : Files.createTempFile(folderOf(target), ".lvd", ".tmp");
      return new SiteLikelihoodFile(
          target, FileChannel.open(scratch, READ, WRITE, DELETE_ON_CLOSE));
    } catch (IOException failure) {
      throw FileFaults.unwritable(target, failure);
    }
  }

  private static Path folderOf(Path file) throws IOException {
    return (Files.exists(file) ? file.toRealPath() : file.toAbsolutePath()).resolveSibling("");
  }

  /** Adds the row of the next tree. */
  public void add(double[] siteLogLikelihoods) {
    siteCount = siteLogLikelihoods.length;
    try {
      rows.write("tree" + ++treeCount);
      for (double value : siteLogLikelihoods) {
        rows.write(" " + value);
      }
      rows.write('\n');
    } catch (IOException failure) {
      throw FileFaults.unwritable(target, failure);
    }
  }

  /** Writes the file. */
  public void finish() {
    try {
      rows.flush();
      try (OutputStream out = Files.newOutputStream(target)) {
        out.write((treeCount + " " + siteCount + "\n").getBytes(US_ASCII));
        Channels.newInputStream(scratch.position(0)).transferTo(out);
      }
    } catch (IOException failure) {
      throw FileFaults.unwritable(target, failure);
    }
  }

  @Override
  public void close() {
    try {
      scratch.close();
    } catch (IOException failure) {
      throw FileFaults.unwritable(target, failure);
    }
  }
}
