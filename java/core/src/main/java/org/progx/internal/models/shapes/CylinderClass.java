package org.progx.internal.models.shapes;

import static org.progx.internal.kernels.ResidualLoops.affine;
import static org.progx.internal.kernels.ResidualLoops.scratch;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.progx.internal.models.Model;
import org.progx.internal.models.ModelSpec;
import org.progx.internal.models.SurfaceClass;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.NormalEquations;
import org.progx.internal.models.algebra.Vec3;
import org.progx.internal.scene.Points;
import org.progx.internal.scene.Scatter;
import org.progx.internal.scene.Subset;
import org.progx.internal.scene.frames.Normalization;
import org.progx.internal.scene.frames.PointFrame;

/** A model is a cross-section, then the unit direction of the axis. */
public final class CylinderClass extends SurfaceClass {
  /** The sine of 3 degrees. Normals that are closer to parallel leave the axis to their noise. */
  private static final double LEAST_TURN = 0.05;

  /** The most by which the radii that the two normals imply may differ, as a factor. */
  private static final double RADIUS_MISMATCH = 2;

  /** Points are a pole if less than this share of their variance is across their length. */
  private static final double SLENDER = 0.1;

  private final Normalization space;
  private final RadiusBound radii;
  private final DirectionBound axes;

  private record Tube(Ball section, Vec3 axis) {
    static Tube in(double[] model) {
      return new Tube(Ball.in(model), Vec3.at(model, 4));
    }

    /** The same cylinder, with the cross-section through a point. */
    Tube levelWith(Vec3 point) {
      return new Tube(
          new Ball(point.plus(section.center().minus(point).across(axis)), section.radius()), axis);
    }
  }

  public CylinderClass(ModelSpec spec, PointFrame frame) {
    super(new Counts(2, 5, 1, 7), CylinderClass::residuals);
    space = frame.space();
    radii = new RadiusBound(spec, frame.unit());
    axes = new DirectionBound(spec);
  }

  @Override
  public boolean needsNormals() {
    return true;
  }

  @Override
  public List<Model> solve(Points points, int[] sample) {
    if (!points.hasNormals()) {
      return List.of();
    }
    Vec3 firstNormal = points.normal(sample[0]).normalized();
    Vec3 secondNormal = points.normal(sample[1]).normalized();
    Vec3 turn = firstNormal.cross(secondNormal);
    if (!(turn.norm() > LEAST_TURN) || !axes.isNear(turn.normalized())) {
      return List.of();
    }
    Vec3 axis = axes.clamp(turn.normalized());
    Vec3 first = points.point(sample[0]);
    Vec3 chord = points.point(sample[1]).minus(first).across(axis);
    // Seen along the axis, the normals meet at these distances from their points.
    double firstReach = chord.cross(secondNormal).dot(axis) / turn.dot(axis);
    double secondReach = chord.cross(firstNormal).dot(axis) / turn.dot(axis);
    double shorter = Math.min(Math.abs(firstReach), Math.abs(secondReach));
    double longer = Math.max(Math.abs(firstReach), Math.abs(secondReach));
    if (!(longer < RADIUS_MISMATCH * shorter)) {
      return List.of();
    }
    // Points are surer than normals, so the centre moves to where it is as far from both.
    Vec3 rise = firstNormal.across(axis).times(firstReach).across(chord.normalized());
    Vec3 middle = first.plus(chord.times(0.5));
    Ball section = new Ball(middle.plus(rise), rise.plus(chord.times(0.5)).norm());
    return Model.listOf(
        radii.isNear(section.radius()) ? place(radii.clamp(section, middle), axis) : null);
  }

  // The normals of a thin pole are poor, but its points spread along its axis.
  @Override
  public @Nullable Model initialGuess(Points points, int[] members) {
    Scatter scatter = Scatter.of(points, members);
    Mat3 moments = scatter.moments();
    Vec3 axis = Scatter.greatestDirection(moments);
    double around = moments.trace() - axis.dot(moments.times(axis));
    if (!(around < SLENDER * moments.trace()) || !axes.isNear(axis)) {
      return null;
    }
    Ball section = new Ball(scatter.centroid(), Math.sqrt(around / members.length));
    return radii.isNear(section.radius())
        ? place(radii.clamp(section, section.center()), axes.clamp(axis))
        : null;
  }

  @Override
  public @Nullable Model refit(Points points, Subset subset, Model model) {
    Vec3 centroid = Scatter.centroidOf(points, subset);
    boolean holdRadius = false;
    boolean holdAxis = false;
    Tube tube =
        step(points, subset, Tube.in(model.values()).levelWith(centroid), holdRadius, holdAxis);
    // Each pass holds one more parameter at its bound, so there are two at most.
    while (tube != null) {
      boolean radiusLeaves = !holdRadius && !radii.holds(tube.section.radius());
      boolean axisLeaves = !holdAxis && !axes.holds(tube.axis);
      if (!radiusLeaves && !axisLeaves) {
        return place(tube.section, tube.axis);
      }
      holdRadius |= radiusLeaves;
      holdAxis |= axisLeaves;
      Tube bounded = new Tube(radii.clamp(tube.section, centroid), axes.clamp(tube.axis));
      tube = step(points, subset, bounded.levelWith(centroid), holdRadius, holdAxis);
    }
    return null;
  }

  @Override
  public double offset(Model model, double x, double y, double z) {
    double[] tube = model.values();
    return new Vec3(x, y, z).minus(Vec3.at(tube, 0)).across(Vec3.at(tube, 4)).norm() - tube[3];
  }

