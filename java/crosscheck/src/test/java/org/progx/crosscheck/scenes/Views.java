package org.progx.crosscheck.scenes;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.progx.Homography;
import org.progx.Intrinsics;
import org.progx.Matrix3;
import org.progx.Pose;
import org.progx.Vector2;
import org.progx.Vector3;

/** Objects side by side before a camera, whose square image has {@link #SIDE} pixels a side. */
public final class Views {
  static final double SIDE = 640;
  static final Intrinsics CAMERA = new Intrinsics(600, 600, SIDE / 2, SIDE / 2);
  static final int FRAMES = 10;

  private static final Vector3[] PLACES = {
    new Vector3(-1.6, -1.3, 6), new Vector3(1.6, -1, 6.5), new Vector3(0, 1.6, 6)
  };

  /** The last is at infinity. */
  private static final Vector3[] VANISHING_POINTS = {
    new Vector3(-400, 300, 1), new Vector3(1100, 250, 1), new Vector3(0, 1, 0)
  };

  private Views() {}

  /** Matches from a square of the first image. */
  public static Structure mapped(Homography homography, double from, double to) {
    return random -> {
      Vector2 first = new Vector2(random.nextDouble(from, to), random.nextDouble(from, to));
      return join(first, homography.map(first.x(), first.y()));
    };
  }

  static Structure wall(int k, Random random) {
    Vector3 normal = new Vector3(0, 0, 2).plus(Shapes.direction(random));
    return seenTwice(Shapes.plane(new Vector3(0, 0, 0), normal, 2), k, random);
  }

  static Structure body(int k, Random random) {
    return seenTwice(r -> inBox(r).toArray(), k, random);
  }

  /** Tracks under an affine camera. */
  static Structure trackedBody(int k, Random random) {
    Vector3 axis = Shapes.direction(random);
    Vector3 velocity = stepOf(k, random).times(0.2);
    return r -> {
      Vector3 point = inBox(r);
      double[] track = new double[2 * FRAMES];
      for (int frame = 0; frame < FRAMES; frame++) {
        Vector3 moved =
            Shapes.rotation(axis, 0.06 * frame)
                .times(point)
                .plus(PLACES[k])
                .plus(velocity.times(frame));
        track[2 * frame] = SIDE / 2 + 80 * moved.x();
        track[2 * frame + 1] = SIDE / 2 + 80 * moved.y();
      }
      return track;
    };
  }

  static Structure pencil(int k, Random random) {
    Vector3 point = VANISHING_POINTS[k].plus(new Vector3(0, random.nextDouble(50), 0));
    return r -> {
      Vector2 middle = pixel(r);
      return segment(
          middle, new Vector2(point.x(), point.y()).minus(middle.times(point.z())).normalized(), r);
    };
  }

  static double[] straySegment(Random random) {
    return segment(pixel(random), Shapes.heading(random), random);
  }

  static Structure posedBody(int k, Random random) {
    Pose pose =
        new Pose(Shapes.rotation(Shapes.direction(random), random.nextDouble(Math.PI)), PLACES[k]);
    return r -> {
      Vector3 point = inBox(r);
      return correspondence(CAMERA.project(pose.transform(point)), point);
    };
  }

  static double[] strayCorrespondence(Random random) {
    return correspondence(pixel(random), inBox(random));
  }

  private static Structure seenTwice(Structure object, int k, Random random) {
    Matrix3 turn = Shapes.rotation(Shapes.direction(random), 0.3);
    Pose second = new Pose(turn, PLACES[k].plus(stepOf(k, random)));
    return r -> {
      double[] xyz = object.sample(r);
      Vector3 point = new Vector3(xyz[0], xyz[1], xyz[2]);
      return join(CAMERA.project(point.plus(PLACES[k])), CAMERA.project(second.transform(point)));
    };
  }

  /** Objects move a third of a turn apart, so that no two move alike. */
  private static Vector3 stepOf(int k, Random random) {
    double heading = 2 * Math.PI * k / 3 + random.nextDouble(0.5);
    return new Vector3(Math.cos(heading), Math.sin(heading), random.nextDouble(-1, 1)).times(0.5);
  }

  private static Vector3 inBox(Random random) {
    return new Vector3(
        random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
  }

  private static Vector2 pixel(Random random) {
    return new Vector2(random.nextDouble(SIDE), random.nextDouble(SIDE));
  }

  private static double[] segment(Vector2 middle, Vector2 direction, Random random) {
    Vector2 half = direction.times(random.nextDouble(20, 60));
    return join(middle.minus(half), middle.plus(half));
  }

  private static double[] correspondence(Vector2 pixel, Vector3 point) {
    return DoubleStream.concat(DoubleStream.of(pixel.toArray()), DoubleStream.of(point.toArray()))
        .toArray();
  }

  private static double[] join(Vector2 first, Vector2 second) {
    return new double[] {first.x(), first.y(), second.x(), second.y()};
  }
}
