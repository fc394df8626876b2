package org.topbench.solver.savings;

/** Draws positions among the merges that still apply. */
record FeasibleSelector(Positions positions, LiveMerges live) implements Selector {
  @Override
  public void mergeAll(Merges merges) {
    live.begin(merges);
    while (true) {
      int position = positions.next();
      int merge = live.at(position);
      if (merge < 0) {
        int count = ~merge;
        if (count == 0) {
          return;
        }
        merge = live.at(positions.within(position, count));
      }
      live.apply(merge);
    }
  }
}
