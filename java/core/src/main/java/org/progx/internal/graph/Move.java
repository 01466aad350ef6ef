package org.progx.internal.graph;

/** Points that change to one label. */
public final class Move {
  final IntList points = new IntList();
  long change;

  public int size() {
    return points.size();
  }

  public boolean isEmpty() {
    return points.size() == 0;
  }

  /** The points come in ascending order. */
  public int point(int index) {
    return points.get(index);
  }

  /** A copy of the points. */
  public int[] points() {
    return points.toArray();
  }

  /** The change of the energy. */
  public long change() {
    return change;
  }

  void clear() {
    points.clear();
    change = 0;
  }
}
