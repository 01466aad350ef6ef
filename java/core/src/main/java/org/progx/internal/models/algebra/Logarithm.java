package org.progx.internal.models.algebra;

/** A logarithm that, unlike the library's, is the same to the bit on every platform and in C++. */
public final class Logarithm {
  public static final double LN2 = 0.6931471805599453;

  private static final long BITS_OF_ROOT_HALF = 0x3FE6A09E667F3BCDL;

  private Logarithm() {}

  /** The natural logarithm of a positive, normal number, within 1e-7. */
  public static double logarithm(double x) {
    long bits = Double.doubleToRawLongBits(x);
    long exponent = (bits - BITS_OF_ROOT_HALF) >> 52;
    double mantissa = Double.longBitsToDouble(bits - (exponent << 52));
    double t = (mantissa - 1) / (mantissa + 1);
    double t2 = t * t;
    return (double) exponent * LN2 + t * (2 + t2 * (2.0 / 3 + t2 * (2.0 / 5 + t2 * (2.0 / 7))));
  }
}
