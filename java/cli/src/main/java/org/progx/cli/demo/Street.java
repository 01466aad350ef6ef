package org.progx.cli.demo;

import org.progx.Points3;
import org.progx.Vector3;

/** A scan of traffic signs and their poles, after the paper's plane and cylinder experiment. */
final class Street {
  /** Metres, as a good laser scanner has. */
  private static final double NOISE = 0.005;

  /** Points on a square metre. */
  private static final double DENSITY = 900;

  private static final double LENGTH = 8;
  private static final double WIDTH = 3.6;
  private static final double HEIGHT = 3.6;

  private final Sketch sketch = new Sketch(NOISE);

  private Street() {}

  static DemoScene scene() {
    var street = new Street();
    street.road();
    street.triangularSign(street.pole(1.1, 1.5, 0.03, 2.7), 18, 1.0);
    street.board(street.pole(3.1, 1.5, 0.045, 3.1), -8, 1.5, 0.9);
    street.roundSign(street.pole(5.1, 1.5, 0.03, 2.6), -22, 0.42);
    street.board(street.pole(7, 1.5, 0.038, 3.2), 14, 0.95, 0.6);
    street.clutter();
    return street.sketch.finish(Points3::of);
  }

  private void road() {
    sketch.structure(
        (int) (DENSITY * LENGTH * WIDTH),
        () -> new double[] {sketch.between(0, LENGTH), sketch.between(0, WIDTH), 0});
  }

  private void clutter() {
    sketch.outliers(
        3000,
        () ->
            new double[] {
              sketch.between(0, LENGTH), sketch.between(0, WIDTH), sketch.between(0, HEIGHT)
            });
  }

  /** Returns where the top of its sign hangs. */
  private Vector3 pole(double x, double y, double radius, double height) {
    sketch.structure(
        (int) (DENSITY * 2 * Math.PI * radius * height),
        () -> {
          double angle = sketch.between(0, 2 * Math.PI);
          return new double[] {
            x + radius * StrictMath.cos(angle),
            y + radius * StrictMath.sin(angle),
            sketch.between(0, height)
          };
        });
    return new Vector3(x, y - radius - 0.08, height + 0.15);
  }

  /** Whether a sign has a point, given in shares of its bounding rectangle from the bottom left. */
  private interface Outline {
    boolean contains(double across, double up);
  }

  private void roundSign(Vector3 top, double degrees, double radius) {
    sign(top, degrees, 2 * radius, 2 * radius, (a, b) -> Math.hypot(a - 0.5, b - 0.5) <= 0.5);
  }

  private void triangularSign(Vector3 top, double degrees, double side) {
    sign(top, degrees, side, side * Math.sqrt(3) / 2, (a, b) -> 2 * Math.abs(a - 0.5) <= 1 - b);
  }

  private void board(Vector3 top, double degrees, double width, double height) {
    sign(top, degrees, width, height, (a, b) -> true);
  }

  private void sign(Vector3 top, double degrees, double width, double height, Outline outline) {
    var plate = new Box(top.x(), top.y(), degrees, new Vector3(width, 0, height));
    Face front = plate.faces().get(0);
    var lift = new Vector3(0, 0, top.z() - height);
    sketch.structure(
        (int) (DENSITY * width * height),
        () -> {
          double across = sketch.fraction();
          double up = sketch.fraction();
          return outline.contains(across, up)
              ? front.at(across, up).plus(lift).toArray()
              : new double[0];
        });
  }
}
