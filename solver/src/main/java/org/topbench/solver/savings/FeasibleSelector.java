package org.topbench.solver.savings;

/** Draws positions among the merges that still apply. */
record FeasibleSelector(Positions positions, LiveMerges live) implements Selector {
  @Override
  public void mergeAll(Merges merges) {
    live.begin(merges);
    while (true) {
      int position = positions.next();
      int count = live.reach(position);
      if (count == 0) {
        return;
      }
      live.apply(live.get(position < count ? position : positions.within(position, count)));
    }
  }
}
