package org.progx.internal.kernels;

import static org.progx.internal.kernels.Kernels.FAR_SQUARED;
import static org.progx.internal.kernels.Kernels.TRACK_AXES;
import static org.progx.internal.kernels.Kernels.TRACK_DIRECTIONS;

import java.util.Arrays;

/**
 * Squared residuals, one kernel per model class; {@code residual_loops.h} lists their parameters.
 *
 * <p>HotSpot 17 vectorises a loop only if its constants are in locals and it has no more than about
 * fifteen operations. So a kernel is a few such passes, which is ten times as fast as one.
 */
public final class ResidualLoops {
  /** It keeps out NaN, and sends a point behind the camera far away. */
  private static final float LEAST_DIVISOR = 1e-20f;

  /** In floats. A thread keeps no longer array between calls. */
  private static final int MAX_KEPT_SCRATCH = 1 << 17;

  private static final ThreadLocal<float[]> SCRATCH = ThreadLocal.withInitial(() -> new float[0]);

  private ResidualLoops() {}

  public static void line(float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0], y = columns[1];
    float a = p[0], b = p[1], c = p[2];
    for (int i = first; i < first + count; i++) {
      float distance = a * x[i] + b * y[i] + c;
      squared[i] = Math.min(distance * distance, FAR_SQUARED);
    }
  }

  public static void circle(float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0], y = columns[1], outward = scratch(first + count);
    float a = p[0], b = p[1], c = p[2], d = p[3], e = p[4], f = p[5];
    for (int i = first; i < first + count; i++) {
      outward[i] = a * x[i] + b * y[i] + c;
    }
    for (int i = first; i < first + count; i++) {
      float sideways = d * x[i] + e * y[i] + f;
      squared[i] = sideways * sideways;
    }
    sidewaysToRim(outward, p[6], first, count, squared);
  }

  public static void plane(float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0], y = columns[1], z = columns[2];
    float a = p[0], b = p[1], c = p[2], d = p[3];
    for (int i = first; i < first + count; i++) {
      float distance = a * x[i] + b * y[i] + c * z[i] + d;
      squared[i] = Math.min(distance * distance, FAR_SQUARED);
    }
  }

  public static void sphere(float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0], y = columns[1], z = columns[2], offsets = scratch(first + count);
    float a = p[4], b = p[5], c = p[6], d = p[7];
    affine(p, 8, x, y, z, first, count, offsets);
    for (int i = first; i < first + count; i++) {
      float sideways = a * x[i] + b * y[i] + c * z[i] + d;
      squared[i] = sideways * sideways + offsets[i] * offsets[i];
    }
    affine(p, 0, x, y, z, first, count, offsets);
    sidewaysToRim(offsets, p[12], first, count, squared);
  }

  public static void cylinder(float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0], y = columns[1], z = columns[2], outward = scratch(first + count);
    float a = p[4], b = p[5], c = p[6], d = p[7];
    for (int i = first; i < first + count; i++) {
      float sideways = a * x[i] + b * y[i] + c * z[i] + d;
      squared[i] = sideways * sideways;
    }
    affine(p, 0, x, y, z, first, count, outward);
    sidewaysToRim(outward, p[8], first, count, squared);
  }

  public static void homography(
      float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0],
        y = columns[1],
        u = columns[2],
        v = columns[3],
        du = scratch(first + count);
    float a = p[0], b = p[1], c = p[2], d = p[3], e = p[4], f = p[5], g = p[6], h = p[7], k = p[8];
    for (int i = first; i < first + count; i++) {
      squared[i] = 1f / Math.max(g * x[i] + h * y[i] + k, LEAST_DIVISOR);
    }
    for (int i = first; i < first + count; i++) {
      du[i] = (a * x[i] + b * y[i] + c) * squared[i] - u[i];
    }
    for (int i = first; i < first + count; i++) {
      float dv = (d * x[i] + e * y[i] + f) * squared[i] - v[i];
      squared[i] = Math.min(du[i] * du[i] + dv * dv, FAR_SQUARED);
    }
  }

  public static void fundamental(
      float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0],
        y = columns[1],
        u = columns[2],
        v = columns[3],
        slope = scratch(first + count);
    float a = p[0], b = p[1], c = p[2], d = p[3], e = p[4], f = p[5], g = p[6], h = p[7], k = p[8];
    for (int i = first; i < first + count; i++) {
      float byU = a * x[i] + b * y[i] + c;
      slope[i] = byU * byU;
      squared[i] = byU * u[i];
    }
    for (int i = first; i < first + count; i++) {
      float byV = d * x[i] + e * y[i] + f;
      slope[i] += byV * byV;
      squared[i] += byV * v[i];
    }
    for (int i = first; i < first + count; i++) {
      float byX = a * u[i] + d * v[i] + g;
      slope[i] += byX * byX;
    }
    for (int i = first; i < first + count; i++) {
      float byY = b * u[i] + e * v[i] + h;
      slope[i] = Math.max(slope[i] + byY * byY, LEAST_DIVISOR);
    }
    for (int i = first; i < first + count; i++) {
      float error = squared[i] + (g * x[i] + h * y[i] + k);
      squared[i] = Math.min(error * error / slope[i], FAR_SQUARED);
    }
  }

  public static void vanishingPoint(
      float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] x = columns[0], y = columns[1], halfX = columns[2], halfY = columns[3];
    float a = p[0], b = p[1], w = p[2];
    for (int i = first; i < first + count; i++) {
      float dx = a - w * x[i];
      float dy = b - w * y[i];
      float area = halfX[i] * dy - halfY[i] * dx;
      squared[i] = Math.min(area * area / Math.max(dx * dx + dy * dy, LEAST_DIVISOR), FAR_SQUARED);
    }
  }

  public static void pose(float[] p, float[][] columns, int first, int count, float[] squared) {
    float[] u = columns[0], v = columns[1], x = columns[2], y = columns[3], z = columns[4];
    float[] du = scratch(first + count);
    float a = p[0], b = p[1], c = p[2], d = p[3], e = p[4], f = p[5], g = p[6], h = p[7];
    float k = p[8], l = p[9], m = p[10], n = p[11];
    for (int i = first; i < first + count; i++) {
      squared[i] = 1f / Math.max(k * x[i] + l * y[i] + m * z[i] + n, LEAST_DIVISOR);
    }
    for (int i = first; i < first + count; i++) {
      du[i] = (a * x[i] + b * y[i] + c * z[i] + d) * squared[i] - u[i];
    }
    for (int i = first; i < first + count; i++) {
      squared[i] = (e * x[i] + f * y[i] + g * z[i] + h) * squared[i] - v[i];
    }
    for (int i = first; i < first + count; i++) {
      squared[i] = Math.min(du[i] * du[i] + squared[i] * squared[i], FAR_SQUARED);
    }
  }

  public static void motion(float[] p, float[][] columns, int first, int count, float[] squared) {
    float[][] offsets = new float[TRACK_AXES][];
    for (int c = 0; c < TRACK_AXES; c++) {
      float[] offset = Arrays.copyOfRange(columns[c], first, first + count);
      float mean = p[c];
      for (int i = 0; i < count; i++) {
        offset[i] -= mean;
      }
      offsets[c] = offset;
    }
    float[] even = new float[count], odd = new float[count];
    for (int direction = TRACK_AXES;
        direction <= TRACK_DIRECTIONS * TRACK_AXES;
        direction += TRACK_AXES) {
      Arrays.fill(even, 0);
      Arrays.fill(odd, 0);
      for (int c = 0; c < TRACK_AXES; c++) {
        addScaled(offsets[c], p[direction + c], c % 2 == 0 ? even : odd);
      }
      addScaled(odd, 1, even);
      for (int c = 0; c < TRACK_AXES; c++) {
        addScaled(even, -p[direction + c], offsets[c]);
      }
    }
    float[] sum = Arrays.copyOfRange(columns[TRACK_AXES], first, first + count);
    for (int i = 0; i < count; i++) {
      sum[i] *= sum[i];
    }
    for (float[] offset : offsets) {
      for (int i = 0; i < count; i++) {
        sum[i] += offset[i] * offset[i];
      }
    }
    for (int i = 0; i < count; i++) {
      squared[first + i] = Math.min(sum[i], FAR_SQUARED);
    }
  }

  private static void addScaled(float[] from, float factor, float[] to) {
    for (int i = 0; i < to.length; i++) {
      to[i] += factor * from[i];
    }
  }

  private static void affine(
      float[] p, int row, float[] x, float[] y, float[] z, int first, int count, float[] values) {
    float a = p[row], b = p[row + 1], c = p[row + 2], d = p[row + 3];
    for (int i = first; i < first + count; i++) {
      values[i] = a * x[i] + b * y[i] + c * z[i] + d;
    }
  }

  /**
   * Turns squared sideways offsets into squared distances from a circle that touches the origin and
   * has its centre at (-radius, 0). The outward offsets are used up.
   */
  private static void sidewaysToRim(
      float[] outward, float radius, int first, int count, float[] squared) {
    float[] power = outward;
    for (int i = first; i < first + count; i++) {
      float fromCenter = outward[i] + radius;
      float sideways = squared[i];
      power[i] = outward[i] * (fromCenter + radius) + sideways;
      squared[i] = fromCenter * fromCenter + sideways;
    }
    for (int i = first; i < first + count; i++) {
      squared[i] = (float) Math.sqrt(squared[i]);
    }
    for (int i = first; i < first + count; i++) {
      float distance = power[i] / Math.max(squared[i] + radius, LEAST_DIVISOR);
      squared[i] = Math.min(distance * distance, FAR_SQUARED);
    }
  }

  private static float[] scratch(int length) {
    float[] kept = SCRATCH.get();
    if (kept.length >= length) {
      return kept;
    }
    if (length > MAX_KEPT_SCRATCH) {
      return new float[length];
    }
    float[] grown = new float[Math.min(2 * length, MAX_KEPT_SCRATCH)];
    SCRATCH.set(grown);
    return grown;
  }
}
