package org.progx.cli;

import java.io.IOException;
import org.progx.PointSet;
import org.progx.io.PointFile;
import org.progx.io.internal.result.Keywords;

/** The model classes, as they are typed. */
enum ModelName {
  LINE(Rows.POINTS2),
  CIRCLE(Rows.POINTS2),
  PLANE(Rows.POINTS3),
  SPHERE(Rows.POINTS3),
  CYLINDER(Rows.POINTS3),
  HOMOGRAPHY(Rows.MATCHES),
  FUNDAMENTAL(Rows.MATCHES),
  MOTION(Rows.TRACKS),
  VANISHING_POINT(Rows.SEGMENTS),
  POSE(Rows.CORRESPONDENCES);

  /** The kinds of input. */
  enum Rows {
    POINTS2("2D points"),
    POINTS3("3D points"),
    MATCHES("matches"),
    TRACKS("tracks"),
    SEGMENTS("segments"),
    CORRESPONDENCES("2D-3D correspondences");

    private final String words;

    Rows(String words) {
      this.words = words;
    }

    PointSet of(PointFile file) throws IOException {
      return switch (this) {
        case POINTS2 -> file.points2();
        case POINTS3 -> file.points3();
        case MATCHES -> file.matches();
        case TRACKS -> file.tracks();
        case SEGMENTS -> file.segments();
        case CORRESPONDENCES -> file.correspondences();
      };
    }

    @Override
    public String toString() {
      return words;
    }
  }

  private final Rows rows;

  ModelName(Rows rows) {
    this.rows = rows;
  }

  Rows rows() {
    return rows;
  }

  @Override
  public String toString() {
    return Keywords.of(this);
  }
}
