package org.progx.internal.kernels;

/** One of {@link ResidualLoops}. Coordinate c of point i is {@code columns[c][i]}. */
@FunctionalInterface
public interface ResidualKernel {
  void run(float[] parameters, float[][] columns, int first, int count, float[] squared);
}
