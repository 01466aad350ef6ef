package org.progx.internal.scene;

import java.util.Arrays;
import org.progx.internal.engine.Input;
import org.progx.internal.parallel.Workers;

/**
 * A random key for each input row that depends on its values alone. Ordering rows by key shuffles
 * them whatever order they came in, and brings duplicates together.
 */
public final class RowKeys {
  public static final boolean[] NONE_EXCLUDED = {};

  /** Above every other key. */
  private static final long UNUSABLE = 1L << 62;

  /** Rows in one task of a pass over the input. */
  private static final int CHUNK = 1 << 15;

  /** So that the first bound nearly always admits enough. */
  private static final double SURPLUS = 1.125;

  private final long[] keys;
  private final int unusable;

  /** A usable row is finite; with gaps, as in tracks, it has two finite pairs and no infinity. */
  public RowKeys(Input input, boolean gaps, long seed, Workers workers) {
    keys = new long[input.count()];
    long salt = new Random(seed, 0, 0).next();
    int[] counts = new int[chunks()];
    workers.forEach(chunks(), (chunk, worker) -> counts[chunk] = fill(chunk, input, gaps, salt));
    unusable = Arrays.stream(counts).sum();
  }

  /** The same keys, with some rows made unusable. The mask has an entry for each row. */
  public RowKeys(RowKeys all, boolean[] excluded) {
    keys = new long[all.keys.length];
    int count = 0;
    for (int row = 0; row < keys.length; row++) {
      keys[row] = excluded[row] ? UNUSABLE : all.keys[row];
      count += keys[row] == UNUSABLE ? 1 : 0;
    }
    unusable = count;
  }

  /** The number of usable rows that a mask leaves; it must exclude the unusable ones. */
  public static int countIncluded(boolean[] excluded) {
    int count = 0;
    for (boolean out : excluded) {
      count += out ? 0 : 1;
    }
    return count;
  }

  public int unusable() {
    return unusable;
  }

  public boolean usable(int row) {
    return keys[row] != UNUSABLE;
  }

  public long key(int row) {
    return keys[row];
  }

  /**
   * At most {@code size} of the usable rows that are not excluded, by increasing key. The mask has
   * an entry for each row, or none.
   */
  public RowSample draw(int size, boolean[] excluded, Workers workers) {
    int eligible = excluded.length == 0 ? keys.length - unusable : countIncluded(excluded);
    for (double share = SURPLUS * size / Math.max(eligible, 1); share < 1; share *= 4) {
      int[] rows = distinctBelow((long) (share * (double) UNUSABLE), excluded, workers);
      if (rows.length >= size) {
        return new RowSample(Arrays.copyOf(rows, size), false, eligible / (double) size);
      }
    }
    int[] rows = distinctBelow(UNUSABLE, excluded, workers);
    int count = Math.min(rows.length, size);
    return new RowSample(
        Arrays.copyOf(rows, count),
        rows.length <= size,
        count == 0 ? 1 : eligible / (double) count);
  }

  private int chunks() {
    return keys.length / CHUNK + 1;
  }

  /** Returns how many rows of the chunk are unusable. */
  private int fill(int chunk, Input input, boolean gaps, long salt) {
    double[] values = input.coordinates();
    int dimension = input.dimension();
    int first = chunk * CHUNK;
    int last = first + Math.min(CHUNK, keys.length - first);
    int count = 0;
    for (int i = first; i < last; i++) {
      int row = i * dimension;
      boolean usable = gaps ? isTrack(values, row, dimension) : isFinite(values, row, dimension);
      keys[i] = usable ? hashOf(values, row, dimension, salt) >>> 2 : UNUSABLE;
      count += usable ? 0 : 1;
    }
    return count;
  }

  private static boolean isFinite(double[] values, int row, int dimension) {
    for (int c = row; c < row + dimension; c++) {
      if (!Double.isFinite(values[c])) {
        return false;
      }
    }
    return true;
  }

  private static boolean isTrack(double[] values, int row, int dimension) {
    int pairs = 0;
    for (int c = row; c < row + dimension; c += 2) {
      if (Double.isInfinite(values[c]) || Double.isInfinite(values[c + 1])) {
        return false;
      }
      pairs += Double.isNaN(values[c]) || Double.isNaN(values[c + 1]) ? 0 : 1;
    }
    return pairs >= 2;
  }

  private static long hashOf(double[] values, int row, int dimension, long salt) {
    long hash = salt;
    for (int c = row; c < row + dimension; c++) {
      double value = values[c] + 0.0; // -0 equals 0
      hash = Random.mix(hash ^ (Double.isNaN(value) ? 1 : Double.doubleToRawLongBits(value)));
    }
    return hash;
  }

  private int[] distinctBelow(long bound, boolean[] excluded, Workers workers) {
    int[][] found = new int[chunks()][];
    int[][] runs = new int[workers.size()][0];
    workers.forEach(
        chunks(),
        (chunk, worker) -> {
          if (runs[worker].length == 0) {
            runs[worker] = new int[Math.min(CHUNK, keys.length)];
          }
          found[chunk] = sift(chunk, bound, excluded, runs[worker]);
        });
    int[] rows = new int[Arrays.stream(found).mapToInt(part -> part.length).sum()];
    int count = 0;
    for (int[] part : found) {
      System.arraycopy(part, 0, rows, count, part.length);
      count += part.length;
    }
    return sortDistinct(rows, bound);
  }

  private int[] sift(int chunk, long bound, boolean[] excluded, int[] run) {
    int first = chunk * CHUNK;
    int last = first + Math.min(CHUNK, keys.length - first);
    int taken = 0;
    for (int i = first; i < last; i++) {
      run[taken] = i;
      taken += (int) ((keys[i] - bound) >>> 63);
    }
    if (excluded.length == 0) {
      return Arrays.copyOf(run, taken);
    }
    int included = 0;
    for (int i = 0; i < taken; i++) {
      int row = run[i];
      run[included] = row;
      included += excluded[row] ? 0 : 1;
    }
    return Arrays.copyOf(run, included);
  }

  /**
   * A bucket sort, which is linear because keys are uniform below the bound. It keeps the first row
   * of each key.
   */
  private int[] sortDistinct(int[] rows, long bound) {
    int shift = 0;
    while ((bound >> shift) > 2L * rows.length) {
      shift++;
    }
    // The link that follows each row, and then the one that heads each bucket.
    int[] links = new int[rows.length + (int) (bound >> shift) + 1];
    Arrays.fill(links, -1);
    long[] own = new long[rows.length]; // side by side, for the cache
    Arrays.setAll(own, i -> keys[rows[i]]);
    for (int i = 0; i < rows.length; i++) {
      long key = own[i];
      int link = rows.length + (int) (key >> shift);
      while (links[link] >= 0 && own[links[link]] < key) {
        link = links[link];
      }
      if (links[link] < 0 || own[links[link]] != key) {
        links[i] = links[link];
        links[link] = i;
      }
    }
    int[] sorted = new int[rows.length];
    int count = 0;
    for (int head = rows.length; head < links.length; head++) {
      for (int i = links[head]; i >= 0; i = links[i]) {
        sorted[count++] = rows[i];
      }
    }
    return Arrays.copyOf(sorted, count);
  }
}
