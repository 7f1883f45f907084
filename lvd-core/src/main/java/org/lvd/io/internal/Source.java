package org.lvd.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;

/** An open file or pipe, read once from start to end: one text, or an archive of several. */
final class Source implements AutoCloseable {
  private final String file;
  private final InputStream raw;
  private final Heap heap;
  private long consumed;
  private @Nullable Archive archive;

  private Source(String file, long size, InputStream raw) {
    this.file = file;
    this.raw = raw;
    this.heap = new Heap(file, () -> size > 0 ? (double) consumed / size : Double.NaN);
  }

  static Source open(Path path) {
    if (Files.isDirectory(path)) {
      throw new InputException(path + ": is a folder; name a file");
    }
    ReadLog.opened(path);
    try {
      long size = Files.isRegularFile(path) ? Files.size(path) : 0;
      return new Source(path.toString(), size, Files.newInputStream(path));
    } catch (IOException failure) {
      throw FileFaults.unreadable(path.toString(), failure);
    }
  }

  Heap heap() {
    return heap;
  }

  /** Returns the text, or the first text of an archive. */
  Text firstText() {
    try {
      Lookahead in = Packing.inflated(new Counted());
      String packer = in.startsAsAscii() ? "" : Packing.of(in);
      if (packer.isEmpty()) {
        return new Text(Decoding.narrowed(in), file, heap);
      } else if (!packer.equals("tar") && !packer.equals("zip")) {
        throw new InputException(
            file + ": is packed with " + packer + "; unpack it, or compress it once with gzip");
      }
      archive = new Archive(in, packer.equals("zip"), file);
    } catch (IOException failure) {
      throw FileFaults.unusable(file, failure);
    }
    Text text = nextText();
    if (text == null) {
      throw new InputException(file + ": the archive is empty; pack a file into it");
    }
    return text;
  }

  /** Returns the next text of an archive, or null if there is none. */
  @Nullable Text nextText() {
    Archive files = archive;
    try {
      String name = files == null ? null : files.nextFile();
      if (files == null || name == null) {
        archive = null;
        return null;
      }
      String place = file + " (" + Names.show(name) + ")";
      return new Text(Decoding.narrowed(Packing.inflated(files)), place, heap);
    } catch (IOException failure) {
      throw FileFaults.unusable(file, failure);
    }
  }

  /** Returns the first text in one of the formats, or failing that the first of any. */
  Content select(Set<Format> wanted) {
    Text text = firstText();
    Content first = new Content(text, Format.detect(text));
    Content later = wanted.contains(first.format()) ? null : nextOf(wanted);
    return later == null ? first : later;
  }

  /** Reads an archive to its end, and refuses it if it leaves a choice. */
  void finish(Set<Format> wanted) {
    Content second = heap.guard(() -> Optional.ofNullable(nextOf(wanted))).orElse(null);
    if (second != null) {
      throw new InputException(
          second.text().file()
              + ": is the second file of its kind in the archive; unpack the one that you need");
    }
  }

  private @Nullable Content nextOf(Set<Format> wanted) {
    for (Text text = nextText(); text != null; text = nextText()) {
      Format format = Format.detect(text);
      if (wanted.contains(format)) {
        return new Content(text, format);
      }
    }
    return null;
  }

  @Override
  public void close() {
    try {
      raw.close();
    } catch (IOException failure) {
      throw FileFaults.unreadable(file, failure);
    }
  }

  /** The file's own bytes, counted to tell how much is still to come. */
  private final class Counted extends BlockStream {
    @Override
    int readSome(byte[] bytes, int offset, int length) {
      try {
        int read = raw.read(bytes, offset, length);
        consumed += Math.max(read, 0);
        return read;
      } catch (IOException failure) {
        throw FileFaults.unreadable(file, failure);
      }
    }
  }
}
