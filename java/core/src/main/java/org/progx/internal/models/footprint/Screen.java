package org.progx.internal.models.footprint;

import java.util.ArrayList;
import java.util.List;
import org.progx.Vector2;

/**
 * A quick test that a point lies well inside a convex polygon, and so is no corner of a hull around
 * it.
 */
final class Screen {
  /** More edges cost more for every point than they save in the hull. */
  private static final int SCREEN_EDGES = 8;

  /** Share of an edge's length by which a hidden point is clear of it, whatever the rounding. */
  private static final double EDGE_CLEARANCE = 1e-9;

  /** Hides nothing. */
  private static final Screen NONE = new Screen(new double[3 * SCREEN_EDGES]);

  /** For each edge a, b and c, with a x + b y > c inside. Edges repeat if there are too few. */
  private final double[] edges;

  private Screen(double[] edges) {
    this.edges = edges;
  }

  static Screen within(Polygon polygon) {
    if (polygon.corners().size() < 3) {
      return NONE;
    }
    Polygon inner = simplified(polygon);
    double[] edges = new double[3 * SCREEN_EDGES];
    for (int i = 0; i < SCREEN_EDGES; i++) {
      int from = i % inner.corners().size();
      Vector2 edge = inner.corner(from + 1).minus(inner.corner(from));
      Vector2 inward = new Vector2(-edge.y(), edge.x());
      edges[3 * i] = inward.x();
      edges[3 * i + 1] = inward.y();
      edges[3 * i + 2] = inward.dot(inner.corner(from)) + EDGE_CLEARANCE * edge.dot(edge);
    }
    return new Screen(edges);
  }

  boolean hides(double x, double y) {
    for (int i = 0; i < 3 * SCREEN_EDGES; i += 3) {
      if (edges[i] * x + edges[i + 1] * y <= edges[i + 2]) {
        return false;
      }
    }
    return true;
  }

  /** Drops the corners that add least area. */
  private static Polygon simplified(Polygon polygon) {
    List<Vector2> corners = new ArrayList<>(polygon.corners());
    Polygon rest = new Polygon(corners);
    while (corners.size() > SCREEN_EDGES) {
      int flattest = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < corners.size(); i++) {
        double turn = Polygon.turn(rest.corner(i - 1), rest.corner(i), rest.corner(i + 1));
        if (turn < least) {
          least = turn;
          flattest = i;
        }
      }
      corners.remove(flattest);
    }
    return rest;
  }
}
