package org.lvd.bench.output;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.lvd.InputException;
import org.lvd.io.internal.FileFaults;

/**
 * Where an output goes.
 *
 * @param name the path as it was given
 * @param real the path with every link followed
 * @param isStream whether it is a pipe, a device or the command's own standard output or error,
 *     which are added to and never replaced
 */
record Place(Path name, Path real, boolean isStream) {
  /** As on Linux. */
  private static final int MOST_LINKS = 40;

  /** Finds the place, and makes its folder if need be. */
  static Place of(Path name) {
    try {
      Path real = followed(name);
      if (Files.isDirectory(real)) {
        throw new InputException(name + ": is a folder; choose another name");
      }
      boolean isStream =
          (Files.exists(real) && !Files.isRegularFile(real))
              || isSameFile(real, Path.of("/dev/stdout"))
              || isSameFile(real, Path.of("/dev/stderr"));
      return new Place(name, real, isStream);
    } catch (IOException failure) {
      throw FileFaults.unwritable(name, failure);
    }
  }

  private static Path followed(Path name) throws IOException {
    Path path = name.toAbsolutePath();
    for (int links = 0; !Files.exists(path); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(name.toString(), null, "its links form a loop");
      } else if (Files.isSymbolicLink(path)) {
        path = path.resolveSibling(Files.readSymbolicLink(path));
      } else {
        Path folder = path.resolveSibling("");
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        return folder.toRealPath().resolve(path.getFileName());
      }
    }
    // The link to a pipe leads to no path.
    return Files.isRegularFile(path) ? path.toRealPath() : path;
  }

  /** Tells whether writing here would change the given file, whatever path or link names it. */
  boolean holds(Path file) {
    try {
      return Files.isRegularFile(real) && isSameFile(real, file);
    } catch (IOException failure) {
      throw FileFaults.unwritable(name, failure);
    }
  }

  private static boolean isSameFile(Path one, Path other) throws IOException {
    return Files.exists(one) && Files.exists(other) && Files.isSameFile(one, other);
  }

  /** Tells whether writing here would replace something. An empty file is what mktemp leaves. */
  boolean isTaken() {
    return !isStream && real.toFile().length() > 0;
  }
}
