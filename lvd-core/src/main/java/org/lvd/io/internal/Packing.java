package org.lvd.io.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.ArchiveException;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Tells how a stream is packed, by the names of Commons Compress, and takes off compression. */
final class Packing {
  private static final Set<String> COMPRESSORS = Set.of("gz", "bzip2", "xz");

  /** A browser may compress a .gz file once more. */
  private static final int MOST_LAYERS = 2;

  private Packing() {}

  /** Returns the name of the stream's compressor or archiver, or "" if it has none. */
  static String of(Lookahead in) {
    try {
      return CompressorStreamFactory.detect(new ByteArrayInputStream(in.head()));
    } catch (CompressorException notCompressed) {
      try {
        return ArchiveStreamFactory.detect(new ByteArrayInputStream(in.head()));
      } catch (ArchiveException notAnArchive) {
        return "";
      }
    }
  }

  static Lookahead inflated(InputStream raw) throws IOException {
    Lookahead in = new Lookahead(raw);
    for (int layer = 0; layer < MOST_LAYERS && !in.startsAsAscii(); layer++) {
      String name = of(in);
      if (!COMPRESSORS.contains(name)) {
        break;
      }
      // Commons Compress refuses the zeros that the tar of macOS leaves after a gzip stream.
      in =
          new Lookahead(
              name.equals("gz")
                  ? new GZIPInputStream(in, 1 << 16)
                  : new CompressorStreamFactory(true).createCompressorInputStream(name, in));
    }
    return in;
  }
}
