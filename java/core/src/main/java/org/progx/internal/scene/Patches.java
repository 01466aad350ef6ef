package org.progx.internal.scene;

import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.Vec3;

/** What each of some points and its nearest neighbours look like. */
@SuppressWarnings("EnumOrdinal") // Ordinals index arrays here, and are never stored.
public final class Patches {
  // A sheet's roughness is under this share of its breadth. Even clutter seldom looks so thin.
  private static final double THIN_SURFACE = 0.3;
  private static final double THIN_CURVE = 0.25;

  // The breadth is under this share of the length. On an evenly sampled surface it is about 0.75.
  private static final double NARROW_STRAND = 0.35;
  private static final double NARROW_RIBBON = 0.45;

  private static final Shape[] SHAPES = Shape.values();
  private static final int NORMAL = Length.values().length;
  private static final int FLOATS = NORMAL + 3;

  private final float[] values; // for each: the lengths, then the normal
  private final byte[] shapes;

  /** The kind of a patch. */
  public enum Shape {
    /** About as thick as it is broad: clutter, foliage, an edge, or noise seen too closely. */
    VOLUME,
    /** Thin: a piece of a surface or, in 2D, of a curve. */
    SHEET,
    /** In 3D, far longer than it is broad: a scan line, a wire or a thin pole. */
    STRAND,
    /** A thin strand, as noise along the rays makes of a scan line. */
    RIBBON
  }

  /** All but the radius are standard deviations. */
  public enum Length {
    /** Along the normal; never below what a grid causes. */
    ROUGHNESS,

    /** Along the narrowest direction at right angles to the normal. */
    BREADTH,
    /** The distance to the farthest neighbour. */
    RADIUS
  }

  Patches(int count) {
    values = new float[count * FLOATS];
    shapes = new byte[count];
  }

  Shape shape(int slot) {
    return SHAPES[shapes[slot]];
  }

  void setShape(int slot, Shape shape) {
    shapes[slot] = (byte) shape.ordinal();
  }

  float length(int slot, Length length) {
    return values[slot * FLOATS + length.ordinal()];
  }

  Vec3 normal(int slot) {
    int at = slot * FLOATS + NORMAL;
    return new Vec3(values[at], values[at + 1], values[at + 2]);
  }

  /** The slot's neighbours are its {@code degree} of the array, nearest first. */
  void measure(int slot, Points points, Grid grid, int point, int[] neighbors, int degree) {
    Vec3 origin = points.point(point);
    Scatter scatter = new Scatter(origin);
    scatter.add(origin, 1);
    for (int k = 0; k < degree; k++) {
      scatter.add(points.point(neighbors[slot * degree + k]), 1);
    }
    Mat3 moments = scatter.moments().times(1.0 / (degree + 1));
    int dimension = points.dimension();
    set(slot, Length.RADIUS, points.point(neighbors[(slot + 1) * degree - 1]).minus(origin).norm());
    Vec3 normal = Scatter.thinnestDirection(moments, dimension);
    if (normal == null || !normal.isFinite()) {
      setShape(slot, dimension == 2 ? Shape.VOLUME : Shape.STRAND);
      return;
    }
    // The variances along the normal, and along the two other principal axes.
    double least = Math.max(normal.dot(moments.times(normal)), 0);
    double rest = moments.trace() - least;
    double product = moments.cofactors().trace() - least * rest;
    double middle =
        dimension == 2
            ? rest
            : Math.max(rest / 2 - Math.sqrt(Math.max(rest * rest / 4 - product, 0)), 0);
    double rounding = grid.rounding(origin, normal, length(slot, Length.RADIUS));
    double roughness =
        Math.max(Math.sqrt(least * (degree + 1) / (degree + 1 - dimension)), rounding);
    double breadth = Math.sqrt(middle);
    int at = slot * FLOATS + NORMAL;
    values[at] = (float) normal.x();
    values[at + 1] = (float) normal.y();
    values[at + 2] = (float) normal.z();
    set(slot, Length.ROUGHNESS, roughness);
    set(slot, Length.BREADTH, breadth);
    setShape(slot, shapeOf(dimension, roughness, breadth, Math.sqrt(Math.max(rest - middle, 0))));
  }

  private void set(int slot, Length length, double value) {
    values[slot * FLOATS + length.ordinal()] = (float) value;
  }

  private static Shape shapeOf(int dimension, double roughness, double breadth, double length) {
    if (dimension == 2) {
      return roughness < THIN_CURVE * breadth ? Shape.SHEET : Shape.VOLUME;
    }
    if (roughness < THIN_SURFACE * breadth) {
      return breadth < NARROW_RIBBON * length ? Shape.RIBBON : Shape.SHEET;
    }
    return breadth < NARROW_STRAND * length ? Shape.STRAND : Shape.VOLUME;
  }
}
