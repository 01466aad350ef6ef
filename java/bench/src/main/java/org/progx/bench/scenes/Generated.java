package org.progx.bench.scenes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.progx.Matches;
import org.progx.PointSet;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.Segments;
import org.progx.Vector2;
import org.progx.Vector3;
import org.progx.measure.LabeledScene;

/** Seeded scenes whose true structures are known. */
public final class Generated {
  /** The noise of a structure of unit size. */
  private static final double NOISE = 0.005;

  private final Random random;

  public Generated(long seed) {
    random = new Random(seed);
  }

  /** Segments of unit length and any direction, one in each cell of a grid, without outliers. */
  public LabeledScene<Points2> separateLines(int lines, int pointsEach) {
    Rows rows = new Rows();
    int across = (int) Math.ceil(Math.sqrt(lines));
    for (int line = 0; line < lines; line++) {
      int column = line % across;
      int row = line / across;
      double angle = random.nextDouble(Math.PI);
      for (int i = 0; i < pointsEach; i++) {
        double along = random.nextDouble(-0.5, 0.5);
        rows.add(
            line + 1,
            2 * column + along * Math.cos(angle) + random.nextGaussian(0, NOISE),
            2 * row + along * Math.sin(angle) + random.nextGaussian(0, NOISE));
      }
    }
    return rows.scene(Points2::of);
  }

  /** Unit squares of any direction, one in each cell of a grid, without outliers. */
  public LabeledScene<Points3> separatePlanes(int planes, int pointsEach) {
    Rows rows = new Rows();
    int across = (int) Math.ceil(Math.cbrt(planes));
    for (int plane = 0; plane < planes; plane++) {
      int row = plane / across % across;
      int layer = plane / across / across;
      Vector3 center = new Vector3(plane % across, row, layer).times(3);
      addSquare(rows, plane + 1, center, 1, NOISE, pointsEach);
    }
    return rows.scene(Points3::of);
  }

  /**
   * A town from the air, at four points a square metre: level ground, and so many plots of 25 m
   * each way, each with a gabled house and a tree.
   */
  public LabeledScene<Points3> town(int side) {
    Rows rows = new Rows();
    for (int plot = 0; plot < side * side; plot++) {
      int street = plot / side;
      addPlot(rows, 2 + 2 * plot, new Vector2(street, plot % side).times(25));
    }
    return rows.scene(Points3::of);
  }

  /** The scene and then a square of any direction, under the next label. */
  public LabeledScene<Points3> withSquare(
      LabeledScene<Points3> scene, Vector3 center, double side, double noise, int points) {
    Rows rows = new Rows(scene);
    addSquare(rows, Arrays.stream(scene.truth()).max().orElse(0) + 1, center, side, noise, points);
    return rows.scene(Points3::of);
  }

  /** The scene and then outliers, uniform within 1 of the origin, that make up the given share. */
  public LabeledScene<Points2> withOutliers(LabeledScene<Points2> inliers, double share) {
    Rows rows = new Rows(inliers);
    for (long left = Math.round(inliers.truth().length * share / (1 - share)); left > 0; left--) {
      rows.add(0, random.nextDouble(-1, 1), random.nextDouble(-1, 1));
    }
    return rows.scene(Points2::of);
  }

  /** Rows whose coordinate in each column is uniform between 0 and that column's extent. */
  public double[] uniform(int rows, double... extents) {
    double[] values = new double[rows * extents.length];
    Arrays.setAll(values, i -> random.nextDouble(extents[i % extents.length]));
    return values;
  }

  /**
   * Matches in 640 × 480 images of four walls side by side, with 0.5 px of noise and 40% outliers.
   * Each frame has new points, and its camera has moved a little further.
   */
  public List<LabeledScene<Matches>> passingWalls(int frames, int matches) {
    List<LabeledScene<Matches>> sequence = new ArrayList<>();
    for (int frame = 0; frame < frames; frame++) {
      Rows rows = new Rows();
      for (int i = 0; i < matches; i++) {
        addWallMatch(rows, 1 + 0.01 * frame);
      }
      sequence.add(rows.scene(Matches::of));
    }
    return sequence;
  }

