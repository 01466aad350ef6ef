package org.progx.cli.demo;

import org.progx.Points2;
import org.progx.Vector2;

/** Two wheels and the tubes of a frame, among clutter. */
final class Bicycle {
  /** Metres. */
  private static final double NOISE = 0.004;

  private static final double POINTS_PER_METER = 170;
  private static final double WHEEL_RADIUS = 0.34;

  private static final Vector2 REAR_HUB = new Vector2(0, WHEEL_RADIUS);
  private static final Vector2 FRONT_HUB = new Vector2(1.08, WHEEL_RADIUS);
  private static final Vector2 CRANK = new Vector2(0.45, 0.28);
  private static final Vector2 SEAT_LUG = new Vector2(0.3, 0.8);
  private static final Vector2 SADDLE = new Vector2(0.248, 0.98);
  private static final Vector2 HEAD = new Vector2(0.9, 0.8);
  private static final Vector2 HANDLEBAR = new Vector2(0.81, 1.03);

  private final Sketch sketch = new Sketch(NOISE);

  private Bicycle() {}

  static DemoScene scene() {
    return new Bicycle().draw();
  }

  private DemoScene draw() {
    wheel(REAR_HUB);
    wheel(FRONT_HUB);
    tube(REAR_HUB, CRANK);
    tube(REAR_HUB, SEAT_LUG);
    tube(CRANK, SADDLE);
    tube(CRANK, HEAD);
    tube(SEAT_LUG, HEAD);
    tube(FRONT_HUB, HANDLEBAR);
    sketch.outliers(
        600, () -> new double[] {sketch.between(-0.45, 1.55), sketch.between(-0.1, 1.1)});
    return sketch.finish(Points2::of);
  }

  private void wheel(Vector2 hub) {
    sketch.structure(
        (int) (POINTS_PER_METER * 2 * Math.PI * WHEEL_RADIUS),
        () -> {
          double angle = sketch.between(0, 2 * Math.PI);
          var spoke = new Vector2(StrictMath.cos(angle), StrictMath.sin(angle));
          return hub.plus(spoke.times(WHEEL_RADIUS)).toArray();
        });
  }

  private void tube(Vector2 from, Vector2 to) {
    Vector2 along = to.minus(from);
    sketch.structure(
        (int) (POINTS_PER_METER * along.length()),
        () -> from.plus(along.times(sketch.fraction())).toArray());
  }
}
