package org.progx.internal.kernels;

/** Writes a model's squared residuals. Coordinate c of point i is {@code columns[c][i]}. */
@FunctionalInterface
public interface ResidualKernel {
  void run(float[] parameters, float[][] columns, int first, int count, float[] squared);
}
