package org.topbench.solver.learning.rewards;

/** Inverts small positive definite matrices by Cholesky's method, without allocating. */
final class Inverter {
  /** A pivot below this share of its diagonal entry is rounding error. */
  private static final double LEAST_PIVOT = 1e-13;

  private final int size;
  private final double[][] factor;
  private final double[][] inverseFactor;

  Inverter(int size) {
    this.size = size;
    factor = new double[size][size];
    inverseFactor = new double[size][size];
  }

  /** Inverts a matrix's leading block plus a positive diagonal. It reads the lower triangle. */
  void invert(double[][] matrix, double[] diagonal, double[][] inverse) {
    factorise(matrix, diagonal);
    for (int column = 0; column < size; column++) {
      for (int row = column; row < size; row++) {
        double sum = row == column ? 1 : 0;
        for (int k = column; k < row; k++) {
          sum -= factor[row][k] * inverseFactor[column][k];
        }
        inverseFactor[column][row] = sum / factor[row][row];
      }
    }
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        double sum = 0;
        for (int k = row; k < size; k++) {
          sum += inverseFactor[row][k] * inverseFactor[column][k];
        }
        inverse[row][column] = sum;
        inverse[column][row] = sum;
      }
    }
  }

  private void factorise(double[][] matrix, double[] diagonal) {
    for (int row = 0; row < size; row++) {
      for (int column = 0; column <= row; column++) {
        double sum = matrix[row][column];
        for (int k = 0; k < column; k++) {
          sum -= factor[row][k] * factor[column][k];
        }
        factor[row][column] =
            row == column
                ? Math.sqrt(Math.max(sum, LEAST_PIVOT * Math.abs(matrix[row][row])) + diagonal[row])
                : sum / factor[column][column];
      }
    }
  }

  static double dot(double[] left, double[] right, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += left[k] * right[k];
    }
    return sum;
  }
}