  @Override
  public Vec3 normal(Model model, Vec3 point) {
    double[] tube = model.values();
    return Ball.outwardAlong(point.minus(Vec3.at(tube, 0)).across(Vec3.at(tube, 4)));
  }

  // The axis is at right angles to the normals; but those of a thin pole are poor, and its points
  // spread along it.
  @Override
  public @Nullable Model fitDirectly(Points points, Subset subset, Mat3 normals) {
    Scatter scatter = Scatter.of(points, subset);
    Vec3 longest = Scatter.greatestDirection(scatter.moments());
    Model best = null;
    double least = 0;
    for (Vec3 direction :
        List.of(Objects.requireNonNullElse(Scatter.leastDirection(normals), longest), longest)) {
      Vec3 axis = axes.clamp(direction);
      Ball section = Ball.algebraic(points, subset, axis);
      Model model = section == null ? null : place(radii.clamp(section, scatter.centroid()), axis);
      if (model == null) {
        continue;
      }
      double error = 0;
      for (int k = 0; k < subset.count(); k++) {
        Vec3 point = points.point(subset.indices()[k]);
        error += Math.abs(offset(model, point.x(), point.y(), point.z())) * subset.weights()[k];
      }
      if (best == null || error < least) {
        best = model;
        least = error;
      }
    }
    return best;
  }

  // Else flat things would be tiled with arcs.
  @Override
  public boolean suits(Points points, int[] members, double sigma) {
    return Scatter.isBent(points, members, sigma);
  }

  @Override
  public double[] describe(Model model, Points points, int[] inliers) {
    Tube tube = Tube.in(model.values());
    Vec3 axis = axes.orient(tube.axis);
    Vec3 foot = tube.section.center().across(axis);
    Scatter.Extent extent = Scatter.extentAlong(axis, points, inliers);
    // The ends must differ to give the axis, even if the inliers form a single ring.
    double high = Math.max(extent.high(), extent.low() + LEAST_HEIGHT * tube.section.radius());
    Vec3 start = space.toCaller(foot.plus(axis.times(extent.low())));
    Vec3 end = space.toCaller(foot.plus(axis.times(high)));
    return new double[] {
      start.x(),
      start.y(),
      start.z(),
      end.x(),
      end.y(),
      end.z(),
      radii.toCaller(tube.section.radius())
    };
  }

  @Override
  protected @Nullable Model fromParameters(double[] parameters) {
    Ball section = new Ball(space.toFrame(Vec3.at(parameters, 0)), radii.toFrame(parameters[6]));
    Vec3 axis = space.toFrame(Vec3.at(parameters, 3)).minus(section.center()).normalized();
    return radii.holds(section.radius()) && axes.holdsButForRounding(axis)
        ? place(section, axes.clamp(axis))
        : null;
  }

  @Override
  protected double[] kernelParameters(double[] model) {
    Vec3 axis = Vec3.at(model, 4);
    Vec3 center = Vec3.at(model, 0).across(axis);
    double radius = model[3];
    Vec3 out = Ball.facingScene(center, axis.perpendicular());
    Vec3 side = axis.cross(out);
    return new double[] {
      out.x(),
      out.y(),
      out.z(),
      -out.dot(center) - radius,
      side.x(),
      side.y(),
      side.z(),
      -side.dot(center),
      radius
    };
  }

  private @Nullable Model place(Ball section, Vec3 axis) {
    if (!radii.isCurved(section) || !axis.isFinite()) {
      return null;
    }
    Vec3 center = section.center();
    return Model.of(
        center.x(), center.y(), center.z(), section.radius(), axis.x(), axis.y(), axis.z());
  }

  /** The parameters are the centre's shift along u and v, the radius, and the tilt towards each. */
  private static @Nullable Tube step(
      Points points, Subset subset, Tube tube, boolean holdRadius, boolean holdAxis) {
    Ball section = tube.section;
    Vec3 u = tube.axis.perpendicular();
    Vec3 v = tube.axis.cross(u);
    Mat3 basis = Mat3.ofRows(u, v, tube.axis);
    NormalEquations equations = new NormalEquations(5);
    for (int k = 0; k < subset.count(); k++) {
      Vec3 local = basis.times(points.point(subset.indices()[k]).minus(section.center()));
      double distance = Math.sqrt(local.x() * local.x() + local.y() * local.y());
      if (distance > 0) {
        double inverse = 1 / distance;
        double x = local.x() * inverse;
        double y = local.y() * inverse;
        equations.add(
            x,
            y,
            1,
            x * local.z(),
            y * local.z(),
            section.radius() - distance,
            subset.weights()[k]);
      }
    }
    if (holdRadius) {
      equations.hold(2);
    }
    if (holdAxis) {
      equations.hold(3);
      equations.hold(4);
    }
    if (!equations.factor()) {
      return null;
    }
    double[] change = equations.step();
    Vec3 shift = u.times(change[0]).plus(v.times(change[1]));
    return new Tube(
        holdRadius ? section.shifted(shift) : section.advanced(shift, change[2]),
        tube.axis.plus(u.times(change[3])).plus(v.times(change[4])).normalized());
  }

  /** Parameters: a tangent plane and the plane through the axis at right angles to it; radius. */
  private static void residuals(
      float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0], y = columns[1], z = columns[2], outward = scratch(first + count);
    float a = p[4], b = p[5], c = p[6], d = p[7];
    for (int i = first; i < first + count; i++) {
      float sideways = a * x[i] + b * y[i] + c * z[i] + d;
      squared[i] = sideways * sideways;
    }
    affine(p, 0, x, y, z, first, count, outward);
    Ball.sidewaysToRim(outward, p[8], first, count, squared);
  }
}
