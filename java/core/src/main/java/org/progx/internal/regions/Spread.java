package org.progx.internal.regions;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.progx.internal.graph.IntList;
import org.progx.internal.scene.Subset;

/** Points spread evenly over a list, each weighted by the number that it stands for. */
final class Spread {
  private int[] points;
  private float[] weights;
  private int size;

  Spread(int capacity) {
    points = new int[capacity];
    weights = new float[capacity];
  }

  Spread(IntList members, int most) {
    this(Math.min(members.size(), most));
    addEvenly(members, most);
  }

  int size() {
    return size;
  }

  int point(int i) {
    return points[i];
  }

  float weight(int i) {
    return weights[i];
  }

  Subset subset() {
    return new Subset(points, weights, size);
  }

  int count(IntPredicate wanted) {
    int count = 0;
    for (int i = 0; i < size; i++) {
      count += wanted.test(points[i]) ? 1 : 0;
    }
    return count;
  }

  void addEvenly(IntList members, int most) {
    int count = members.size();
    int taken = Math.min(count, most);
    for (int i = 0; i < taken; i++) {
      add(members.get((int) ((2L * i + 1) * count / (2L * taken))), (float) count / (float) taken);
    }
  }

  void add(int point, float weight) {
    if (size == points.length) {
      points = Arrays.copyOf(points, 2 * size + 1);
      weights = Arrays.copyOf(weights, points.length);
    }
    points[size] = point;
    weights[size++] = weight;
  }
}
