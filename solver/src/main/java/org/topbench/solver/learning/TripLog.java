package org.topbench.solver.learning;

import org.topbench.solver.times.Trip;

/** The latest observed trips of one kind: legs, or services. */
final class TripLog {
  /** More would add little to the estimates, and slow each fit. */
  static final int CAPACITY = 8192;

  final int[] from = new int[CAPACITY];
  final int[] to = new int[CAPACITY];
  final double[] nominal = new double[CAPACITY];
  final double[] start = new double[CAPACITY];
  final double[] time = new double[CAPACITY];
  private long count;

  void add(Trip trip, double taken) {
    int slot = (int) (count++ % CAPACITY);
    from[slot] = trip.from();
    to[slot] = trip.to();
    nominal[slot] = trip.nominal();
    start[slot] = trip.start();
    time[slot] = taken;
  }

  int size() {
    return (int) Math.min(count, CAPACITY);
  }

  /** Returns the sum of one of its columns. */
  double sum(double[] column) {
    double sum = 0;
    for (int k = 0; k < size(); k++) {
      sum += column[k];
    }
    return sum;
  }
}
