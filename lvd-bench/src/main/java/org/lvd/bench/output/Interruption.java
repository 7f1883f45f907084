package org.lvd.bench.output;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into a request to stop, and keeps the JVM alive until it is closed. */
public final class Interruption implements AutoCloseable {
  /** In case the work is stuck, as on a pipe. */
  private static final int MOST_MINUTES = 5;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::await, "lvd-interruption");
  private volatile boolean requested;
  private volatile boolean worthWaiting;

  /** Starts to listen. */
  public Interruption() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      requested = true;
    }
  }

  /** Says that from now on there is a result to save. Until then the JVM may end at once. */
  public void defer() {
    worthWaiting = true;
  }

  /** Tells whether the JVM was asked to end. */
  public boolean isRequested() {
    return requested;
  }

  private void await() {
    requested = true;
    try {
      boolean unused = worthWaiting && closed.await(MOST_MINUTES, TimeUnit.MINUTES);
    } catch (InterruptedException leaveNow) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and ends now.
    }
  }
}
