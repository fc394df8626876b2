package org.topbench.solver.savings;

import org.topbench.solver.sampling.GeometricSampler;

/** Draws positions among the applicable merges, looking no further down the list than it must. */
final class FeasibleSelector implements Selector {
  private final GeometricSampler sampler;
  // The merges before the unread part of the list that were applicable at the last draw.
  private final int[] window;

  FeasibleSelector(GeometricSampler sampler, int capacity) {
    this.sampler = sampler;
    window = new int[capacity];
  }

  @Override
  public void mergeAll(Merges merges, Routes routes) {
    int size = merges.size();
    int unread = 0;
    int live = 0;
    while (true) {
      int position = sampler.next();
      live = dropDead(merges, routes, live);
      for (; live <= position && unread < size; unread++) {
        window[live] = unread;
        live += routes.applicable(merges, unread);
      }
      if (live == 0) {
        return;
      }
      routes.apply(merges, window[position < live ? position : position % live]);
    }
  }

  private int dropDead(Merges merges, Routes routes, int held) {
    int live = 0;
    for (int k = 0; k < held; k++) {
      int merge = window[k];
      window[live] = merge;
      live += routes.applicable(merges, merge);
    }
    return live;
  }
}
