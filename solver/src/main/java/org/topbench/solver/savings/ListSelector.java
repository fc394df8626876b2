package org.topbench.solver.savings;

import org.topbench.solver.routes.MergedRoutes;

/**
 * Draws positions among all the merges that have not been drawn, as the paper does.
 *
 * <p>Nearly all of the paper's draws remove a dead merge ahead of the first applicable one. Those
 * merges matter only by their number, so {@link DeadPrefix} counts them and skips such draws in
 * bulk, which leaves the distribution of plans as it is.
 */
final class ListSelector implements Selector {
  private final DeadPrefix prefix;
  // The list is the dead prefix, then slots[front .. unread), then the merges from unread on.
  private final int[] slots;
  private final LiveMerges live;
  private final MergedRoutes routes;

  ListSelector(Positions positions, LiveMerges live, MergedRoutes routes, int capacity) {
    this.live = live;
    this.routes = routes;
    prefix = new DeadPrefix(positions);
    slots = new int[capacity];
  }

  @Override
  public void mergeAll(Merges merges) {
    int front = 0;
    int unread = 0;
    prefix.clear();
    live.begin(merges);
    while (true) {
      int oldFront = front;
      while (front < unread && merges.applicable(slots[front], routes) == 0) {
        front++;
      }
      if (front == unread) {
        front = live.firstFrom(unread);
        unread = front;
      }
      if (front == merges.size()) {
        return;
      }
      prefix.grow(front - oldFront);
      int drawn = front + prefix.drawBeyond(merges.size() - front);
      for (; unread <= drawn; unread++) {
        slots[unread] = unread;
      }
      int merge = slots[drawn];
      System.arraycopy(slots, front, slots, front + 1, drawn - front);
      front++;
      if (merges.applicable(merge, routes) == 1) {
        live.apply(merge);
      }
    }
  }
}
