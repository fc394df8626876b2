package org.topbench.solver.savings;

import org.topbench.solver.routes.MergedRoutes;

/**
 * Draws positions among all the merges that have not been drawn, as the paper does.
 *
 * <p>Nearly all of the paper's draws remove a dead merge ahead of the first applicable one. Those
 * merges matter only by their number. Under the geometric distribution not even that matters: it
 * has no memory, so the draw that passes them starts afresh behind them, however many they are.
 */
final class ListSelector implements Selector {
  // A loop of one length is easier on the branch predictor.
  private static final int READ_AT_ONCE = 16;

  private final Positions positions;
  // The list is so many dead merges, then slots[front .. unread), then the merges from unread on.
  private final int[] slots;
  private final LiveMerges live;
  private final MergedRoutes routes;
  private int dead;

  ListSelector(Positions positions, LiveMerges live, MergedRoutes routes, int capacity) {
    this.live = live;
    this.routes = routes;
    this.positions = positions;
    slots = new int[capacity + READ_AT_ONCE];
  }

  @Override
  public void mergeAll(Merges merges) {
    int front = 0;
    int unread = 0;
    dead = 0;
    live.begin(merges);
    while (front < merges.size()) {
      int first = live.firstFrom(front < unread ? slots[front] : unread);
      int oldFront = front;
      if (first >= unread) {
        front = first;
        unread = first;
      }
      while (front < unread && slots[front] < first) {
        front++;
      }
      // What lies beyond the reach of any draw is bound to be drawn away first.
      dead = positions.memoryless() ? 0 : Math.min(dead + front - oldFront, positions.reach());
      while (front < merges.size()) {
        int drawn = front + drawPastTheDead(merges.size() - front);
        for (; unread <= drawn; unread += READ_AT_ONCE) {
          for (int next = 0; next < READ_AT_ONCE; next++) {
            slots[unread + next] = unread + next;
          }
        }
        int merge = slots[drawn];
        System.arraycopy(slots, front, slots, front + 1, drawn - front);
        front++;
        if (merges.applicable(merge, routes) == 1) {
          live.apply(merge);
          break;
        }
      }
    }
  }

  /** Draws until one of the {@code rest} merges behind the dead is hit, and returns its place. */
  private int drawPastTheDead(int rest) {
    for (; ; dead--) {
      int position = positions.next();
      if (position >= dead + rest) {
        position = positions.within(position, dead + rest);
      }
      if (position >= dead) {
        return position - dead;
      }
    }
  }
}
