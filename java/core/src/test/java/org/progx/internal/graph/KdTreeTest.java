package org.progx.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.progx.internal.parallel.Workers;

class KdTreeTest {
  private static final int MOST_NEIGHBORS = 16;

  private final Random random = new Random(1);
  private final Workers alone = new Workers(1);

  private record Neighbor(float squared, int rank) {}

  /** Few distinct values make ties and duplicates. */
  private float[] randomPositions(int count, int dimension, int values) {
    float[] positions = new float[count * dimension];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = (float) random.nextInt(values) / values - 0.5f;
    }
    return positions;
  }

  private static float squaredDistance(float[] positions, int dimension, int a, int b) {
    float squared = 0;
    for (int axis = 0; axis < dimension; axis++) {
      float gap = positions[a * dimension + axis] - positions[b * dimension + axis];
      squared += gap * gap;
    }
    return squared;
  }

  private void checkNeighbors(float[] positions, int dimension) {
    KdTree tree = new KdTree(positions, dimension, alone);
    int[] order = tree.order();
    int count = order.length;
    int k = 1 + random.nextInt(Math.min(count - 1, MOST_NEIGHBORS));
    int middle = random.nextInt(count);
    int[] neighbors = new int[count * k];
    float[] squared = new float[count * k];
    tree.nearestNeighbors(middle, count, k, neighbors, squared, middle * k);
    tree.nearestNeighbors(0, middle, k, neighbors, squared, 0);
    for (int rank = 0; rank < count; rank++) {
      int index = order[rank];
      List<Neighbor> expected =
          IntStream.range(0, count)
              .filter(i -> order[i] != index)
              .mapToObj(
                  i -> new Neighbor(squaredDistance(positions, dimension, index, order[i]), i))
              .sorted(Comparator.comparingDouble(Neighbor::squared))
              .limit(k)
              .toList();
      List<Neighbor> found =
          IntStream.range(rank * k, (rank + 1) * k)
              .mapToObj(i -> new Neighbor(squared[i], neighbors[i]))
              .toList();
      assertThat(found).isEqualTo(expected);
    }
  }

  @Test
  void findsTheNeighborsThatBruteForceFindsTiesAndDuplicatesIncluded() {
    for (int count : new int[] {2, 3, 16, 17, 33, 150}) {
      for (int dimension : new int[] {2, 3, 4, 8}) {
        for (int values : new int[] {1, 3, 10, 1_000_000}) {
          checkNeighbors(randomPositions(count, dimension, values), dimension);
        }
      }
    }
  }

  @Test
  void ranksPointsAlongTheWidestAxis() {
    float[] positions = new float[200];
    for (int i = 0; i < 100; i++) {
      positions[2 * i] = i % 2;
      positions[2 * i + 1] = 50 - i;
    }
    assertThat(new KdTree(positions, 2, alone).order())
        .isEqualTo(IntStream.range(0, 100).map(rank -> 99 - rank).toArray());
  }

  @Test
  void eachPointIsNearbyItself() {
    float[] positions = randomPositions(1000, 3, 1 << 24);
    KdTree tree = new KdTree(positions, 3, alone);
    int[] ranks = new int[1000];
    tree.nearby(positions, 1000, ranks);
    for (int index = 0; index < 1000; index++) {
      assertThat(tree.order()[ranks[index]]).isEqualTo(index);
      assertThat(tree.nearby(positions, 3 * index)).isEqualTo(ranks[index]);
    }
  }

  @Test
  void aPositionThatIsNotFiniteStillGetsARank() {
    KdTree tree = new KdTree(randomPositions(21, 2, 1000), 2, alone);
    for (float odd : new float[] {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY}) {
      assertThat(tree.nearby(new float[] {odd, odd}, 0)).isBetween(0, 20);
    }
  }

  @Test
  void threadsDoNotChangeTheOrder() {
    float[] positions = randomPositions(10_000, 3, 100);
    try (Workers three = new Workers(3)) {
      assertThat(new KdTree(positions, 3, three).order())
          .isEqualTo(new KdTree(positions, 3, alone).order());
    }
  }
}
