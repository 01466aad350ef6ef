package org.progx.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one fit. None is started until a loop needs it, the work is done without any that
 * cannot start, and none keeps the JVM alive. The caller's interrupt status is left as it is.
 */
public final class Workers implements AutoCloseable {
  /** Waking a thread takes about as long as a short loop, so it stays awake between two. */
  private static final long SPIN_NANOS = 200_000;

  /** The body of a loop. It may not start another loop. */
  @FunctionalInterface
  public interface Task {
    void run(int index, int worker);
  }

  private final int size;
  private final List<Thread> threads = new ArrayList<>();
  private final AtomicLong announcements = new AtomicLong();
  private final AtomicInteger busy = new AtomicInteger(); // threads that may be looking at the loop
  private volatile @Nullable Loop loop;
  private volatile boolean closing;
  private boolean canStart = true;

  public Workers(int threads) {
    size = threads;
  }

  public int size() {
    return size;
  }

  /**
   * Runs the task for each index in [0, count), with worker in [0, size()). The caller takes part
   * as worker 0. Rethrows the first exception.
   */
  public void forEach(int count, Task task) {
    if (size > 1 && count > 1) {
      share(new Loop(count, task));
      return;
    }
    for (int index = 0; index < count; index++) {
      task.run(index, 0);
    }
  }

  /** Tells the threads to end. They are idle, so nothing is gained by waiting for them. */
  @Override
  public void close() {
    closing = true;
    announce();
  }

  // The caller waits only for threads that have joined in, so a busy machine costs no more than the
  // plain loop.
  private void share(Loop shared) {
    startThreads(Math.min(size, shared.count) - 1);
    loop = shared;
    announce();
    shared.drain(0);
    loop = null;
    while (busy.get() > 0) {
      giveWay();
    }
    shared.rethrow();
  }

  private void startThreads(int wanted) {
    while (canStart && threads.size() < wanted) {
      int worker = threads.size() + 1;
      try {
        Thread thread = new Thread(() -> serve(worker), "progx-worker-" + worker);
        thread.setDaemon(true);
        thread.start();
        threads.add(thread);
      } catch (OutOfMemoryError | SecurityException refused) {
        canStart = false;
      }
    }
  }

  private void announce() {
    announcements.incrementAndGet();
    threads.forEach(LockSupport::unpark);
  }

  private void awaitAnnouncement(long seen) {
    long start = System.nanoTime();
    while (announcements.get() == seen) {
      if (System.nanoTime() - start > SPIN_NANOS) {
        LockSupport.park(this);
      } else {
        giveWay();
      }
    }
  }

  private void serve(int worker) {
    for (long seen = announcements.get(); !closing; seen = announcements.get()) {
      busy.incrementAndGet();
      Loop shared = loop;
      if (shared != null) {
        shared.drain(worker);
      }
      busy.decrementAndGet();
      awaitAnnouncement(seen);
    }
  }

  // The thread being waited for may need this very core; correctness does not depend on it.
  @SuppressWarnings("ThreadPriorityCheck")
  private static void giveWay() {
    Thread.yield();
  }

  private static final class Loop {
    final int count;
    private final Task task;
    private final AtomicLong next = new AtomicLong();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    Loop(int count, Task task) {
      this.count = count;
      this.task = task;
    }

    void drain(int worker) {
      try {
        for (long index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
          task.run((int) index, worker);
        }
      } catch (Throwable thrown) {
        next.set(count);
        failure.compareAndSet(null, thrown);
      }
    }

    void rethrow() {
      Throwable thrown = failure.get();
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown != null) {
        throw new IllegalStateException("a task threw a checked exception", thrown);
      }
    }
  }
}
