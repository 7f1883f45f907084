package org.lvd.bench.datasets.fetch;

import static java.net.HttpURLConnection.HTTP_CLIENT_TIMEOUT;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lvd.InputException;
import org.lvd.bench.progress.Incomplete;
import org.lvd.bench.progress.Progress;

/**
 * A failure of the network or the server. Unlike one of the disk, it may pass. Rate limits are read
 * as GitHub's "Rate limits for the REST API" describes them.
 */
final class Setback extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int TOO_MANY_REQUESTS = 429;

  private enum Kind {
    NETWORK,
    SERVER,
    RATE_LIMIT,
    FINAL
  }

  private final Kind kind;
  private final @Nullable Duration asked;

  Setback(String reason) {
    this(reason, Kind.NETWORK, null);
  }

  Setback(IOException cause) {
    this(cause.getClass().getSimpleName() + ": " + cause.getMessage());
    initCause(cause);
  }

  private Setback(String reason, Kind kind, @Nullable Duration asked) {
    super(reason);
    this.kind = kind;
    this.asked = asked;
  }

  /** Reads an answer that holds no file. */
  static Setback of(int status, HttpURLConnection answer) throws IOException {
    // Times are measured from the answer's own, since the two clocks may differ.
    long now = answer.getHeaderFieldDate("Date", System.currentTimeMillis());
    Optional<Duration> reset = untilReset(answer, now);
    boolean isLimit =
        status == TOO_MANY_REQUESTS
            || (status == HTTP_FORBIDDEN && (reset.isPresent() || speaksOfALimit(answer)));
    Duration asked =
        Stream.concat(retryAfter(answer, now).stream(), reset.filter(any -> isLimit).stream())
            .max(Duration::compareTo)
            .orElse(null);
    boolean passes =
        asked != null || status == HTTP_CLIENT_TIMEOUT || status >= HTTP_INTERNAL_ERROR;
    String reason =
        "the server answered HTTP "
            + status
            + (isLimit ? ", its rate limit is reached" : "")
            + (asked == null ? "" : ", and it asks for a wait of " + Progress.inWords(asked));
    return new Setback(
        reason, isLimit ? Kind.RATE_LIMIT : passes ? Kind.SERVER : Kind.FINAL, asked);
  }

  /** The header holds seconds or a date (RFC 9110, 10.2.3). */
  private static Optional<Duration> retryAfter(HttpURLConnection answer, long now) {
    String header = answer.getHeaderField("Retry-After");
    if (header != null && header.matches("\\d+")) {
      return Optional.of(
          Duration.ofSeconds((long) Math.min(Double.parseDouble(header), Integer.MAX_VALUE)));
    }
    long date = answer.getHeaderFieldDate("Retry-After", -1);
    return date < 0 ? Optional.empty() : Optional.of(Duration.ofMillis(date - now));
  }

  /** Every answer may name the reset, in epoch seconds. It matters once no request remains. */
  private static Optional<Duration> untilReset(HttpURLConnection answer, long now) {
    long reset = answer.getHeaderFieldLong("x-ratelimit-reset", -1);
    return reset < 0 || answer.getHeaderFieldLong("x-ratelimit-remaining", 0) > 0
        ? Optional.empty()
        : Optional.of(Duration.ofSeconds(Math.min(reset - now / 1000, Integer.MAX_VALUE)));
  }

  /** A secondary limit may show in the message alone. */
  private static boolean speaksOfALimit(HttpURLConnection answer) throws IOException {
    try (InputStream body = answer.getErrorStream()) {
      return body != null
          && new String(body.readNBytes(1 << 12), UTF_8)
              .toLowerCase(Locale.ROOT)
              .contains("rate limit");
    }
  }

  /** Returns the wait after so many failures in a row, of which this is the last. */
  Duration waitAfter(int failures) {
    long first = kind == Kind.RATE_LIMIT && asked == null ? 60 : 1;
    Duration own = Duration.ofSeconds(first << (failures - 1));
    return asked != null && asked.compareTo(own) > 0 ? asked : own;
  }

  /** Returns whether the same request would get the same answer, as when the file is not there. */
  boolean isFinal() {
    return kind == Kind.FINAL;
  }

  /** Returns what ends the command once the attempts are over. */
  RuntimeException ending(URI address) {
    String failed = "%s: the download failed (%s). ".formatted(address, getMessage());
    if (isFinal()) {
      return new InputException(failed + "Check the address, or name another copy with --mirror.");
    }
    String when = asked == null ? "later" : "after that";
    return new Incomplete(
        failed
            + (kind == Kind.NETWORK
                ? "Check the network and run the command again"
                : "Run the command again " + when)
            + ": it goes on where it stopped.");
  }
}
