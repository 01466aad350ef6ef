package org.progx.internal.models.algebra;

/** One Gauss-Newton step. */
public final class NormalEquations {
  /** As a share of the diagonal entry. A smaller pivot is mostly the rounding of the sums. */
  private static final double LEAST_PIVOT = 1e-12;

  private final int size;
  private final double[] matrix;
  private final double[] descent;

  public NormalEquations(int size) {
    this(new double[size * size], new double[size]);
  }

  /** Takes the arrays over. Only the lower triangle is read. */
  NormalEquations(double[] matrix, double[] descent) {
    this.size = descent.length;
    this.matrix = matrix;
    this.descent = descent;
  }

  /** The parameter to hold in a model that is defined up to scale. */
  public static int largestEntry(double[] values, int offset, int count) {
    int largest = 0;
    double size = Math.abs(values[offset]);
    for (int k = 1; k < count; k++) {
      double candidate = Math.abs(values[offset + k]);
      if (candidate > size) {
        largest = k;
        size = candidate;
      }
    }
    return largest;
  }

  /** For three parameters. HotSpot is slow on loops this short, so each size is written out. */
  public void add(double a, double b, double c, double residual, double weight) {
    double[] m = matrix;
    double wa = a * weight, wb = b * weight, wc = c * weight;
    descent[0] -= wa * residual;
    descent[1] -= wb * residual;
    descent[2] -= wc * residual;
    m[0] += wa * a;
    m[size] += wb * a;
    m[size + 1] += wb * b;
    m[2 * size] += wc * a;
    m[2 * size + 1] += wc * b;
    m[2 * size + 2] += wc * c;
  }

  public void add(double a, double b, double c, double d, double residual, double weight) {
    add(a, b, c, residual, weight);
    addRow(3, d * weight, a, b, c, d, residual);
  }

  public void add(
      double a, double b, double c, double d, double e, double residual, double weight) {
    add(a, b, c, d, residual, weight);
    addRow(4, e * weight, a, b, c, d, residual);
    matrix[4 * size + 4] += e * weight * e;
  }

  /** For six parameters. */
  public void add(Vec3 first, Vec3 last, double residual, double weight) {
    add(first.x(), first.y(), first.z(), last.x(), last.y(), residual, weight);
    double weighted = last.z() * weight;
    addRow(5, weighted, first.x(), first.y(), first.z(), last.x(), residual);
    matrix[5 * size + 4] += weighted * last.y();
    matrix[5 * size + 5] += weighted * last.z();
  }

  /** For any number of parameters, with a residual of 0 and a weight of 1. */
  public void addToMatrix(double[] jacobian) {
    for (int r = 0; r < size; r++) {
      for (int c = 0; c <= r; c++) {
        matrix[r * size + c] += jacobian[r] * jacobian[c];
      }
    }
  }

  /** Pulls the step towards zero. */
  public void addRidge(double weight) {
    for (int k = 0; k < size; k++) {
      matrix[k * size + k] += weight;
    }
  }

  /** The step leaves this parameter as it is. */
  public void hold(int parameter) {
    for (int k = 0; k < size; k++) {
      matrix[parameter * size + k] = 0;
      matrix[k * size + parameter] = 0;
    }
    matrix[parameter * size + parameter] = 1;
    descent[parameter] = 0;
  }

  public void damp(double shareOfDiagonal) {
    for (int k = 0; k < size; k++) {
      matrix[k * size + k] *= 1 + shareOfDiagonal;
    }
  }

  /** Replaces the matrix by its LDL' factors. False if the residuals leave a parameter open. */
  public boolean factor() {
    double[] scaled = new double[size];
    for (int r = 0; r < size; r++) {
      double pivot = matrix[r * size + r];
      for (int c = 0; c < r; c++) {
        double sum = matrix[r * size + c];
        for (int k = 0; k < c; k++) {
          sum -= scaled[k] * matrix[c * size + k];
        }
        scaled[c] = sum;
        matrix[r * size + c] = sum * matrix[c * size + c];
        pivot -= sum * matrix[r * size + c];
      }
      if (!(pivot > LEAST_PIVOT * matrix[r * size + r])) {
        return false;
      }
      matrix[r * size + r] = 1 / pivot;
    }
    return true;
  }

  /** After {@link #factor}. Solves in place, and returns its argument. */
  public double[] solve(double[] x) {
    for (int r = 0; r < size; r++) {
      double sum = x[r];
      for (int c = 0; c < r; c++) {
        sum -= matrix[r * size + c] * x[c];
      }
      x[r] = sum;
    }
    for (int r = size - 1; r >= 0; r--) {
      double sum = x[r] * matrix[r * size + r];
      for (int c = r + 1; c < size; c++) {
        sum -= matrix[c * size + r] * x[c];
      }
      x[r] = sum;
    }
    return x;
  }

  /** After {@link #factor}. */
  public double[] step() {
    return solve(descent.clone());
  }

  /** The first four entries of a row. */
  private void addRow(
      int row, double weighted, double a, double b, double c, double d, double residual) {
    descent[row] -= weighted * residual;
    matrix[row * size] += weighted * a;
    matrix[row * size + 1] += weighted * b;
    matrix[row * size + 2] += weighted * c;
    matrix[row * size + 3] += weighted * d;
  }
}
