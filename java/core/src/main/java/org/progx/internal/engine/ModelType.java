package org.progx.internal.engine;

import org.progx.Correspondences;
import org.progx.Matches;
import org.progx.PointSet;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.Segments;
import org.progx.Tracks;

/** In the order of {@code progx.h}, which gives the layouts. Only the Java engine has the last. */
public enum ModelType {
  LINE(Points2.class),
  CIRCLE(Points2.class),
  PLANE(Points3.class),
  SPHERE(Points3.class),
  CYLINDER(Points3.class),
  HOMOGRAPHY(Matches.class),
  FUNDAMENTAL(Matches.class),
  MOTION(Tracks.class),
  VANISHING_POINT(Segments.class),
  POSE(Correspondences.class),
  CUSTOM(PointSet.class);

  private final Class<? extends PointSet> input;

  ModelType(Class<? extends PointSet> input) {
    this.input = input;
  }

  public Class<? extends PointSet> input() {
    return input;
  }
}
