package org.progx.internal.models;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.progx.Intrinsics;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.Vec3;

/**
 * A random instance of a model class, made without the code under test.
 *
 * @param rows in the caller's frame, in a scene about 1 across
 * @param parameters the true ones, as an engine gives them
 */
@SuppressWarnings("ArrayRecordComponent") // Tests edit them in place.
record TrueStructure(ModelSpec spec, double[] rows, List<Vec3> normals, double[] parameters) {
  static final int SIZE = 48;

  private record Truth(Vec3 center, double radius, Mat3 axes, Mat3 turn) {}

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Sample(double[] parameters, double[] row, Vec3 normal) {}

  static TrueStructure of(ModelType type, int seed, double noise) {
    Random random = new Random(new Random(seed).nextLong());
    Truth truth =
        new Truth(
            inCube(random, 0.3),
            0.3 + 0.2 * random.nextDouble(),
            rotation(random, 10),
            rotation(random, 0.2));
    List<Sample> samples =
        IntStream.range(0, SIZE).mapToObj(i -> draw(type, truth, inCube(random, 0.5))).toList();
    return new TrueStructure(
        type == ModelType.POSE
            ? ModelSpec.of(ModelType.POSE).withCamera(new Intrinsics(2, 1.8, 0.1, -0.2))
            : ModelSpec.of(type),
        samples.stream()
            .flatMapToDouble(sample -> Arrays.stream(sample.row))
            .map(value -> value + noise * random.nextDouble(-1, 1))
            .toArray(),
        samples.get(0).row.length == 3 ? samples.stream().map(Sample::normal).toList() : List.of(),
        samples.get(0).parameters);
  }

  int dimension() {
    return rows.length / SIZE;
  }

  /** Scaled, then shifted along every axis. The parameters stay behind. */
  TrueStructure moved(double scale, double shift) {
    Intrinsics k = spec.intrinsics();
    ModelSpec movedSpec =
        k == null
            ? spec
            : ModelSpec.of(ModelType.POSE)
                .withCamera(
                    new Intrinsics(
                        k.fx() * scale,
                        k.fy() * scale,
                        k.cx() * scale + shift,
                        k.cy() * scale + shift));
    return new TrueStructure(
        movedSpec,
        Arrays.stream(rows).map(value -> value * scale + shift).toArray(),
        normals,
        parameters);
  }

  private static Vec3 inCube(Random random, double reach) {
    return new Vec3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1))
        .times(reach);
  }

  /** The identity, disturbed by up to {@code reach} an entry. */
  private static Mat3 rotation(Random random, double reach) {
    Vec3 x = new Vec3(1, 0, 0).plus(inCube(random, reach)).normalized();
    Vec3 y = new Vec3(0, 1, 0).plus(inCube(random, reach)).across(x).normalized();
    return Mat3.ofRows(x, y, x.cross(y));
  }

  private static Sample draw(ModelType type, Truth truth, Vec3 q) {
    Vec3 c = truth.center;
    Mat3 axes = truth.axes;
    double radius = truth.radius;
    Vec3 ring = new Vec3(q.x(), q.y(), 0).normalized();
    Vec3 seen = q.plus(new Vec3(0, 0, 1.5));
    return switch (type) {
      case LINE ->
          flat(
              new double[] {c.x(), c.y(), c.x() + axes.xx(), c.y() + axes.xy()},
              c.plus(axes.x().times(q.x())));
      case CIRCLE -> flat(new double[] {c.x(), c.y(), radius}, c.plus(ring.times(radius)));
      case PLANE ->
          solid(
              new double[] {axes.zx(), axes.zy(), axes.zz(), -axes.z().dot(c), c.x(), c.y(), c.z()},
              c.plus(new Vec3(q.x(), q.y(), 0).times(axes)),
              axes.z());
      case SPHERE ->
          solid(
              new double[] {c.x(), c.y(), c.z(), radius},
              c.plus(q.normalized().times(radius)),
              q.normalized());
      case CYLINDER -> {
        Vec3 end = c.plus(axes.z());
        yield solid(
            new double[] {c.x(), c.y(), c.z(), end.x(), end.y(), end.z(), radius},
            c.plus(ring.times(radius).plus(new Vec3(0, 0, q.z())).times(axes)),
            ring.times(axes));
      }
      case HOMOGRAPHY -> {
        Mat3 h = truth.turn.plus(c.outer(axes.z()));
        yield twoViews(h.entries(), seen, h.times(seen));
      }
      case FUNDAMENTAL -> {
        Vec3 t = c.normalized().times(0.4);
        Mat3 f = new Mat3(0, -t.z(), t.y(), t.z(), 0, -t.x(), -t.y(), t.x(), 0).times(truth.turn);
        yield twoViews(f.entries(), seen, truth.turn.times(seen).plus(t));
      }
      case VANISHING_POINT ->
          twoViews(Arrays.copyOf(axes.entries(), 3), seen, seen.plus(axes.x().times(0.3)));
      case POSE -> {
        Vec3 t = c.plus(new Vec3(0, 0, 2));
        Vec3 b = axes.times(q).plus(t);
        double[] parameters = Arrays.copyOf(axes.entries(), 12);
        t.write(parameters, 9);
        yield new Sample(
            parameters,
            new double[] {2 * b.x() / b.z() + 0.1, 1.8 * b.y() / b.z() - 0.2, q.x(), q.y(), q.z()},
            Vec3.ZERO);
      }
      default -> throw new IllegalArgumentException(type.name());
    };
  }

  private static Sample flat(double[] parameters, Vec3 point) {
    return new Sample(parameters, new double[] {point.x(), point.y()}, Vec3.ZERO);
  }

  private static Sample solid(double[] parameters, Vec3 point, Vec3 normal) {
    return new Sample(parameters, new double[] {point.x(), point.y(), point.z()}, normal);
  }

  private static Sample twoViews(double[] parameters, Vec3 a, Vec3 b) {
    return new Sample(
        parameters,
        new double[] {a.x() / a.z(), a.y() / a.z(), b.x() / b.z(), b.y() / b.z()},
        Vec3.ZERO);
  }
}
