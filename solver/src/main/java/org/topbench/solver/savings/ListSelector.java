package org.topbench.solver.savings;

import org.topbench.solver.routes.MergedRoutes;
import org.topbench.solver.sampling.GeometricSampler;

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

  ListSelector(GeometricSampler sampler, int capacity) {
    prefix = new DeadPrefix(sampler);
    slots = new int[capacity];
  }

  @Override
  public void mergeAll(Merges merges, MergedRoutes routes) {
    int front = 0;
    int unread = 0;
    prefix.clear();
    while (true) {
      int oldFront = front;
      while (front < unread && merges.applicable(slots[front], routes) == 0) {
        front++;
      }
      if (front == unread) {
        front = merges.firstApplicable(unread, merges.size(), routes);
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
        merges.apply(merge, routes);
      }
    }
  }
}
