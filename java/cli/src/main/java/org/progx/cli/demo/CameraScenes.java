package org.progx.cli.demo;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.progx.Correspondences;
import org.progx.Intrinsics;
import org.progx.Matches;
import org.progx.Tracks;
import org.progx.Vector2;
import org.progx.Vector3;

/** Boxes in front of a camera: the scenes whose data is in pixels. */
final class CameraScenes {
  static final Intrinsics LENS = Shot.lens(800);

  private static final int FRAMES = 20;
  private static final double[] UNSEEN = {};
  private static final Vector2 GAP = new Vector2(Double.NaN, Double.NaN);
  private static final Vector3 ORIGIN = new Vector3(0, 0, 0);

  private final Sketch sketch = new Sketch(Shot.NOISE);

  /** Matches between two views of a building: two walls and the roof. */
  DemoScene building() {
    var house = new Box(0, 0, 0, new Vector3(12, 9, 7));
    var target = new Vector3(0, 0, 2);
    var first = new Shot(LENS, new Vector3(11, -16, 13), target, List.of(house));
    var second = new Shot(LENS, new Vector3(15, -12, 15), target, List.of(house));
    for (Face face : house.faces()) {
      if (first.sees(face.at(0.5, 0.5))) {
        sketch.structure(
            (int) (1.5 * face.u().length() * face.v().length()),
            () -> {
              Vector3 point = face.at(sketch.fraction(), sketch.fraction());
              return match(first, point, second, point);
            });
      }
    }
    return finishMatches(first, second);
  }

  /** Matches between two photographs of boxes, each of which was moved in between. */
  DemoScene boxes() {
    List<Box> before =
        List.of(
            new Box(0.1, 1.5, 30, new Vector3(1.7, 1.3, 1.3)),
            new Box(-1.5, -0.7, 50, new Vector3(1.2, 1.0, 1.0)),
            new Box(1.3, -0.9, -35, new Vector3(1.1, 1.1, 0.8)));
    List<Box> after =
        List.of(
            before.get(0).driven(-0.6, 22),
            before.get(1).driven(-0.4, -25),
            before.get(2).driven(0.3, -20));
    var first = new Shot(LENS, new Vector3(0, -4.9, 4.2), ORIGIN, before);
    var second = new Shot(LENS, new Vector3(0.3, -5.2, 3.9), ORIGIN, after);
    for (int i = 0; i < before.size(); i++) {
      Box from = before.get(i);
      Box to = after.get(i);
      sketch.structure(
          200,
          () -> {
            Vector3 own = from.sample(sketch);
            return match(first, from.place(own), second, to.place(own));
          });
    }
    return finishMatches(first, second);
  }

  /** Tracks on three vehicles at a junction, seen from afar, and tracks that wander off. */
  DemoScene traffic() {
    List<List<Box>> moments = IntStream.range(0, FRAMES).mapToObj(CameraScenes::vehicles).toList();
    List<Shot> shots =
        moments.stream()
            .map(boxes -> new Shot(Shot.lens(3200), new Vector3(0, -70, 55), ORIGIN, boxes))
            .toList();
    for (int i = 0; i < moments.get(0).size(); i++) {
      int vehicle = i;
      sketch.structure(150, () -> track(shots, moments.stream().map(m -> m.get(vehicle)).toList()));
    }
    sketch.outliers(12, this::wanderingTrack);
    return sketch.finish(Tracks::of, shots.get(0).image());
  }

  /** Correspondences between an image of three equal crates and the model of one. */
  DemoScene crates() {
    var size = new Vector3(1.2, 0.8, 0.7);
    List<Box> crates =
        List.of(
            new Box(0.1, 1.2, 20, size),
            new Box(-1.1, -0.4, 65, size),
            new Box(0.9, -0.7, -30, size));
    var shot = new Shot(LENS, new Vector3(0, -3.9, 3.2), ORIGIN, crates);
    for (Box crate : crates) {
      sketch.structure(
          200,
          () -> {
            Vector3 own = crate.sample(sketch);
            Vector3 point = crate.place(own);
            return shot.sees(point) ? correspondence(shot.project(point), own) : UNSEEN;
          });
    }
    sketch.outliers(250, () -> correspondence(Shot.anyPixel(sketch), crates.get(0).sample(sketch)));
    return sketch.finish(Correspondences::of, shot.image());
  }

  private DemoScene finishMatches(Shot first, Shot second) {
    sketch.outliers(200, () -> Shot.row(List.of(Shot.anyPixel(sketch), Shot.anyPixel(sketch))));
    return sketch.finish(Matches::of, first.image(), second.image());
  }

  private static double[] match(Shot first, Vector3 from, Shot second, Vector3 to) {
    boolean seen = first.sees(from) && second.sees(to);
    return seen ? Shot.row(List.of(first.project(from), second.project(to))) : UNSEEN;
  }

  private static List<Box> vehicles(int frame) {
    double time = frame / (FRAMES - 1.0);
    return List.of(
        new Box(3.5, 6, 195, new Vector3(8, 2.5, 3)).driven(3 * time * (1 + time), -16 * time),
        new Box(-7, -3, 20, new Vector3(4.4, 1.9, 1.6)).driven(4 * time, 45 * time),
        new Box(6, -5, 150, new Vector3(5, 2.1, 2.3))
            .driven(3 * time * (2 - time), 40 * time * time));
  }

  private double[] track(List<Shot> shots, List<Box> moments) {
    Vector3 own = moments.get(0).sample(sketch);
    List<Vector2> positions =
        IntStream.range(0, FRAMES)
            .mapToObj(
                frame -> {
                  Vector3 point = moments.get(frame).place(own);
                  return shots.get(frame).sees(point) ? shots.get(frame).project(point) : GAP;
                })
            .toList();
    return positions.get(0).equals(GAP) || positions.get(FRAMES / 2).equals(GAP)
        ? UNSEEN
        : Shot.row(positions);
  }

  private double[] wanderingTrack() {
    Vector2[] positions = new Vector2[FRAMES];
    positions[0] = Shot.anyPixel(sketch);
    var velocity = new Vector2(0, 0);
    for (int frame = 1; frame < FRAMES; frame++) {
      var push = new Vector2(sketch.between(-14, 14), sketch.between(-14, 14));
      velocity = velocity.times(0.7).plus(push);
      positions[frame] = positions[frame - 1].plus(velocity);
    }
    return Shot.row(List.of(positions));
  }

  /** The object is in millimetres, so that the noise suits it too. */
  private static double[] correspondence(Vector2 pixel, Vector3 meters) {
    return DoubleStream.concat(
            Arrays.stream(pixel.toArray()), Arrays.stream(meters.times(1000).toArray()))
        .toArray();
  }
}
