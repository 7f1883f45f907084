package org.lvd.bench.datasets.fetch;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.lvd.InputException;
import org.lvd.bench.progress.Progress;

/** The folder that holds fetched data sets, each in a subfolder. */
public final class Cache {
  private final Path root;
  private final PrintWriter err;

  /** Gives the time that a wait really takes, which tests shorten. */
  private final UnaryOperator<Duration> pace;

  /** Uses this folder, which need not exist yet, and reports progress to {@code err}. */
  public Cache(Path root, PrintWriter err) {
    this(root, err, UnaryOperator.identity());
  }

  Cache(Path root, PrintWriter err, UnaryOperator<Duration> pace) {
    this.pace = pace;
    this.root = root;
    this.err = err;
  }

  /** Where the data set lies once it is fetched. */
  public Path folderOf(Manifest manifest) {
    return root.resolve(manifest.folder());
  }

  /** Whether a fetch of this revision has run to its end. */
  public boolean holds(Manifest manifest) {
    try {
      return Files.readString(receipt(manifest)).equals(manifest.revision());
    } catch (IOException notFetched) {
      return false;
    }
  }

  /**
   * Brings what is missing or damaged, and returns the data set's folder.
   *
   * @param mirror an address to use in place of the manifest's
   */
  public Path fetch(Manifest manifest, Optional<String> mirror) {
    if (manifest.origin() instanceof Manifest.Manual manual) {
      throw new InputException(manifest.name() + " cannot be downloaded. " + manual.instructions());
    }
    Path folder = folderOf(manifest);
    try (FileChannel lock =
        FileChannel.open(Files.createDirectories(folder).resolve(".lock"), CREATE, WRITE)) {
      if (lock.tryLock() == null) {
        throw new InputException(
            folder + ": another process is fetching into it. Wait for that one.");
      }
      Files.deleteIfExists(receipt(manifest));
      if (manifest.origin() instanceof Manifest.Web web) {
        download(manifest, web, mirror.orElse(web.url()));
      } else if (manifest.origin() instanceof Manifest.Git git) {
        new Checkout(folder, err).run(mirror.orElse(git.url()), manifest.revision());
      }
      Files.writeString(receipt(manifest), manifest.revision());
      return folder;
    } catch (IOException failure) {
      throw new InputException(
          "%s: the data set cannot be stored (%s). Free some space, or name another folder with --out."
              .formatted(folder, failure),
          failure);
    }
  }

  private void download(Manifest manifest, Manifest.Web web, String url) throws IOException {
    int downloaded = 0;
    try (Progress progress = Progress.bytes(err, manifest.name(), web.bytes())) {
      for (RemoteFile file : web.files()) {
        Path named = folderOf(manifest).resolve(file.path());
        // Hidden, an archive that gets unpacked is not mistaken for an alignment.
        Path copy = file.unpack() ? named.resolveSibling("." + named.getFileName()) : named;
        if (file.matches(copy)) {
          progress.advance(file.bytes());
        } else {
          new Download(url, file, copy, progress, pace).run();
          downloaded++;
        }
        if (file.unpack()) {
          Archive.unpack(copy, folderOf(manifest));
        }
      }
    }
    err.println(
        "%s: %s downloaded, %s already there, all verified"
            .formatted(manifest.name(), downloaded, web.files().size() - downloaded));
  }

  private Path receipt(Manifest manifest) {
    return folderOf(manifest).resolve("." + manifest.name() + ".fetched");
  }
}
