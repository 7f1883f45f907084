package org.lvd.bench.experiment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Derives each run's seed from the master seed and the run's name, and from nothing else. */
public final class Seeds {
  /** Few enough for R, pandas and spreadsheets to hold a seed without rounding it. */
  private static final int BITS = 48;

  private Seeds() {}

  /** Returns the first bits of the SHA-256 of the master seed, a space and the name. */
  public static long of(long master, String run) {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest((master + " " + run).getBytes(UTF_8));
      return ByteBuffer.wrap(hash).getLong() >>> (Long.SIZE - BITS);
    } catch (NoSuchAlgorithmException impossible) {
      throw new AssertionError("every Java platform has SHA-256", impossible);
    }
  }
}
