package org.topbench.solver.bound;

import java.util.Arrays;

/**
 * For each customer and memory, the richest label so far that remembers no more than that. Labels
 * come in the order of their times, so one look-up tells whether a new one is dominated.
 */
final class Dominance {
  private final NgSets sets;
  private final double[][] prizes;
  private final int[][] labels;

  // The part of each customer's memory that is told apart.
  private final int[] compared;

  Dominance(NgSets sets, int customers) {
    this.sets = sets;
    prizes = new double[customers][0];
    labels = new int[customers][0];
    compared = new int[customers];
  }

  /** Forgets all labels. A table that is blind to memories keeps few, and may lose the best. */
  void clear(boolean blind) {
    for (int customer = 0; customer < prizes.length; customer++) {
      compared[customer] = blind ? 0 : sets.whole(customer);
      if (prizes[customer].length <= compared[customer]) {
        prizes[customer] = new double[compared[customer] + 1];
        labels[customer] = new int[compared[customer] + 1];
      }
      Arrays.fill(prizes[customer], 0, compared[customer] + 1, Double.NEGATIVE_INFINITY);
    }
  }

  /** Returns the highest prize of a label whose memory lies within this one. */
  double prize(int customer, int memory) {
    return prizes[customer][memory & compared[customer]];
  }

  int label(int customer, int memory) {
    return labels[customer][memory & compared[customer]];
  }

  void add(int customer, int memory, double prize, int label) {
    if (prize > prize(customer, memory)) {
      raise(
          prizes[customer],
          labels[customer],
          memory & compared[customer],
          ~memory & compared[customer],
          prize,
          label);
    }
  }

  /** Where a memory has as much already, so have all that hold it. */
  private static void raise(
      double[] row, int[] owners, int memory, int free, double prize, int label) {
    row[memory] = prize;
    owners[memory] = label;
    int lower = 0;
    for (int rest = free; rest != 0; rest &= rest - 1) {
      int bit = rest & -rest;
      if (row[memory | bit] < prize) {
        raise(row, owners, memory | bit, lower, prize, label);
        lower |= bit;
      }
    }
  }
}
