package org.lvd.likelihood.internal.forward;

import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import org.jspecify.annotations.Nullable;

/**
 * The calling thread, in seat 0, and its helpers. An evaluation can be shorter than the time that
 * it takes to wake a thread, so helpers spin for a moment between jobs. They are daemons and end
 * when idle, which leaves nothing to close.
 */
public final class ThreadTeam {
  /** One of a job's independent pieces. */
  @FunctionalInterface
  public interface Task {
    /** Does the piece of the given number, on the thread in the given seat. */
    void run(int seat, int index);
  }

  private static final long SPIN_NANOS = 500_000;
  private static final int SPINS_BEFORE_YIELD = 1 << 12;

  private static final class Job {
    final Task task;
    final int count;
    final AtomicIntegerArray taken;
    final AtomicInteger done = new AtomicInteger();
    volatile @Nullable Throwable failure;

    Job(Task task, int count) {
      this.task = task;
      this.count = count;
      taken = new AtomicIntegerArray(count);
    }

    /** A seat starts with the task of its own number, whose data it may have from the last job. */
    void work(int seat) {
      int finished = 0;
      for (int turn = 0; turn < count; turn++) {
        int index = (seat + turn) % count;
        if (taken.get(index) == 0 && taken.compareAndSet(index, 0, 1)) {
          try {
            task.run(seat, index);
          } catch (RuntimeException | Error thrown) {
            failure = thrown;
          }
          finished++;
        }
      }
      done.addAndGet(finished);
    }
  }

  private final AtomicIntegerArray present;
  private @Nullable Executor executor;
  private volatile @Nullable Job current;

  /** Prepares for the given number of threads, the caller's included. */
  public ThreadTeam(int threads) {
    present = new AtomicIntegerArray(threads);
  }

  /** Returns the number of seats. */
  public int size() {
    return present.length();
  }

  /** Runs tasks 0 to count - 1, each once, and returns when all are done. */
  public void run(int count, Task task) {
    if (size() == 1 || count <= 1) {
      for (int index = 0; index < count; index++) {
        task.run(0, index);
      }
      return;
    }
    Job job = new Job(task, count);
    current = job;
    for (int seat = 1; seat < Math.min(size(), count); seat++) {
      if (present.get(seat) == 0) {
        summon(seat);
      }
    }
    job.work(0);
    for (int spins = 1; job.done.get() < count; spins++) {
      pause(spins);
    }
    current = null;
    Throwable failure = job.failure;
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void summon(int seat) {
    if (executor == null) {
      executor =
          new ThreadPoolExecutor(
              0,
              Integer.MAX_VALUE,
              2,
              TimeUnit.SECONDS,
              new SynchronousQueue<>(),
              ThreadTeam::daemon);
    }
    present.set(seat, 1);
    executor.execute(() -> help(seat));
  }

  private static Thread daemon(Runnable runnable) {
    Thread thread = new Thread(runnable, "lvd-engine");
    thread.setDaemon(true);
    return thread;
  }

  private void help(int seat) {
    Job last = null;
    long idleSince = System.nanoTime();
    for (int spins = 1; spins % 64 != 0 || System.nanoTime() - idleSince < SPIN_NANOS; spins++) {
      Job job = current;
      if (job == null || job == last) {
        pause(spins);
      } else {
        job.work(seat);
        last = job;
        idleSince = System.nanoTime();
      }
    }
    present.set(seat, 0);
  }

  @SuppressWarnings("ThreadPriorityCheck") // With more threads than cores, spinning alone starves.
  private static void pause(int spins) {
    if (spins % SPINS_BEFORE_YIELD == 0) {
      Thread.yield();
    } else {
      Thread.onSpinWait();
    }
  }
}
