package org.progx.internal.models.algebra;

/** The linear combinations of two matrices. */
public final class Pencil {
  /** Newton's method takes about five steps; more only beside a repeated root. */
  private static final int MAX_NEWTON_STEPS = 40;

  /** A step of this share of the root leaves an error of about its square. */
  private static final double LAST_STEP = 1e-7;

  private static final long BITS_OF_ONE = 1023L << 52;

  private Pencil() {}

  /** Those whose determinant is zero: up to three. */
  public static Mat3[] singularCombinations(Mat3 a, Mat3 b) {
    boolean aLeads = Math.abs(a.determinant()) > Math.abs(b.determinant());
    Mat3 lead = aLeads ? a : b;
    Mat3 rest = aLeads ? b : a;
    double leading = lead.determinant();
    if (leading == 0) {
      return new Mat3[] {a, b};
    }
    double inverse = 1 / leading;
    double[] roots =
        cubicRoots(
            lead.cofactors().dot(rest) * inverse,
            rest.cofactors().dot(lead) * inverse,
            rest.determinant() * inverse);
    Mat3[] combinations = new Mat3[roots.length];
    for (int i = 0; i < roots.length; i++) {
      combinations[i] = lead.times(roots[i]).plus(rest);
    }
    return combinations;
  }

  /** The real roots of x^3 + a x^2 + b x + c. */
  private static double[] cubicRoots(double a, double b, double c) {
    double shift = a / 3;
    double p = b - a * shift;
    double q = (b - 2 * shift * shift) * shift - c;
    double first = (q < 0 ? -outerRoot(p, -q) : outerRoot(p, q)) - shift;
    // Dividing out a large root is accurate from the constant term up, a small one from the top.
    boolean large = Math.abs(first * first * first) > Math.abs(c);
    double product = large ? -c / first : b + (a + first) * first;
    double mean = (large ? (b - product) / first : -(a + first)) / 2;
    double discriminant = mean * mean - product;
    if (!(discriminant > 0)) {
      return new double[] {first};
    }
    double second = mean + Math.copySign(Math.sqrt(discriminant), mean);
    return new double[] {first, second, product / second};
  }

  /** The positive root of t^3 + p t = q, for q &ge; 0. Newton's method falls to it from above. */
  private static double outerRoot(double p, double q) {
    double cubeRoot = cubeRootBound(q);
    double t = p > 0 ? Math.min(cubeRoot, q / p) : Math.sqrt(cubeRoot * cubeRoot - p);
    for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
      double step = ((t * t + p) * t - q) / (3 * t * t + p);
      if (!(step > 0)) {
        break;
      }
      t -= step;
      if (step < LAST_STEP * t) {
        break;
      }
    }
    return t;
  }

  /** At most 6% too large: a third of the bits of a double is about a third of its logarithm. */
  private static double cubeRootBound(double x) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(x) / 3 + BITS_OF_ONE / 3 * 2);
  }
}
