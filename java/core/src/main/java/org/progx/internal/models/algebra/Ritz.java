package org.progx.internal.models.algebra;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The Rayleigh-Ritz step. */
public final class Ritz {
  private Ritz() {}

  /**
   * Turns orthonormal or zero axes, within their span, into the principal axes of the rows there,
   * widest first. Each keeps the sign of the old axis that it is most like.
   */
  public static double[][] ritzAxes(double[][] rows, double[][] axes) {
    int count = axes.length;
    double[][] scatter = new double[count][count];
    double[] along = new double[count];
    for (double[] row : rows) {
      for (int k = 0; k < count; k++) {
        along[k] = Vectors.dot(row, axes[k]);
      }
      for (int k = 0; k < count; k++) {
        Vectors.addScaled(along, along[k], scatter[k]);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(count, true, true);
    if (!solver.decompose(new DMatrixRMaj(scatter))) {
      return axes;
    }
    List<Integer> widestFirst =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -solver.getEigenvalue(k).real))
            .toList();
    double[][] turned = new double[count][axes[0].length];
    for (int k = 0; k < count; k++) {
      double[] vector = solver.getEigenVector(widestFirst.get(k)).data;
      double sign = vector[NormalEquations.largestEntry(vector, 0, count)] < 0 ? -1 : 1;
      for (int j = 0; j < count; j++) {
        Vectors.addScaled(axes[j], sign * vector[j], turned[k]);
      }
    }
    Vectors.orthonormalize(turned);
    return turned;
  }
}
