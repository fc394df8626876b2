package org.topbench.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.topbench.solver.routes.Network;

/** Good plans that differ from each other, fittest first. Threads read it between selections. */
public final class Population {
  private final Network network;
  // The members come first, then the slots that children are written to.
  private final List<Individual> slots = new ArrayList<>();
  private double[] nearest = new double[0];
  private int size;

  public Population(Network network) {
    this.network = network;
  }

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  Individual get(int rank) {
    return slots.get(rank);
  }

  /** Makes room for this many children. One that is never annealed is worse than any plan. */
  void expect(int children) {
    while (slots.size() < size + children) {
      slots.add(new Individual(network));
    }
    for (int index = 0; index < children; index++) {
      child(index).clear();
    }
    if (nearest.length < slots.size()) {
      nearest = new double[slots.size()];
    }
  }

  Individual child(int index) {
    return slots.get(size + index);
  }

  /**
   * Keeps the fittest of members and children, passing over those within {@code spacing} of one
   * that is kept. When only such are left, the most distant stay.
   */
  void select(int children, int wanted, double spacing) {
    int count = size + children;
    size = Math.min(wanted, count);
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (int rank = 0; rank < size; rank++) {
      int chosen = rank;
      for (int other = rank + 1; other < count; other++) {
        if (preferred(other, chosen, spacing)) {
          chosen = other;
        }
      }
      Collections.swap(slots, rank, chosen);
      nearest[chosen] = nearest[rank];
      for (int other = rank + 1; other < count; other++) {
        nearest[other] = Math.min(nearest[other], get(other).distanceTo(get(rank)));
      }
    }
  }

  private boolean preferred(int one, int other, double spacing) {
    boolean crowded = nearest[one] <= spacing || nearest[other] <= spacing;
    return crowded ? nearest[one] > nearest[other] : get(one).beats(get(other));
  }
}
