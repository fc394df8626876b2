package org.topbench.solver.learning.rewards;

/**
 * All visits so far, as sums of products of their features and their surplus over the base reward,
 * for each customer and role. Its size does not depend on the number of visits.
 */
final class Evidence {
  /** The index of the surplus, which follows the features. */
  static final int SURPLUS = Features.COUNT;

  static final int WIDTH = Features.COUNT + 1;

  private static final int PRODUCTS = WIDTH * (WIDTH + 1) / 2;

  private final double[] sums;
  private final boolean[] seen;
  private long visits;

  Evidence(int customers) {
    sums = new double[customers * RoutePosition.COUNT * PRODUCTS];
    seen = new boolean[customers];
  }

  /** Adds a visit, given as its features and then its surplus. */
  void add(int customer, int role, double[] visit) {
    int cell = offset(customer, role);
    for (int row = 0; row < WIDTH; row++) {
      for (int column = 0; column <= row; column++) {
        sums[cell++] += visit[row] * visit[column];
      }
    }
    seen[customer] = true;
    visits++;
  }

  long visits() {
    return visits;
  }

  boolean seen(int customer) {
    return seen[customer];
  }

  double count(int customer, int role) {
    return sums[offset(customer, role)];
  }

  double squaredSurplus(int customer, int role) {
    return sums[offset(customer, role) + PRODUCTS - 1];
  }

  /** Adds a multiple of the sums of products to the lower triangle of a matrix. */
  void addTo(double[][] matrix, int customer, int role, double weight) {
    int cell = offset(customer, role);
    for (int row = 0; row < WIDTH; row++) {
      for (int column = 0; column <= row; column++) {
        matrix[row][column] += weight * sums[cell++];
      }
    }
  }

  /** Returns the sum of the sums of products, each times its entry in a symmetric matrix. */
  double dot(double[][] matrix, int customer, int role) {
    int cell = offset(customer, role);
    double sum = 0;
    for (int row = 0; row < WIDTH; row++) {
      for (int column = 0; column < row; column++) {
        sum += 2 * matrix[row][column] * sums[cell++];
      }
      sum += matrix[row][row] * sums[cell++];
    }
    return sum;
  }

  private static int offset(int customer, int role) {
    return (customer * RoutePosition.COUNT + role) * PRODUCTS;
  }
}
