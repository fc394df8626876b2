package org.topbench.solver.savings;

import org.topbench.solver.sampling.GeometricSampler;

/** Draws positions among the applicable merges, looking no further down the list than it must. */
final class FeasibleSelector implements Selector {
  private final GeometricSampler sampler;
  // The merges that have been sifted out of the list and not yet found dead, from front to end.
  private final int[] queue;
  private final int[] passed;

  FeasibleSelector(GeometricSampler sampler, int capacity) {
    this.sampler = sampler;
    queue = new int[capacity + 8];
    passed = new int[capacity + 8];
  }

  @Override
  public void mergeAll(Merges merges, Routes routes) {
    int unread = 0;
    int front = 0;
    int end = 0;
    while (true) {
      int position = sampler.next();
      int live = 0;
      while (true) {
        for (; live <= position && front < end; front++) {
          int merge = queue[front];
          passed[live] = merge;
          live += routes.applicable(merges, merge);
        }
        if (live > position || unread >= merges.size()) {
          break;
        }
        end = merges.sift(unread, routes, queue, end);
        unread += EndIndex.BLOCK;
      }
      if (live == 0) {
        return;
      }
      if (live <= position) {
        position %= live;
      } else {
        live--;
      }
      routes.apply(merges, passed[position]);
      front -= live;
      System.arraycopy(passed, 0, queue, front, live);
    }
  }
}
