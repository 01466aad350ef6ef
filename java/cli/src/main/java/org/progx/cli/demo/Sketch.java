package org.progx.cli.demo;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.progx.PointSet;
import org.progx.measure.LabeledScene;

/** Collects the rows of a scene. The same calls always give the same rows. */
final class Sketch {
  private final Random random = new Random(0);
  private final List<double[]> rows = new ArrayList<>();
  private final List<Integer> labels = new ArrayList<>();
  private final double noise;
  private int structures;

  /** Every coordinate gets Gaussian noise of this standard deviation. */
  Sketch(double noise) {
    this.noise = noise;
  }

  double between(double min, double max) {
    return min + (max - min) * random.nextDouble();
  }

  double fraction() {
    return random.nextDouble();
  }

  <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** Makes some attempts at a row of a new structure. An empty row is one that is out of sight. */
  void structure(int attempts, Supplier<double[]> row) {
    add(++structures, attempts, row);
  }

  void outliers(int attempts, Supplier<double[]> row) {
    add(0, attempts, row);
  }

  /** The rows are shuffled. */
  DemoScene finish(Function<double[][], PointSet> points, BufferedImage... images) {
    int[] truth = labels.stream().mapToInt(Integer::intValue).toArray();
    var scene = new LabeledScene<>(points.apply(rows.toArray(double[][]::new)), truth);
    return new DemoScene(scene.shuffled(0), List.of(images));
  }

  private void add(int label, int attempts, Supplier<double[]> source) {
    for (int i = 0; i < attempts; i++) {
      double[] row = source.get();
      if (row.length > 0) {
        rows.add(Arrays.stream(row).map(value -> value + noise * random.nextGaussian()).toArray());
        labels.add(label);
      }
    }
  }
}
