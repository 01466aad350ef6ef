package org.progx;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs fits on worker threads, a bounded number ahead of the reader, and yields them in order. */
final class Batch<M> implements Iterator<Outcome<M>>, AutoCloseable {
  /** The workers of a stream that is abandoned without being closed end after this long. */
  private static final long IDLE_SECONDS = 1;

  private final Iterator<Callable<Segmentation<M>>> fits;
  private final int readAhead;
  private final ThreadPoolExecutor workers;
  private final Queue<Future<Segmentation<M>>> pending = new ArrayDeque<>();
  private @Nullable RuntimeException sourceFailure;
  private long delivered;

  Batch(Iterator<Callable<Segmentation<M>>> fits, int threads, int readAhead) {
    this.fits = fits;
    this.readAhead = readAhead;
    workers =
        new ThreadPoolExecutor(
            threads,
            threads,
            IDLE_SECONDS,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            Batch::daemon);
    workers.allowCoreThreadTimeOut(true);
  }

  @Override
  public boolean hasNext() {
    if (Thread.currentThread().isInterrupted()) {
      close();
    }
    submitAhead();
    if (!pending.isEmpty()) {
      return true;
    }
    close();
    if (sourceFailure != null) {
      throw sourceFailure;
    }
    if (fits.hasNext()) {
      throw cancellation();
    }
    return false;
  }

  @Override
  public Outcome<M> next() {
    if (pending.isEmpty() && !hasNext()) {
      throw new NoSuchElementException();
    }
    Future<Segmentation<M>> fit = pending.remove();
    long index = delivered++;
    try {
      return new Outcome<>(index, await(fit), null);
    } catch (ExecutionException e) {
      return new Outcome<>(index, null, e.getCause());
    } catch (CancellationException e) {
      return new Outcome<>(index, null, cancellation());
    }
  }

  /** Starts every fit that there is room for. */
  void submitAhead() {
    try {
      while (sourceFailure == null
          && !workers.isShutdown()
          && pending.size() < readAhead
          && fits.hasNext()) {
        pending.add(workers.submit(fits.next()));
      }
    } catch (RuntimeException e) {
      // The scenes before it are delivered first.
      sourceFailure = e;
    }
  }

  /** Cancels the fits that wait, and makes those that run return their answers so far. */
  @Override
  public void close() {
    for (Runnable waiting : workers.shutdownNow()) {
      ((Future<?>) waiting).cancel(false);
    }
  }

  private Segmentation<M> await(Future<Segmentation<M>> fit) throws ExecutionException {
    try {
      return fit.get();
    } catch (InterruptedException e) {
      close();
      try {
        return await(fit);
      } finally {
        Thread.currentThread().interrupt();
      }
    }
  }

  private static CancellationException cancellation() {
    return new CancellationException("the batch was interrupted before this scene was fitted");
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "progx-batch");
    thread.setDaemon(true);
    return thread;
  }
}
