package org.progx.internal.scene.frames;

import java.util.Arrays;
import org.progx.Correspondences;
import org.progx.Matches;
import org.progx.PointSet;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.Segments;
import org.progx.Tracks;
import org.progx.internal.engine.Input;

/** What an input row holds. */
public enum Layout {
  POINTS2(Points2.class, "2D points"),
  POINTS3(Points3.class, "3D points"),
  MATCHES(Matches.class, "matches"),
  TRACKS(Tracks.class, "tracks"),
  SEGMENTS(Segments.class, "segments"),
  CORRESPONDENCES(Correspondences.class, "2D-3D correspondences");

  private final Class<? extends PointSet> input;
  private final String words;

  Layout(Class<? extends PointSet> input, String words) {
    this.input = input;
    this.words = words;
  }

  public static Layout of(PointSet points) {
    return Arrays.stream(values())
        .filter(layout -> layout.input.isInstance(points))
        .findAny()
        .orElseThrow();
  }

  public Class<? extends PointSet> input() {
    return input;
  }

  public boolean hasDimension(int dimension) {
    return switch (this) {
      case POINTS2 -> dimension == 2;
      case POINTS3 -> dimension == 3;
      case MATCHES, SEGMENTS -> dimension == 4;
      case TRACKS -> dimension >= 4 && dimension % 2 == 0;
      case CORRESPONDENCES -> dimension == 5;
    };
  }

  /** Whether NaN marks a gap in a row, and not a row to skip. */
  public boolean hasGaps() {
    return this == TRACKS;
  }

  /** Whether a row is a point of the space in which the models lie. */
  public boolean isSpatial() {
    return this == POINTS2 || this == POINTS3;
  }

  /**
   * Measures a frame on one or more usable, distinct input rows, in random order. A few stray rows
   * among them do not move it.
   *
   * @param displacementWeight of a match's displacement beside its place, when neighbours are
   *     sought
   */
  public Frame makeFrame(Input sample, double displacementWeight) {
    return switch (this) {
      case POINTS2, POINTS3 -> PointFrame.of(sample);
      case MATCHES -> MatchFrame.of(sample, displacementWeight);
      case TRACKS -> new TrackFrame(sample);
      case SEGMENTS -> SegmentFrame.of(sample);
      case CORRESPONDENCES -> CorrespondenceFrame.of(sample);
    };
  }

  @Override
  public String toString() {
    return words;
  }
}
