package org.topbench.solver.routes;

/** The few nearest of the customers offered so far, in order. */
final class Shortlist {
  private final int[] customers;
  private final double[] distances;
  private int size;

  Shortlist(int capacity) {
    customers = new int[capacity];
    distances = new double[capacity];
  }

  /** Returns the distance that an offer has to beat. */
  double cutoff() {
    return size < customers.length ? Double.POSITIVE_INFINITY : distances[size - 1];
  }

  void offer(int customer, double distance) {
    if (distance >= cutoff()) {
      return;
    }
    size = Math.min(size + 1, customers.length);
    int slot = size - 1;
    for (; slot > 0 && distances[slot - 1] > distance; slot--) {
      customers[slot] = customers[slot - 1];
      distances[slot] = distances[slot - 1];
    }
    customers[slot] = customer;
    distances[slot] = distance;
  }

  void drainTo(int[] target, int offset) {
    System.arraycopy(customers, 0, target, offset, size);
    size = 0;
  }
}
