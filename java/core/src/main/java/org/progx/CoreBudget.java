package org.progx;

/** Counts the threads of all running fits, so that an automatic fit takes only idle cores. */
final class CoreBudget {
  static final CoreBudget SHARED = new CoreBudget(Runtime.getRuntime().availableProcessors());

  /** Below this many rows a second thread costs more than it saves, so no core is set aside. */
  private static final int PARALLEL_ROWS = 8192;

  private final int cores;
  private int busy;

  CoreBudget(int cores) {
    this.cores = cores;
  }

  int cores() {
    return cores;
  }

  /**
   * Returns how many threads the fit may use, its caller's included. Release that many after it.
   */
  synchronized int claim(int requested, int rows) {
    int idle = rows < PARALLEL_ROWS ? 1 : Math.max(1, cores - busy);
    int granted = requested == Settings.AUTOMATIC ? idle : requested;
    busy += granted;
    return granted;
  }

  synchronized void release(int granted) {
    busy -= granted;
  }
}
