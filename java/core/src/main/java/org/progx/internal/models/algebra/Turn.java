package org.progx.internal.models.algebra;

/** An angle that, unlike atan2, is the same to the bit on every platform and in C++. */
public final class Turn {
  public static final double RADIANS_PER_TURN = 6.283185307179586;

  private Turn() {}

  /** The direction of (x, y) in turns from the x axis, from 0 to 1, within 2e-4. */
  public static double turnOf(double x, double y) {
    double across = Math.abs(x);
    double up = Math.abs(y);
    double t = across + up > 0 ? Math.min(across, up) / Math.max(across, up) : 0;
    double t2 = t * t;
    // A Pade approximant of the arc tangent, scaled so that the octants meet.
    double octant = t * (105 + 55 * t2) * 204 / ((105 + t2 * (90 + 9 * t2)) * 1280);
    double quadrant = up > across ? 0.25 - octant : octant;
    double half = x < 0 ? 0.5 - quadrant : quadrant;
    return y < 0 ? 1 - half : half;
  }
}
