package org.progx.internal.models.footprint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.progx.Vector2;

/** The convex hull of points in the plane, by Quickhull. Ties go by position, never by order. */
final class ConvexHull {
  /** A point that leaves a chord by under this share of its length is on it, but for rounding. */
  private static final double ON_CHORD = 1e-12;

  private double[] xs = new double[32];
  private double[] ys = new double[32];
  private int size;

  void add(double x, double y) {
    if (size == xs.length) {
      xs = Arrays.copyOf(xs, 2 * size);
      ys = Arrays.copyOf(ys, 2 * size);
    }
    xs[size] = x;
    ys[size] = y;
    size++;
  }

  /** There must be a point. */
  Polygon polygon() {
    int least = 0;
    int greatest = 0;
    for (int i = 1; i < size; i++) {
      least = precedes(i, least) ? i : least;
      greatest = precedes(greatest, i) ? i : greatest;
    }
    Vector2 left = new Vector2(xs[least], ys[least]);
    Vector2 right = new Vector2(xs[greatest], ys[greatest]);
    if (least == greatest) {
      return new Polygon(List.of(left));
    }
    List<Vector2> corners = new ArrayList<>();
    int below = trace(left, right, 0, size, corners);
    trace(right, left, below, size, corners);
    return withoutStraightCorners(new Polygon(corners));
  }

  /**
   * Adds the corners from one up to the next known one. Of points [first, last), those to the right
   * of that chord are moved to the front, and the index after them is returned.
   */
  private int trace(Vector2 from, Vector2 to, int first, int last, List<Vector2> corners) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double onChord = ON_CHORD * (dx * dx + dy * dy);
    double farthest = 0;
    int apex = first;
    int end = first;
    for (int i = first; i < last; i++) {
      double x = xs[i];
      double y = ys[i];
      double beyond = (x - from.x()) * dy - (y - from.y()) * dx;
      if (beyond > onChord) {
        xs[i] = xs[end];
        ys[i] = ys[end];
        xs[end] = x;
        ys[end] = y;
        if (beyond > farthest || (beyond == farthest && precedes(end, apex))) {
          farthest = beyond;
          apex = end;
        }
        end++;
      }
    }
    if (end == first) {
      corners.add(from);
    } else {
      Vector2 corner = new Vector2(xs[apex], ys[apex]);
      trace(corner, to, trace(from, corner, first, end, corners), end, corners);
    }
    return end;
  }

  private boolean precedes(int a, int b) {
    return xs[a] < xs[b] || (xs[a] == xs[b] && ys[a] < ys[b]);
  }

  /** Along a straight row of points, rounding decides which is the farthest. */
  private static Polygon withoutStraightCorners(Polygon polygon) {
    List<Vector2> kept = new ArrayList<>();
    for (int i = 0; i < polygon.corners().size(); i++) {
      Vector2 before = kept.isEmpty() ? polygon.corner(i - 1) : kept.get(kept.size() - 1);
      Vector2 corner = polygon.corner(i);
      Vector2 after = polygon.corner(i + 1);
      Vector2 chord = after.minus(before);
      boolean between = corner.minus(before).dot(after.minus(corner)) > 0;
      if (!between || Polygon.turn(before, corner, after) > ON_CHORD * chord.dot(chord)) {
        kept.add(corner);
      }
    }
    return new Polygon(kept);
  }
}