  /**
   * Segments of 10 to 150 px in an image of 640 × 480, with 0.5 px of noise at their ends. They aim
   * at so many vanishing points, and as many as aim at one of those aim anywhere.
   */
  public LabeledScene<Segments> pencils(int points, int segments) {
    Vector3[] directions = new Vector3[points + 1];
    Arrays.setAll(directions, label -> direction());
    Rows rows = new Rows();
    for (int i = 0; i < segments; i++) {
      int label = i % directions.length;
      addSegment(rows, label, label == 0 ? direction() : directions[label]);
    }
    return rows.scene(Segments::of);
  }

  /** The direction is in the frame of a camera with a focal length of 600 px. */
  private void addSegment(Rows rows, int label, Vector3 direction) {
    Vector2 middle = new Vector2(random.nextDouble(-320, 320), random.nextDouble(-240, 240));
    Vector2 half =
        new Vector2(direction.x(), direction.y())
            .times(600)
            .minus(middle.times(direction.z()))
            .normalized()
            .times(5 * Math.pow(15, random.nextDouble()));
    rows.add(
        label,
        random.nextGaussian(middle.x() - half.x(), 0.5),
        random.nextGaussian(middle.y() - half.y(), 0.5),
        random.nextGaussian(middle.x() + half.x(), 0.5),
        random.nextGaussian(middle.y() + half.y(), 0.5));
  }

  private void addWallMatch(Rows rows, double baseline) {
    double x = random.nextDouble(640);
    double y = random.nextDouble(480);
    if (random.nextDouble() < 0.4) {
      rows.add(0, x, y, random.nextDouble(640), random.nextDouble(480));
      return;
    }
    int wall = (int) (x / 160);
    double slant = wall % 2 == 0 ? 0.1 : -0.1;
    double disparity = baseline * (15 + 12 * wall + slant * (x % 160));
    rows.add(wall + 1, x, y, random.nextGaussian(x + disparity, 0.5), random.nextGaussian(y, 0.5));
  }

  /** The sides of the roof take the label and the next. */
  private void addPlot(Rows rows, int label, Vector2 center) {
    double turn = random.nextDouble(Math.PI);
    double length = random.nextDouble(5, 8);
    double width = random.nextDouble(3.5, 5);
    double eaves = random.nextDouble(3, 8);
    double slope = random.nextDouble(0.5, 1);
    for (int i = 0; i < 2500; i++) {
      double x = random.nextDouble(-12.5, 12.5);
      double y = random.nextDouble(-12.5, 12.5);
      double along = x * Math.cos(turn) + y * Math.sin(turn);
      double across = y * Math.cos(turn) - x * Math.sin(turn);
      double z = random.nextGaussian(0, 0.03);
      int own = 1;
      if (Math.abs(along) < length && Math.abs(across) < width) {
        z += eaves + slope * (width - Math.abs(across));
        own = across > 0 ? label + 1 : label;
      } else if (Math.hypot(x - 9.5, y - 9.5) < 3 && random.nextDouble() < 0.8) {
        z += random.nextDouble(3, 9);
        own = 0;
      }
      rows.add(own, center.x() + x, center.y() + y, z);
    }
  }

  private void addSquare(
      Rows rows, int label, Vector3 center, double side, double noise, int points) {
    Vector3 normal = direction();
    Vector3 u = normal.cross(direction()).normalized();
    Vector3 v = normal.cross(u);
    for (int i = 0; i < points; i++) {
      Vector3 point =
          center
              .plus(u.times(side * random.nextDouble(-0.5, 0.5)))
              .plus(v.times(side * random.nextDouble(-0.5, 0.5)))
              .plus(normal.times(random.nextGaussian(0, noise)));
      rows.add(label, point.toArray());
    }
  }

  private Vector3 direction() {
    return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .normalized();
  }

  private static final class Rows {
    private final DoubleStream.Builder coordinates = DoubleStream.builder();
    private final IntStream.Builder labels = IntStream.builder();

    Rows() {}

    Rows(LabeledScene<?> start) {
      Arrays.stream(start.points().toArray()).forEach(coordinates);
      Arrays.stream(start.truth()).forEach(labels);
    }

    void add(int label, double... row) {
      Arrays.stream(row).forEach(coordinates);
      labels.add(label);
    }

    <P extends PointSet> LabeledScene<P> scene(Function<double[], P> kind) {
      return new LabeledScene<>(
          kind.apply(coordinates.build().toArray()), labels.build().toArray());
    }
  }
}
