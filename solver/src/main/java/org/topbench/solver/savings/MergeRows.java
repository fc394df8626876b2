package org.topbench.solver.savings;

import org.topbench.solver.routes.ScoreOrder;

/** A list's merges grouped by the customer at one of their ends, each row in a ranking's order. */
final class MergeRows {
  private final Merges list;
  private final boolean byTail;
  private final int[] starts;
  private final int[] filled;
  private final int[]
      merges; // Copies in the order of the slots, for quick scans. The legs are rounded down.
  private final int[] partners;
  private final float[] legs;

  MergeRows(int customers, Merges list, boolean byTail) {
    this.list = list;
    this.byTail = byTail;
    starts = new int[customers + 1];
    filled = new int[customers];
    merges = new int[list.size()];
    partners = new int[merges.length];
    legs = new float[merges.length];
    for (int merge = 0; merge < merges.length; merge++) {
      starts[owner(merge) + 1]++;
    }
    for (int customer = 0; customer < customers; customer++) {
      starts[customer + 1] += starts[customer];
    }
  }

  private int owner(int merge) {
    return byTail ? list.tail(merge) : list.head(merge);
  }

  void arrange(ScoreOrder ranking) {
    copyStarts(filled);
    for (int rank = 0; rank < ranking.size(); rank++) {
      int merge = ranking.item(rank);
      int slot = filled[owner(merge)]++;
      merges[slot] = merge;
      partners[slot] = byTail ? list.head(merge) : list.tail(merge);
      legs[slot] = Math.nextDown((float) list.time(merge));
    }
  }

  /** Writes the first slot of each customer's row. */
  void copyStarts(int[] slots) {
    System.arraycopy(starts, 0, slots, 0, slots.length);
  }

  /** Returns the slot behind a customer's row. */
  int end(int customer) {
    return starts[customer + 1];
  }

  int merge(int slot) {
    return merges[slot];
  }

  int partner(int slot) {
    return partners[slot];
  }

  /**
   * Returns the first of some slots whose leg and partner's length may add up to so much at most.
   */
  int firstWithin(int from, int last, double[] lengths, double most) {
    int slot = from;
    while (slot < last && legs[slot] + lengths[partners[slot]] > most) {
      slot++;
    }
    return slot;
  }
}
