package org.progx.crosscheck.scenes;

import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.progx.Correspondences;
import org.progx.Fundamental;
import org.progx.Homography;
import org.progx.Matches;
import org.progx.Model;
import org.progx.ModelClass;
import org.progx.Models;
import org.progx.Motion;
import org.progx.PointSet;
import org.progx.Points2;
import org.progx.Points3;
import org.progx.Pose;
import org.progx.Segments;
import org.progx.Shape2;
import org.progx.Shape3;
import org.progx.Tracks;
import org.progx.VanishingPoint;
import org.progx.Vector2;
import org.progx.Vector3;

/** Each built-in model class, with what a test needs to make and check its scenes. */
@SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
public enum Kind {
  LINE(Models.line(), Points2::of, 2, 2, Shapes::line),
  CIRCLE(Models.circle(), Points2::of, 2, 3, Shapes::circle),
  PLANE(Models.plane(), Points3::of, 3, 3, Shapes::plane),
  SPHERE(Models.sphere(), Points3::of, 3, 4, Shapes::sphere),
  CYLINDER(Models.cylinder(), Points3::of, 3, 5, Shapes::cylinder),
  HOMOGRAPHY(Models.homography(), Matches::of, 4, 4, Views::wall),
  FUNDAMENTAL(Models.fundamental(), Matches::of, 4, 7, Views::body),
  MOTION(Models.motion(), Tracks::of, 2 * Views.FRAMES, 4, Views::trackedBody),
  VANISHING_POINT(Models.vanishingPoint(), Segments::of, 4, 2, Views::pencil),
  POSE(Models.pose(Views.CAMERA), Correspondences::of, 5, 3, Views::posedBody);

  private final ModelClass<?, ? extends Model> modelClass;
  private final Function<double[][], PointSet> factory;
  private final int dimension;
  private final int determiningRows;
  private final BiFunction<Integer, Random, Structure> structures;

  Kind(
      ModelClass<?, ? extends Model> modelClass,
      Function<double[][], PointSet> factory,
      int dimension,
      int determiningRows,
      BiFunction<Integer, Random, Structure> structures) {
    this.modelClass = modelClass;
    this.factory = factory;
    this.dimension = dimension;
    this.determiningRows = determiningRows;
    this.structures = structures;
  }

  @SuppressWarnings("unchecked") // A kind's scenes make the points that its class takes.
  public ModelClass<PointSet, Model> modelClass() {
    return (ModelClass<PointSet, Model>) modelClass;
  }

  /** The fewest rows that determine a model. */
  public int determiningRows() {
    return determiningRows;
  }

  /** The usual standard deviation of a coordinate: a centimetre in ten metres, or half a pixel. */
  public double noise() {
    return isShape() ? 0.01 : 0.5;
  }

  /** Three structures with the usual noise, and a fifth of the rows clutter. */
  public Scene scene(long seed) {
    return scene(seed, noise());
  }

  public Scene scene(long seed, double noise) {
    Random random = new Random(seed);
    int rows = dimension == 3 ? 240 : 80;
    Scene scene = Scene.empty(this, seed, noise);
    for (int k = 0; k < 3; k++) {
      scene = scene.with(structures.apply(k, random), rows);
    }
    return scene.withClutter(rows * 3 / 4);
  }

  /** The residual that the documentation promises, computed from the public record. */
  public static double residual(Model model, double[] row) {
    if (model instanceof Shape2 curve) {
      return curve.distance(row[0], row[1]);
    } else if (model instanceof Shape3 surface) {
      return surface.distance(row[0], row[1], row[2]);
    } else if (model instanceof Homography homography) {
      return homography.distance(row[0], row[1], row[2], row[3]);
    } else if (model instanceof Fundamental fundamental) {
      return fundamental.distance(row[0], row[1], row[2], row[3]);
    } else if (model instanceof VanishingPoint point) {
      return point.distance(row[0], row[1], row[2], row[3]);
    } else if (model instanceof Motion motion) {
      return motion.distance(row);
    }
    Vector3 seen = ((Pose) model).transform(new Vector3(row[2], row[3], row[4]));
    return Views.CAMERA.project(seen).minus(new Vector2(row[0], row[1])).length();
  }

  PointSet points(double[][] rows) {
    return factory.apply(rows);
  }

  /** The leading columns that a sensor measures. The object points of a pose are exact. */
  int measuredColumns() {
    return this == POSE ? 2 : dimension;
  }

  double[] clutter(Random random) {
    return switch (this) {
      case VANISHING_POINT -> Views.straySegment(random);
      case POSE -> Views.strayCorrespondence(random);
      default -> random.doubles(dimension, 0, isShape() ? Shapes.SIDE : Views.SIDE).toArray();
    };
  }

  private boolean isShape() {
    return dimension <= 3;
  }
}
