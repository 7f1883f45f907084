package org.lvd.bench.jvm;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.zeroturnaround.exec.ProcessExecutor;
import org.zeroturnaround.exec.ProcessResult;
import org.zeroturnaround.exec.listener.ProcessListener;

/**
 * Another program. Every child process starts here, and none outlives this JVM.
 *
 * @param folder its working folder, if that is not ours
 * @param environment the variables that it gets on top of ours
 */
public record Program(
    List<String> command, @Nullable File folder, Map<String, String> environment) {
  private static final long SECONDS_TO_STOP = 3;
  private static final Queue<Runnable> AT_EXIT = new ConcurrentLinkedQueue<>();
  private static volatile boolean stopping;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Program::stopAll));
  }

  /**
   * How a program ended.
   *
   * @param output all that it printed on both streams, without the blanks around it
   * @param seconds on the wall clock, from its start to its end
   */
  public record Result(int status, String output, double seconds) {
    /** Returns whether the status is 0. */
    public boolean succeeded() {
      return status == 0;
    }
  }

  /** Takes the words of a command, which no shell reads. */
  public static Program of(List<String> command) {
    return new Program(List.copyOf(command), null, Map.of());
  }

  /** Returns the same in another working folder. */
  public Program in(Path working) {
    return new Program(command, working.toFile(), environment);
  }

  /** Returns the same with one more variable. */
  public Program with(String variable, String value) {
    Map<String, String> more = new HashMap<>(environment);
    more.put(variable, value);
    return new Program(command, folder, more);
  }

  /** Runs it to its end, with no input. */
  public Result run() throws IOException {
    return run(OutputStream.nullOutputStream());
  }

  /** Does the same, and passes on what it prints as that comes. */
  public Result run(OutputStream echo) throws IOException {
    awaitEndIfStopping();
    AtomicLong start = new AtomicLong();
    try {
      ProcessResult ended =
          new ProcessExecutor(command)
              .directory(folder)
              .environment(environment)
              .redirectOutput(echo)
              .readOutput(true)
              .addListener(
                  new ProcessListener() {
                    @Override
                    public void beforeStart(ProcessExecutor loaded) {
                      start.set(System.nanoTime());
                    }
                  })
              .executeNoTimeout();
      double seconds = 1e-9 * (double) (System.nanoTime() - start.get());
      return new Result(ended.getExitValue(), ended.outputUTF8().strip(), seconds);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException(command.get(0) + " was interrupted");
    } finally {
      awaitEndIfStopping();
    }
  }

  /** Runs it on our own terminal, which no pipe can stand in for, and returns its status. */
  public int runOnTerminal() throws IOException {
    return statusOf(builder().inheritIO().start());
  }

  /** Starts it for a dialogue, in which the caller holds the pipes. */
  public Process start(boolean joinErrorsToOutput) throws IOException {
    return builder().redirectErrorStream(joinErrorsToOutput).start();
  }

  /** Waits until a process has ended. */
  public static int statusOf(Process process) {
    int status = process.onExit().join().exitValue();
    awaitEndIfStopping();
    return status;
  }

  private ProcessBuilder builder() {
    awaitEndIfStopping();
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder);
    builder.environment().putAll(environment);
    return builder;
  }

  /** Has something done as the JVM ends, once the programs have. */
  static void atExit(Runnable tidying) {
    AT_EXIT.add(tidying);
  }

  /** A launcher may be a script, whose own children would outlive it. */
  private static void stopAll() {
    stopping = true;
    List<ProcessHandle> below = ProcessHandle.current().descendants().toList();
    below.forEach(ProcessHandle::destroy);
    CompletableFuture.allOf(
            below.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
        .completeOnTimeout(null, SECONDS_TO_STOP, TimeUnit.SECONDS)
        .join();
    below.forEach(ProcessHandle::destroyForcibly);
    AT_EXIT.forEach(Runnable::run);
  }

  /** Keeps a process that our own end has stopped from being reported as a failure. */
  private static void awaitEndIfStopping() {
    while (stopping) {
      LockSupport.park();
    }
  }
}
