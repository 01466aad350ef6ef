package org.progx.measure;

import java.util.Arrays;

/** The one-to-one matching of greatest weight, by the Hungarian method (Kuhn 1955). */
public final class Assignment {
  /** In a result, a row without a column. */
  public static final int NONE = -1;

  private final double[][] weights;
  private final int columns;
  private final double[] rowPotential;

  // These have one more entry than there are columns, from which each search starts.
  private final double[] columnPotential;
  private final int[] owner;

  private Assignment(double[][] weights, int columns) {
    this.weights = weights;
    this.columns = columns;
    rowPotential = new double[weights.length];
    columnPotential = new double[columns + 1];
    owner = new int[columns + 1];
    Arrays.fill(owner, NONE);
  }

  /** The column of each row. Weights are finite; rows are left over only if columns run out. */
  public static int[] maximize(double[][] weights) {
    int rows = weights.length;
    int columns = rows == 0 ? 0 : weights[0].length;
    if (rows > columns) {
      return new Assignment(transpose(weights, columns), rows).owners();
    }
    int[] owners = new Assignment(weights, columns).owners();
    int[] matches = new int[rows];
    for (int column = 0; column < columns; column++) {
      if (owners[column] != NONE) {
        matches[owners[column]] = column;
      }
    }
    return matches;
  }

  /** The row of each column, given no more rows than columns. */
  private int[] owners() {
    for (int row = 0; row < weights.length; row++) {
      int[] previous = new int[columns];
      for (int column = search(row, previous); column != columns; column = previous[column]) {
        owner[column] = owner[previous[column]];
      }
    }
    return Arrays.copyOf(owner, columns);
  }

  /** Finds the cheapest alternating path from the row to a free column, and returns that column. */
  private int search(int start, int[] previous) {
    double[] slack = new double[columns + 1];
    Arrays.fill(slack, Double.POSITIVE_INFINITY);
    boolean[] reached = new boolean[columns + 1];
    int current = columns;
    owner[current] = start;
    while (owner[current] != NONE) {
      reached[current] = true;
      int row = owner[current];
      int nearest = columns;
      for (int column = 0; column < columns; column++) {
        double cost = -weights[row][column] - rowPotential[row] - columnPotential[column];
        if (!reached[column] && cost < slack[column]) {
          slack[column] = cost;
          previous[column] = current;
        }
        if (!reached[column] && slack[column] < slack[nearest]) {
          nearest = column;
        }
      }
      shiftPotentials(slack[nearest], reached, slack);
      current = nearest;
    }
    return current;
  }

  private void shiftPotentials(double step, boolean[] reached, double[] slack) {
    for (int column = 0; column <= columns; column++) {
      if (reached[column]) {
        rowPotential[owner[column]] += step;
        columnPotential[column] -= step;
      } else {
        slack[column] -= step;
      }
    }
  }

  private static double[][] transpose(double[][] matrix, int columns) {
    double[][] transposed = new double[columns][matrix.length];
    for (int row = 0; row < matrix.length; row++) {
      for (int column = 0; column < columns; column++) {
        transposed[column][row] = matrix[row][column];
      }
    }
    return transposed;
  }
}
