package org.topbench.solver.savings;

import java.util.Optional;
import org.topbench.solver.routes.MergedRoutes;

/**
 * The merges of a sorted list that still apply. The first few are at hand, and the list is read on
 * only as far as a draw needs. A merge that is once found not to apply is dead for good. That loses
 * nothing under the triangle inequality, since routes only grow.
 */
final class LiveMerges {

  private final MergedRoutes routes;
  private final int[] front;
  // The bits of the merges behind those that are not known to be dead.
  private final long[] unread;
  private Merges merges = new Merges(0);
  private int size;
  private int word;
  private int words;

  LiveMerges(MergedRoutes routes, int capacity) {
    this.routes = routes;
    front = new int[capacity + 1];
    unread = new long[EndMasks.words(capacity)];
  }

  void begin(Merges list) {
    merges = list;
    size = 0;
    word = 0;
    words = EndMasks.openAll(list.size(), unread);
  }

  /** Reads on as far as a position, and returns how many are at hand: more than that, or all. */
  int reach(int position) {
    if (size <= position) {
      readOn(position);
    }
    return size;
  }

  private void readOn(int position) {
    int found = size;
    int at = word;
    for (; at < words; at++) {
      long bits = unread[at];
      for (; bits != 0 && found <= position; bits &= bits - 1) {
        int merge = at * Long.SIZE + Long.numberOfTrailingZeros(bits);
        front[found] = merge;
        found += merges.applicable(merge, routes);
      }
      if (found > position) {
        unread[at] = bits;
        break;
      }
    }
    word = at;
    size = found;
  }

  /** Returns the merge at a position that has been reached. */
  int get(int position) {
    return front[position];
  }

  /** Returns the first one that is not before a merge of the list, or the list's length. */
  int firstFrom(int merge) {
    int position = 0;
    while (position < reach(position) && front[position] < merge) {
      position++;
    }
    return position < size ? front[position] : merges.size();
  }

  void apply(int merge) {
    merges.apply(merge, routes);
    Optional<EndMasks> masks = merges.masks();
    if (masks.isPresent()) {
      masks.get().strikeOut(merges.tail(merge), merges.head(merge), unread, word);
    }
    int kept = 0;
    for (int position = 0; position < size; position++) {
      int other = front[position];
      front[kept] = other;
      kept += merges.applicable(other, routes);
    }
    size = kept;
  }
}
