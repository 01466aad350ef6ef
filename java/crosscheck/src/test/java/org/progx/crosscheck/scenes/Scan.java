package org.progx.crosscheck.scenes;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.progx.Vector3;

/**
 * Collects the points of a dense 2D or 3D scene. Each structure that is begun has the next label.
 */
final class Scan {
  final Random random = new Random(12);
  private final Kind kind;
  private final double noise;
  private final List<Scene.Row> rows = new ArrayList<>();
  private int structures;
  private int label;

  /** Every coordinate gets Gaussian noise of this deviation. The kind is LINE or PLANE. */
  Scan(Kind kind, double noise) {
    this.kind = kind;
    this.noise = noise;
  }

  Scan structure() {
    label = ++structures;
    return this;
  }

  Scan clutter() {
    label = 0;
    return this;
  }

  Scan add(double... point) {
    for (int c = 0; c < point.length; c++) {
      point[c] += noise * random.nextGaussian();
    }
    rows.add(new Scene.Row(point, label));
    return this;
  }

  /** Fills a box, given by the least and greatest of each coordinate. It may be flat. */
  Scan box(int count, double... bounds) {
    for (int i = 0; i < count; i++) {
      double[] point = new double[bounds.length / 2];
      for (int c = 0; c < point.length; c++) {
        point[c] = bounds[2 * c] + random.nextDouble() * (bounds[2 * c + 1] - bounds[2 * c]);
      }
      add(point);
    }
    return this;
  }

  /** A height over a rectangle. */
  Scan terrain(
      int count, double left, double right, double near, double far, DoubleBinaryOperator height) {
    for (int i = 0; i < count; i++) {
      double x = random.nextDouble(left, right);
      double y = random.nextDouble(near, far);
      add(x, y, height.applyAsDouble(x, y));
    }
    return this;
  }

  Scan shape(int count, Structure structure) {
    for (int i = 0; i < count; i++) {
      add(structure.sample(random));
    }
    return this;
  }

  Scan pipe(int count, Vector3 center, Vector3 axis, double radius, double length) {
    return structure().shape(count, Shapes.cylinder(center, axis, radius, length));
  }

  /** The pixels of a straight stroke. */
  Scan stroke(double x0, double y0, double x1, double y1) {
    double steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
    for (int i = 0; i <= steps; i++) {
      add(Math.rint(x0 + (x1 - x0) * i / steps), Math.rint(y0 + (y1 - y0) * i / steps));
    }
    return this;
  }

  Scan map(UnaryOperator<double[]> change) {
    rows.replaceAll(row -> new Scene.Row(change.apply(row.values()), row.label()));
    return this;
  }

  Scene scene() {
    return new Scene(kind, 0, noise, List.copyOf(rows)).shuffled();
  }
}
