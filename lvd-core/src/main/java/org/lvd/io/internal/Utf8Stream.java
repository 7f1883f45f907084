package org.lvd.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;

/** Text of another encoding, as UTF-8. */
final class Utf8Stream extends BlockStream {
  private final Reader reader;
  private final char[] chars = new char[1 << 13];
  private ByteBuffer encoded = ByteBuffer.allocate(0);

  Utf8Stream(InputStream in, Charset charset) {
    reader = new InputStreamReader(in, charset.newDecoder());
  }

  @Override
  int readSome(byte[] bytes, int offset, int length) throws IOException {
    if (!encoded.hasRemaining()) {
      int count = reader.read(chars, 0, chars.length - 1);
      if (count < 0) {
        return -1;
      }
      if (Character.isHighSurrogate(chars[count - 1])) {
        chars[count++] = (char) reader.read();
      }
      encoded = ByteBuffer.wrap(new String(chars, 0, count).getBytes(UTF_8));
    }
    int count = Math.min(length, encoded.remaining());
    encoded.get(bytes, offset, count);
    return count;
  }
}
