package org.topbench.solver.bound;

import java.util.Arrays;

/**
 * For each customer and time, the richest label that is due there earlier and remembers nothing. It
 * dominates any poorer one, which then need not wait in the queue. Most long legs end so.
 */
final class Arrivals {
  private static final int TICKS_PER_CELL = 256;

  // By cell and customer. Past a customer's last cell, that one holds.
  private final double[][] prizes;
  private final int[] last;

  Arrivals(int customers) {
    prizes = new double[TickGraph.MOST_TICKS / TICKS_PER_CELL + 2][customers];
    last = new int[customers];
  }

  void clear() {
    Arrays.fill(prizes[0], Double.NEGATIVE_INFINITY);
    Arrays.fill(last, 0);
  }

  double before(int customer, int time) {
    return prizes[Math.min(time / TICKS_PER_CELL, last[customer])][customer];
  }

  void add(int customer, int time, double prize) {
    int first = time / TICKS_PER_CELL + 1;
    for (; last[customer] < first; last[customer]++) {
      prizes[last[customer] + 1][customer] = prizes[last[customer]][customer];
    }
    for (int cell = first; cell <= last[customer] && prizes[cell][customer] < prize; cell++) {
      prizes[cell][customer] = prize;
    }
  }
}
