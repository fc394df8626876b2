package org.topbench.solver.savings;

import java.util.Optional;
import org.topbench.solver.routes.MergedRoutes;

/**
 * The merges of a sorted list that still apply. A bit set holds those not yet known to be dead, and
 * a draw tests them only as far as its position. A merge that is once found not to apply is dead
 * for good. That loses nothing under the triangle inequality, since routes only grow.
 */
final class LiveMerges {
  private final MergedRoutes routes;
  private final long[] open;
  private Merges merges = new Merges(0);
  private int firstWord;
  // From this word on, a list without masks has not been read.
  private int unread;

  LiveMerges(MergedRoutes routes, int capacity) {
    this.routes = routes;
    open = new long[EndMasks.words(capacity)];
  }

  void begin(Merges list) {
    merges = list;
    firstWord = 0;
    unread = list.masks().isPresent() ? EndMasks.openAll(list.size(), open) : 0;
  }

  /**
   * Returns the merge at a position. If there are too few, it returns their number's complement.
   */
  int at(int position) {
    int toPass = position;
    for (int word = firstWord; word < unread || readOn(); word++) {
      long kept = open[word];
      for (long bits = kept; bits != 0; bits &= bits - 1) {
        int merge = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
        int applicable = merges.applicable(merge, routes);
        kept ^= Long.lowestOneBit(bits) & (applicable - 1);
        toPass -= applicable;
        if (toPass < 0) {
          open[word] = kept;
          return merge;
        }
      }
      open[word] = kept;
      // The front moves on until a merge has been passed, with no branch to mispredict.
      firstWord += 1 - Math.min(1, position - toPass);
    }
    return ~(position - toPass);
  }

  /** Sifts the next word, and returns false if there is none. Few pass, so a branch is quickest. */
  private boolean readOn() {
    int first = unread * Long.SIZE;
    int end = Math.min(merges.size(), first + Long.SIZE);
    if (first >= end) {
      return false;
    }
    long bits = 0;
    for (int merge = first; merge < end; merge++) {
      if (routes.canJoin(merges.tail(merge), merges.head(merge), merges.time(merge))) {
        bits |= 1L << merge;
      }
    }
    open[unread++] = bits;
    return true;
  }

  /** Gives up those before a merge, and returns the first that is left, or the list's length. */
  int firstFrom(int merge) {
    if (merge / Long.SIZE >= firstWord) {
      firstWord = merge / Long.SIZE;
      if (unread <= firstWord) {
        unread = firstWord;
        readOn();
      }
      open[firstWord] &= -1L << merge;
    }
    int first = at(0);
    return first < 0 ? merges.size() : first;
  }

  void apply(int merge) {
    Optional<EndMasks> masks = merges.masks();
    if (masks.isPresent()) {
      masks.get().strikeOut(merges.tail(merge), merges.head(merge), open, firstWord);
    }
    merges.apply(merge, routes);
  }
}
