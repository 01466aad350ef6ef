package org.progx.internal.models.views;

import org.jspecify.annotations.Nullable;
import org.progx.internal.kernels.ResidualKernel;
import org.progx.internal.models.KernelClass;
import org.progx.internal.models.Model;
import org.progx.internal.models.algebra.Mat3;
import org.progx.internal.models.algebra.NormalEquations;
import org.progx.internal.scene.frames.MatchFrame;
import org.progx.internal.scene.frames.Normalization;

/**
 * What homographies and fundamental matrices share. A model is a matrix of unit norm, row by row.
 */
abstract class MatrixClass extends KernelClass {
  final Normalization first;
  final Normalization second;

  MatrixClass(Counts counts, MatchFrame frame, ResidualKernel kernel) {
    super(counts, kernel);
    first = frame.first();
    second = frame.second();
  }

  static @Nullable Model place(Mat3 matrix) {
    Mat3 unit = matrix.normalized();
    return unit.isFinite() ? Model.of(unit.entries()) : null;
  }

  /** Of unit norm, with the largest entry positive. */
  static double[] canonicalEntries(Mat3 matrix) {
    double[] entries = matrix.entries();
    return matrix
        .times(1 / entries[NormalEquations.largestEntry(entries, 0, 9)])
        .normalized()
        .entries();
  }
}
