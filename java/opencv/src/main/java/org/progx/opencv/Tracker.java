package org.progx.opencv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfFloat;
import org.opencv.core.MatOfPoint;
import org.opencv.core.MatOfPoint2f;
import org.opencv.core.Point;
import org.opencv.core.Rect;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;
import org.opencv.video.Video;
import org.progx.Tracks;

/** Follows Shi-Tomasi corners through frames by pyramidal Lucas-Kanade optical flow. */
final class Tracker implements AutoCloseable {
  /** Pixels. Larger frames are reduced to this, and all the lengths below are taken after that. */
  private static final int MAX_SIDE = 960;

  private static final int MAX_LIVE_TRACKS = 1000;

  /** Share of the strongest corner's response that a corner needs. */
  private static final double CORNER_QUALITY = 0.01;

  /** Share of the diagonal between corners, so that a full frame holds about the most allowed. */
  private static final double CORNER_SPACING = 0.016;

  /** Frames between searches for corners in what has come into view. */
  private static final int DETECTION_PERIOD = 5;

  /** Pixels. A small window seldom straddles two motions. */
  private static final Size WINDOW = new Size(13, 13);

  /** With the window above, follows steps of up to about 50 pixels. */
  private static final int PYRAMID_LEVELS = 3;

  /** Pixels by which following a corner forward and then back may miss (Kalal et al. 2010). */
  private static final double MAX_ROUND_TRIP = 0.5;

  /** Mean change of grey level in the window, of 255, beyond which a corner counts as covered. */
  private static final double MAX_APPEARANCE_CHANGE = 12;

  /** Share of the frames that a track must last. Shorter ones fit any motion. */
  private static final double MIN_DURATION = 0.5;

  private final List<Track> tracks = new ArrayList<>();
  private List<Track> live = new ArrayList<>();
  private @Nullable GrayImage latest;
  private int frames;

  private record Track(int firstFrame, List<Point> positions) {
    Point last() {
      return positions.get(positions.size() - 1);
    }
  }

  /** Where each corner went, and by how much its window changed: infinity if it was lost. */
  private record Flow(List<Point> positions, List<Float> changes) {}

  /**
   * Takes the next frame.
   *
   * @throws IllegalArgumentException if its size differs from that of the others
   */
  void add(Mat frame) {
    if (latest != null && !latest.original().equals(frame.size())) {
      throw new IllegalArgumentException(
          "all frames must have one size, but %s follows %s"
              .formatted(frame.size(), latest.original()));
    }
    GrayImage next = GrayImage.of(frame, MAX_SIDE);
    if (latest != null && !live.isEmpty()) {
      follow(latest.pixels(), next.pixels());
    }
    close();
    latest = next;
    if (frames % DETECTION_PERIOD == 0 && live.size() < MAX_LIVE_TRACKS) {
      startTracks(next.pixels());
    }
    frames++;
  }

  /**
   * The tracks that lasted, in the pixels of the frames as they were given.
   *
   * @throws IllegalArgumentException if there were fewer than two frames
   */
  Tracks result() {
    if (latest == null || frames < 2) {
      throw new IllegalArgumentException("tracking needs at least 2 frames, but found " + frames);
    }
    double minFrames = Math.max(2, MIN_DURATION * frames);
    List<Track> kept = tracks.stream().filter(t -> t.positions.size() >= minFrames).toList();
    double[] coordinates = new double[kept.size() * 2 * frames];
    Arrays.fill(coordinates, Double.NaN);
    for (int row = 0; row < kept.size(); row++) {
      int at = 2 * (row * frames + kept.get(row).firstFrame);
      for (Point position : kept.get(row).positions) {
        coordinates[at++] = latest.originalX(position.x);
        coordinates[at++] = latest.originalY(position.y);
      }
    }
    return Tracks.of(coordinates, frames);
  }

  @Override
  public void close() {
    if (latest != null) {
      latest.close();
    }
  }

  private void follow(Mat from, Mat to) {
    Flow forward = flow(from, to, live.stream().map(Track::last).toList());
    Flow back = flow(to, from, forward.positions);
    var bounds = new Rect(0, 0, to.cols() - 1, to.rows() - 1);
    List<Track> survivors = new ArrayList<>();
    for (int i = 0; i < live.size(); i++) {
      Track track = live.get(i);
      Point returned = back.positions.get(i);
      double miss = Math.hypot(returned.x - track.last().x, returned.y - track.last().y);
      double change = Math.max(forward.changes.get(i), back.changes.get(i));
      Point position = forward.positions.get(i);
      if (miss <= MAX_ROUND_TRIP && change <= MAX_APPEARANCE_CHANGE && bounds.contains(position)) {
        track.positions.add(position);
        survivors.add(track);
      }
    }
    live = survivors;
  }

  private static Flow flow(Mat from, Mat to, List<Point> corners) {
    try (var scope = new MatScope()) {
      var start = scope.own(new MatOfPoint2f(corners.toArray(Point[]::new)));
      var end = scope.own(new MatOfPoint2f());
      var found = scope.own(new MatOfByte());
      var changes = scope.own(new MatOfFloat());
      Video.calcOpticalFlowPyrLK(from, to, start, end, found, changes, WINDOW, PYRAMID_LEVELS);
      Mat lost = scope.empty();
      Imgproc.threshold(found, lost, 0, 1, Imgproc.THRESH_BINARY_INV);
      changes.setTo(Scalar.all(Double.POSITIVE_INFINITY), lost);
      return new Flow(end.toList(), changes.toList());
    }
  }

  private void startTracks(Mat frame) {
    double spacing = CORNER_SPACING * Math.hypot(frame.cols(), frame.rows());
    try (var scope = new MatScope()) {
      Mat vacant = scope.own(new Mat(frame.size(), CvType.CV_8U, Scalar.all(1)));
      for (Track track : live) {
        Imgproc.circle(vacant, track.last(), (int) spacing, Scalar.all(0), Imgproc.FILLED);
      }
      var corners = scope.own(new MatOfPoint());
      int wanted = MAX_LIVE_TRACKS - live.size();
      Imgproc.goodFeaturesToTrack(frame, corners, wanted, CORNER_QUALITY, spacing, vacant);
      for (Point corner : corners.toArray()) {
        var track = new Track(frames, new ArrayList<>(List.of(corner)));
        tracks.add(track);
        live.add(track);
      }
    }
  }
}
