package org.lvd.bench.datasets.fetch;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_PARTIAL;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.failsafe.Failsafe;
import dev.failsafe.FailsafeException;
import dev.failsafe.RetryPolicy;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.UnaryOperator;
import org.lvd.InputException;
import org.lvd.bench.progress.Progress;

/**
 * The transfer of one file. Bytes gather in a hidden file, which a later attempt continues, and get
 * the real name only once their checksum is right.
 */
final class Download {
  private static final int TIMEOUT_MILLIS = 30_000;
  private static final int MOST_RETRIES = 5;

  /** Rather than wait longer, the command ends and says when to run it again. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

  private final URI address;
  private final RemoteFile file;
  private final Path target;
  private final Path partial;
  private final Progress progress;
  private final UnaryOperator<Duration> pace;

  /** The furthest point reached, so that bytes sent twice count once. */
  private long reached;

  Download(
      String baseUrl,
      RemoteFile file,
      Path target,
      Progress progress,
      UnaryOperator<Duration> pace) {
    this.address = address(baseUrl, file.path());
    this.file = file;
    this.target = target;
    this.partial = target.resolveSibling("." + target.getFileName() + ".part");
    this.progress = progress;
    this.pace = pace;
  }

  private static URI address(String baseUrl, String path) {
    String refusal =
        baseUrl + ": not a web address. Give one that starts with https:// or http://.";
    try {
      String escaped = new URI(null, null, "/" + path, null).toASCIIString();
      URI address = new URI(baseUrl.replaceFirst("/+$", "") + escaped);
      if (!baseUrl.matches("https?://.+") || address.getHost() == null) {
        throw new InputException(refusal);
      }
      return address;
    } catch (URISyntaxException failure) {
      throw new InputException(refusal, failure);
    }
  }

  void run() throws IOException {
    Files.createDirectories(target.getParent());
    boolean resumed = Files.exists(partial);
    complete();
    if (resumed && !file.matches(partial)) {
      // The fault may lie in what an earlier run left.
      Files.delete(partial);
      complete();
    }
    if (!file.matches(partial)) {
      Files.delete(partial);
      throw new InputException(
          ("%s: wrong checksum. The manifest expects %s bytes with SHA-256 %s, so the file was"
                  + " discarded. Try again, or name another copy with --mirror.")
              .formatted(address, file.bytes(), file.sha256()));
    }
    Files.move(partial, target, REPLACE_EXISTING);
  }

  private void complete() throws IOException {
    try (FileChannel out = FileChannel.open(partial, CREATE, WRITE)) {
      reach(out.size());
      boolean ended = out.size() >= file.bytes();
      while (!ended) {
        ended = Failsafe.with(retries()).get(context -> advance(out, context.getAttemptCount()));
      }
    } catch (FailsafeException failure) {
      if (failure.getCause() instanceof Setback setback) {
        throw setback.ending(address);
      }
      throw new IOException(failure.getCause());
    }
  }

  private RetryPolicy<Boolean> retries() {
    return RetryPolicy.<Boolean>builder()
        .handle(Setback.class)
        .withMaxRetries(MOST_RETRIES)
        .withDelayFn(
            last -> pace.apply(last.<Setback>getLastException().waitAfter(last.getAttemptCount())))
        .onRetryScheduled(retry -> announce(retry.getLastException(), retry.getDelay()))
        .build();
  }

  private void announce(Throwable setback, Duration wait) {
    progress.note(
        "%s: %s; trying again in %s"
            .formatted(file.path(), setback.getMessage(), Progress.inWords(wait)));
  }

  /** Returns whether the transfer has ended. A cut after new bytes counts as no failure. */
  private boolean advance(FileChannel out, int earlierFailures) throws IOException, Setback {
    long before = reached;
    try {
      attempt(out);
      return true;
    } catch (Setback setback) {
      if (reached > before) {
        return out.size() >= file.bytes();
      }
      if (setback.isFinal() || setback.waitAfter(earlierFailures + 1).compareTo(LONGEST_WAIT) > 0) {
        throw setback.ending(address);
      }
      throw setback;
    }
  }

  private void attempt(FileChannel out) throws IOException, Setback {
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
    try (InputStream in = request(connection, out.size())) {
      if (connection.getResponseCode() == HTTP_OK) {
        out.truncate(0);
      }
      out.position(out.size());
      long start = out.size();
      copy(in, out);
      // A body that ends where the server said it would is whole, and the checksum's to judge.
      if (out.size() < file.bytes() && out.size() - start != connection.getContentLengthLong()) {
        throw new Setback("the transfer was cut after " + out.size() + " bytes");
      }
    }
  }

  private static InputStream request(HttpURLConnection connection, long from) throws Setback {
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    connection.setRequestProperty("Accept", "*/*");
    if (from > 0) {
      connection.setRequestProperty("Range", "bytes=" + from + "-");
    }
    try {
      int status = connection.getResponseCode();
      if (status != HTTP_OK && status != HTTP_PARTIAL) {
        Setback refusal = Setback.of(status, connection);
        connection.disconnect();
        throw refusal;
      }
      return connection.getInputStream();
    } catch (IOException failure) {
      throw new Setback(failure);
    }
  }

  /** Stops once the file is too long, so that an endless answer cannot fill the disk. */
  private void copy(InputStream in, FileChannel out) throws IOException, Setback {
    byte[] buffer = new byte[1 << 16];
    int count;
    while (out.position() <= file.bytes() && (count = read(in, buffer)) >= 0) {
      ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, count);
      while (bytes.hasRemaining()) {
        out.write(bytes);
      }
      reach(out.position());
    }
  }

  private static int read(InputStream in, byte[] buffer) throws Setback {
    try {
      return in.read(buffer);
    } catch (IOException failure) {
      throw new Setback(failure);
    }
  }

  private void reach(long position) {
    long gained = Math.min(position, file.bytes()) - reached;
    if (gained > 0) {
      reached += gained;
      progress.advance(gained);
    }
  }
}
