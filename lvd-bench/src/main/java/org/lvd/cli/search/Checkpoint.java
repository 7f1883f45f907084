package org.lvd.cli.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.lvd.InputException;
import org.lvd.bench.output.LockedFile;
import org.lvd.io.internal.FileFaults;
import org.lvd.search.Journal;

/**
 * The finished steps of one job, in a file that only grows and that one process holds at a time.
 *
 * <p>After the heading, a line is a step, its result and a checksum, with tabs between them. A line
 * that is torn or damaged is passed over, so its step is done again. The first step is the job.
 */
final class Checkpoint implements Journal, AutoCloseable {
  static final String ENDING = ".checkpoint";

  private static final String HEADING = "# The finished steps of lvd search\n";
  private static final String JOB = "job";

  private final Path file;
  private final LockedFile lock;
  private final Map<String, String> steps = new HashMap<>();
  private boolean spent;

  /**
   * Takes up a job's file, or starts it.
   *
   * @throws InputException if the file is another job's, in use, or no checkpoint
   */
  Checkpoint(Path file, String job) throws IOException {
    this.file = file;
    Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    lock = LockedFile.acquire(file, file);
    try {
      String text = new String(Channels.newInputStream(lock.channel()).readAllBytes(), UTF_8);
      steps.putAll(steps(file, text, job, "delete it to start afresh, or choose another --out"));
      if (steps.isEmpty()) {
        lock.channel().truncate(0);
        append(HEADING);
        record(JOB, job);
      } else if (!text.endsWith("\n")) {
        append("\n");
      }
    } catch (IOException | InputException failure) {
      lock.release();
      throw failure;
    }
  }

  /** Reads the steps that another process has finished so far. */
  static Map<String, String> read(Path file, String job) throws IOException {
    String text = new String(Files.readAllBytes(file), UTF_8);
    return steps(file, text, job, "leave it out of --merge");
  }

  /** Returns no step, not even the job, unless some work was finished. */
  private static Map<String, String> steps(Path file, String text, String job, String remedy) {
    if (!text.startsWith(HEADING.strip()) && !HEADING.startsWith(text)) {
      throw new InputException(file + ": is no checkpoint of lvd search; move it away");
    }
    Map<String, String> steps = new HashMap<>();
    for (String line : text.lines().toList()) {
      int first = line.indexOf('\t');
      int last = line.lastIndexOf('\t');
      if (first < last && line.equals(sealed(line.substring(0, last)))) {
        steps.put(line.substring(0, first), line.substring(first + 1, last));
      }
    }
    if (steps.keySet().stream().allMatch(JOB::equals)) {
      return Map.of();
    } else if (!job.equals(steps.get(JOB))) {
      throw new InputException(
          "%s: is from a search with other data, models, starting trees, effort or seed, or by another build of LvD; give those again, or %s"
              .formatted(file, remedy));
    }
    return steps;
  }

  private static String sealed(String entry) {
    return entry + "\t" + checksum(entry.getBytes(UTF_8));
  }

  static String checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes);
    return Long.toHexString(sum.getValue());
  }

  Path file() {
    return file;
  }

  synchronized boolean hasWork() {
    return steps.size() > 1;
  }

  @Override
  public synchronized Optional<String> recall(String step) {
    return Optional.ofNullable(steps.get(step));
  }

  @Override
  public synchronized void record(String step, String result) {
    append(sealed(step + "\t" + result) + "\n");
    steps.put(step, result);
  }

  private void append(String text) {
    try {
      Channels.newOutputStream(lock.channel()).write(text.getBytes(UTF_8));
    } catch (IOException failure) {
      throw FileFaults.unwritable(file, failure);
    }
  }

  /** Says that the job's results are in their files, so that this one can go. */
  void discard() {
    spent = true;
  }

  @Override
  public void close() throws IOException {
    if (spent || !hasWork()) {
      lock.close();
    } else {
      lock.release();
    }
  }
}
