package org.progx.internal.scene;

import java.util.Arrays;

/**
 * The distinct ones of some 2D or 3D points, in an order that their values decide and that keeps
 * close points close in memory.
 *
 * @param places for each point: where it, or its duplicate, is in {@code points}
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record LocalOrder(int[] points, int[] places) {
  /**
   * Enough for the most rows that a fit takes. The rest of an entry is the top of the row's key.
   */
  private static final int INDEX_BITS = 27;

  static LocalOrder of(Points points, RowKeys keys) {
    int count = points.size();
    int bits = 0;
    while (count >> ((bits + 1) * points.dimension()) > 0) {
      bits++;
    }
    int[] cells = new int[count];
    int[] ends = new int[(1 << (bits * points.dimension())) + 1];
    for (int i = 0; i < count; i++) {
      cells[i] = cellOf(points, i, bits);
      ends[cells[i] + 1]++;
    }
    for (int cell = 1; cell < ends.length; cell++) {
      ends[cell] += ends[cell - 1];
    }
    long[] entries = new long[count];
    for (int i = 0; i < count; i++) {
      entries[ends[cells[i]]++] = (keys.key(points.source(i)) >> INDEX_BITS << INDEX_BITS) | i;
    }
    for (int cell = 0; cell < ends.length; cell++) {
      Arrays.sort(entries, cell == 0 ? 0 : ends[cell - 1], ends[cell]);
    }
    int[] distinct = new int[count];
    int[] places = cells;
    int size = 0;
    for (int place = 0; place < count; place++) {
      int i = (int) (entries[place] & ((1 << INDEX_BITS) - 1));
      boolean repeats =
          place > 0
              && (entries[place] ^ entries[place - 1]) >> INDEX_BITS == 0
              && keys.key(points.source(i)) == keys.key(points.source(distinct[size - 1]));
      if (!repeats) {
        distinct[size++] = i;
      }
      places[i] = size - 1;
    }
    return new LocalOrder(Arrays.copyOf(distinct, size), places);
  }

  /** Along a Z-shaped curve through twice the frame's unit square or cube. */
  private static int cellOf(Points points, int i, int bits) {
    int side = 1 << bits;
    int cell = 0;
    for (int c = 0; c < points.dimension(); c++) {
      double place = (points.rows()[points.row(i) + c] + 1) / 2 * side;
      int along = Math.min(Math.max((int) place, 0), side - 1);
      for (int bit = 0; bit < bits; bit++) {
        cell |= ((along >> bit) & 1) << (bit * points.dimension() + c);
      }
    }
    return cell;
  }
}
