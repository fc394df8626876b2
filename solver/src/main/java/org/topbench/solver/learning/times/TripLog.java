package org.topbench.solver.learning.times;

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

  void add(int origin, int destination, double expected, double clock, double taken) {
    int slot = (int) (count++ % CAPACITY);
    from[slot] = origin;
    to[slot] = destination;
    nominal[slot] = expected;
    start[slot] = clock;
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
