package org.lvd.bench.datasets.fetch;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.lvd.InputException;

/** Unpacks a zip or tar archive. It makes only plain files and folders, never links. */
final class Archive {
  private Archive() {}

  static void unpack(Path archive, Path folder) throws IOException {
    try (InputStream bytes = new BufferedInputStream(Files.newInputStream(archive));
        ArchiveInputStream<?> members = open(archive.toString(), bytes)) {
      for (ArchiveEntry member; (member = members.getNextEntry()) != null; ) {
        Path target = folder.resolve(checkedName(archive, member));
        if (!member.isDirectory()) {
          Files.createDirectories(target.getParent());
          Files.copy(members, target, REPLACE_EXISTING);
        }
      }
    }
  }

  private static ArchiveInputStream<?> open(String name, InputStream bytes) throws IOException {
    if (name.endsWith(".zip")) {
      return new ZipArchiveInputStream(bytes);
    }
    return new TarArchiveInputStream(
        name.endsWith("gz") ? new GzipCompressorInputStream(bytes) : bytes);
  }

  private static String checkedName(Path archive, ArchiveEntry member) {
    try {
      if (member instanceof TarArchiveEntry tar && (tar.isSymbolicLink() || tar.isLink())) {
        throw new IllegalArgumentException("the member \"" + member.getName() + "\" is a link");
      }
      return RemoteFile.requireInside(member.getName());
    } catch (IllegalArgumentException failure) {
      throw new InputException(
          "%s: %s, so unpacking stopped. Tell the archive's publisher."
              .formatted(archive, failure.getMessage()),
          failure);
    }
  }
}
