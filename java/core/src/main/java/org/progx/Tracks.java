package org.progx;

import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;

/**
 * Points tracked through two or more frames of a video, usually in pixels. A row is one track:
 * {@code x y} in the first frame, {@code x y} in the second, and so on, with NaN where the point is
 * not visible.
 */
public final class Tracks extends PointSet {
  private static final long serialVersionUID = 1;

  /** A motion spans three dimensions, so a track needs four to tell motions apart. */
  private static final int MIN_FRAMES = 2;

  /** Keeps the length of a row far from overflow. */
  private static final int MAX_FRAMES = 100_000;

  private Tracks(double[] coordinates, int frames) {
    super(coordinates, 2 * frames);
  }

  /** Copies tracks of 2 to 100,000 frames, one track after another. */
  public static Tracks of(double[] values, int frames) {
    return new Tracks(layout(frames).copy(values), frames);
  }

  /** Copies tracks of 2 to 100,000 frames, one track after another. */
  public static Tracks of(float[] values, int frames) {
    return new Tracks(layout(frames).copy(values), frames);
  }

  /** Copies one array per track. All have the same length, twice the number of frames. */
  public static Tracks of(double[][] rows) {
    int frames = rows.length == 0 || rows[0] == null ? MIN_FRAMES : (rows[0].length + 1) / 2;
    return new Tracks(layout(frames).copy(rows), frames);
  }

  /** Copies the remaining tracks, leaving the position of the buffer as it is. */
  public static Tracks of(DoubleBuffer values, int frames) {
    return new Tracks(layout(frames).copy(values), frames);
  }

  /** Copies the remaining tracks, leaving the position of the buffer as it is. */
  public static Tracks of(FloatBuffer values, int frames) {
    return new Tracks(layout(frames).copy(values), frames);
  }

  /** Returns the number of frames, which is half the dimension. */
  public int frames() {
    return dimension() / 2;
  }

  @Override
  public Tracks select(int... rows) {
    return new Tracks(gather(sharedCoordinates(), rows), frames());
  }

  private static RowLayout layout(int frames) {
    Require.between("frames", frames, MIN_FRAMES, MAX_FRAMES);
    return new RowLayout("Tracks", 2 * frames, "x, y in each of " + frames + " frames");
  }
}
