package org.progx.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.progx.Plane;
import org.progx.Vector3;

/**
 * Chooses where to see a cloud from. A scan in its sensor's frame is seen from near the sensor,
 * which is the only side that it has. Any other cloud is taken to have z up, and is seen from the
 * side that shows most of every instance.
 */
final class Viewpoint {
  /** Tangent of the angle off the z axis within which a depth camera's points lie. */
  private static final double MAX_SENSOR_SLOPE = 1.2;

  /** Tangent of the least angle that a sensor's points reach. Terrain high above 0 stays within. */
  private static final double MIN_SENSOR_SLOPE = 0.15;

  /** Share of the points that must lie in a sensor's view. */
  private static final double SENSOR_SHARE = 0.98;

  /** Cosine of the largest tilt of a sensor at which a plane is still taken for the level. */
  private static final double MIN_LEVEL_COSINE = 0.6;

  /** Radians to the side of the sensor: enough to show depth, without opening wide shadows. */
  private static final double SENSOR_OFFSET = Math.toRadians(14);

  private static final double[] ELEVATION_DEGREES = {22, 36};

  /** Views around the cloud. They miss the axes, along which walls are seen edge on. */
  private static final int AZIMUTHS = 12;

  /** Cells across the picture in which views are compared, and points that are enough for them. */
  private static final int CELLS = 64;

  private static final int POINTS_PER_INSTANCE = 3000;

  /** Favours the usual view, with x to the right: the opposite one must show 25% more to win. */
  private static final double FRONT_BONUS = 0.11;

  private static final Vector3 Z = new Vector3(0, 0, 1);

  private record Candidate(Camera camera, double merit) {}

  private Viewpoint() {}

  static Camera choose(Cloud cloud) {
    return isInSensorFrame(cloud) ? nearSensor(cloud) : mostRevealing(cloud);
  }

  private static boolean isInSensorFrame(Cloud cloud) {
    double ahead = Math.signum(cloud.center().z());
    double[] slopes =
        IntStream.rangeClosed(0, cloud.instanceCount())
            .boxed()
            .flatMap(label -> cloud.points(label).stream())
            .mapToDouble(
                p -> Math.max(Math.abs(p.x()), Math.abs(p.y())) / Math.max(0, ahead * p.z()))
            .sorted()
            .toArray();
    if (slopes.length == 0) {
      return false;
    }
    double reach = slopes[(int) (SENSOR_SHARE * slopes.length)];
    return reach >= MIN_SENSOR_SLOPE && reach <= MAX_SENSOR_SLOPE;
  }

  /** Sensors that look along +z have y down, as OpenCV does; along -z, y up, as OpenGL does. */
  private static Camera nearSensor(Cloud cloud) {
    Vector3 toSensor = cloud.center().times(-1).normalized();
    Vector3 up = level(cloud, new Vector3(0, -Math.signum(cloud.center().z()), 0));
    Vector3 side = up.cross(toSensor).times(Math.tan(SENSOR_OFFSET));
    return new Camera(cloud, toSensor.plus(side), up);
  }

  /** The normal of the largest plane that could be a floor or a table, or else the sensor's up. */
  private static Vector3 level(Cloud cloud, Vector3 sensorUp) {
    for (int label = 1; label <= cloud.instanceCount(); label++) {
      if (cloud.model(label) instanceof Plane plane) {
        double cosine = plane.normal().dot(sensorUp);
        Vector3 up = plane.normal().times(Math.signum(cosine));
        if (Math.abs(cosine) >= MIN_LEVEL_COSINE && up.cross(cloud.center()).length() > 0) {
          return up;
        }
      }
    }
    return sensorUp;
  }

  private static Camera mostRevealing(Cloud cloud) {
    List<Candidate> candidates = new ArrayList<>();
    for (double elevation : ELEVATION_DEGREES) {
      for (int i = 0; i < AZIMUTHS; i++) {
        double azimuth = 2 * Math.PI * (i + 0.5) / AZIMUTHS;
        double rise = Math.tan(Math.toRadians(elevation));
        var camera = new Camera(cloud, new Vector3(Math.sin(azimuth), -Math.cos(azimuth), rise), Z);
        candidates.add(
            new Candidate(camera, merit(cloud, camera) + FRONT_BONUS * Math.cos(azimuth)));
      }
    }
    return Collections.max(candidates, Comparator.comparing(Candidate::merit)).camera;
  }

  /**
   * The mean logarithm of the visible areas: hiding a small instance costs as much as a large one.
   */
  private static double merit(Cloud cloud, Camera camera) {
    var image = new DepthImage(CELLS, CELLS);
    for (int label = 1; label <= cloud.instanceCount(); label++) {
      List<Vector3> points = cloud.points(label);
      int count = Math.min(POINTS_PER_INSTANCE, points.size());
      for (long i = 0; i < count; i++) {
        Vector3 p = camera.project(points.get((int) (i * points.size() / count)));
        image.splat(
            new Vector3((p.x() + 1) * CELLS / 2, (p.y() + 1) * CELLS / 2, p.z()), 0.75, label);
      }
    }
    int[] areas = new int[cloud.instanceCount() + 1];
    for (int label : image.values()) {
      areas[label]++;
    }
    return Arrays.stream(areas).skip(1).mapToDouble(Math::log1p).average().orElse(0);
  }
}
