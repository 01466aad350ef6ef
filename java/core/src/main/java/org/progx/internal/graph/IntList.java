package org.progx.internal.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** A growing list of ints that keeps its memory when cleared. */
public final class IntList {
  private int[] values;
  private int size;

  public IntList() {
    values = new int[16];
  }

  /** Takes the array over. */
  public IntList(int... values) {
    this.values = values;
    size = values.length;
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[index];
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size + 1);
    }
    values[size++] = value;
  }

  public void addAll(IntList more) {
    for (int i = 0; i < more.size; i++) {
      add(more.values[i]);
    }
  }

  /** Asks of each value once, in order. */
  public void removeIf(IntPredicate unwanted) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (!unwanted.test(values[i])) {
        values[kept++] = values[i];
      }
    }
    size = kept;
  }

  public int removeLast() {
    return values[--size];
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
