package org.progx.internal.models.shapes;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.progx.internal.kernels.ResidualKernel;
import org.progx.internal.models.Model;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.SurfaceClass;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.NormalEquations;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Normals;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Scatter;
import org.progx.internal.scene.Subset;
import org.progx.internal.scene.frames.Normalization;
import org.progx.internal.scene.frames.PointFrame;

/** What circles and spheres share. A model is a {@link Ball}. */
abstract class BallClass extends SurfaceClass {
  private final int dimension;
  private final Normalization space;
  private final RadiusBound radii;

  BallClass(ModelSpec spec, PointFrame frame, ResidualKernel kernel) {
    super(
        new Counts(frame.dimension() + 1, frame.dimension() + 1, 1, frame.dimension() + 1), kernel);
    dimension = frame.dimension();
    space = frame.space();
    radii = new RadiusBound(spec, frame.unit());
  }

  /** From the first point of a sample to the centre; not finite if the sample is degenerate. */
  abstract Vec3 toCenter(Points points, int[] sample);

  @Override
  public final List<Model> solve(Points points, int[] sample) {
    Vec3 spoke = toCenter(points, sample);
    Ball through = new Ball(points.point(sample[0]).plus(spoke), spoke.norm());
    if (!radii.isNear(through.radius())) {
      return List.of();
    }
    Vec3 sum = Vec3.ZERO;
    for (int k = 0; k < sampleSize(); k++) {
      Vec3 point = points.point(sample[k]);
      if (Normals.contradictsNormal(
          points, sample[k], point.minus(through.center()).times(1 / through.radius()))) {
        return List.of();
      }
      sum = sum.plus(point);
    }
    return Model.listOf(place(radii.clamp(through, sum.times(1.0 / sampleSize()))));
  }

  @Override
  public final @Nullable Model refit(Points points, Subset subset, Model model) {
    Ball ball = step(points, subset, Ball.in(model.values()), false);
    if (ball != null && !radii.holds(ball.radius())) {
      ball = step(points, subset, radii.clamp(ball, Scatter.centroidOf(points, subset)), true);
    }
    return ball == null ? null : place(ball);
  }

  @Override
  public final double offset(Model model, double x, double y, double z) {
    double[] ball = model.values();
    return new Vec3(x, y, z).minus(Vec3.at(ball, 0)).norm() - ball[3];
  }

  @Override
  public final Vec3 normal(Model model, Vec3 point) {
    return Ball.outwardAlong(point.minus(Vec3.at(model.values(), 0)));
  }

  @Override
  public final @Nullable Model fitDirectly(Points points, Subset subset, Mat3 normals) {
    Ball free = Ball.algebraic(points, subset, new Vec3(0, 0, dimension == 2 ? 1 : 0));
    return free == null ? null : place(radii.clamp(free, Scatter.centroidOf(points, subset)));
  }

  // Else flat things would be tiled with arcs.
  @Override
  public final boolean suits(Points points, int[] members, double sigma) {
    return Scatter.isBent(points, members, sigma);
  }

  @Override
  public final double[] describe(Model model, Points points, int[] inliers) {
    Ball ball = Ball.in(model.values());
    Vec3 center = space.toCaller(ball.center());
    double radius = radii.toCaller(ball.radius());
    return dimension == 2
        ? new double[] {center.x(), center.y(), radius}
        : new double[] {center.x(), center.y(), center.z(), radius};
  }

  @Override
  protected final @Nullable Model fromParameters(double[] parameters) {
    Vec3 center = new Vec3(parameters[0], parameters[1], dimension > 2 ? parameters[2] : 0);
    Ball ball = new Ball(space.toFrame(center), radii.toFrame(parameters[dimension]));
    return radii.holds(ball.radius()) ? place(ball) : null;
  }

  private @Nullable Model place(Ball ball) {
    Vec3 center = ball.center();
    return radii.isCurved(ball)
        ? Model.of(center.x(), center.y(), center.z(), ball.radius())
        : null;
  }

  private @Nullable Ball step(Points points, Subset subset, Ball ball, boolean holdRadius) {
    NormalEquations equations = new NormalEquations(4);
    for (int k = 0; k < subset.count(); k++) {
      Vec3 spoke = points.point(subset.indices()[k]).minus(ball.center());
      double distance = spoke.norm();
      if (distance > 0) {
        Vec3 outward = spoke.times(1 / distance);
        equations.add(
            outward.x(),
            outward.y(),
            outward.z(),
            1,
            ball.radius() - distance,
            subset.weights()[k]);
      }
    }
    if (dimension == 2) {
      equations.hold(2);
    }
    if (holdRadius) {
      equations.hold(3);
    }
    if (!equations.factor()) {
      return null;
    }
    double[] change = equations.step();
    Vec3 shift = Vec3.at(change, 0);
    return holdRadius ? ball.shifted(shift) : ball.advanced(shift, change[3]);
  }
}
