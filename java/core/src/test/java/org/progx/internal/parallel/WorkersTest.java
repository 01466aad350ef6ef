package org.progx.internal.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Phaser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
  /** Each of two tasks waits for the other, so this ends only if two threads take part. */
  private static void meet(Workers workers, Runnable onGuest) {
    Phaser both = new Phaser(2);
    workers.forEach(
        2,
        (index, worker) -> {
          both.arriveAndAwaitAdvance();
          if (worker != 0) {
            onGuest.run();
          }
        });
  }

  @Test
  void oneThreadRunsTasksInOrderOnTheCaller() {
    List<Integer> seen = new ArrayList<>();
    Thread caller = Thread.currentThread();
    try (Workers workers = new Workers(1)) {
      workers.forEach(
          4,
          (index, worker) -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            seen.add(index);
          });
    }
    assertThat(seen).containsExactly(0, 1, 2, 3);
  }

  @Test
  void threadsRunEveryIndexOnceAndNeverShareAWorkerNumber() {
    try (Workers workers = new Workers(4)) {
      for (int count = 1; count < 300; count++) {
        int[] runs = new int[count];
        int[] perWorker = new int[workers.size()];
        workers.forEach(
            count,
            (index, worker) -> {
              runs[index]++;
              perWorker[worker]++;
            });
        assertThat(runs).containsOnly(1);
        assertThat(Arrays.stream(perWorker).sum()).isEqualTo(count);
      }
    }
  }

  @Test
  void aSleepingThreadWakesAndItsExceptionReachesTheCaller() throws InterruptedException {
    RuntimeException failure = new ArithmeticException("from a worker");
    Runnable fail =
        () -> {
          throw failure;
        };
    try (Workers workers = new Workers(2)) {
      meet(workers, () -> {});
      Thread.sleep(5);
      assertThatThrownBy(() -> meet(workers, fail)).isSameAs(failure);
      meet(workers, () -> {});
    }
  }

  @Test
  void threadsAreDaemonsThatEndOnCloseAndLeaveTheCallersInterruptAlone()
      throws InterruptedException {
    List<Thread> guests = new ArrayList<>();
    Thread.currentThread().interrupt();
    try (Workers workers = new Workers(2)) {
      meet(workers, () -> guests.add(Thread.currentThread()));
    }
    assertThat(Thread.interrupted()).isTrue();
    assertThat(guests).singleElement().matches(Thread::isDaemon);
    guests.get(0).join();
  }
}
