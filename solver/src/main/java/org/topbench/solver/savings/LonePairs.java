package org.topbench.solver.savings;

/** Reads a ranking once through, passing over merges of customers that are no longer alone. */
final class LonePairs {
  private final int size;
  private final long[] unread;
  private SortedMerges ranking;
  private int word;

  LonePairs(SavingsList list) {
    size = list.size();
    unread = new long[EndMasks.words(size)];
    ranking = list.ranking(0);
  }

  void begin(SortedMerges sorted) {
    ranking = sorted;
    word = 0;
    EndMasks.openAll(size, unread);
  }

  /** Returns the next merge, or -1. Without masks, it passes over none. */
  int next() {
    for (; word < unread.length; word++) {
      long bits = unread[word];
      if (bits != 0) {
        unread[word] = bits & (bits - 1);
        return ranking.merge(word * Long.SIZE + Long.numberOfTrailingZeros(bits));
      }
    }
    return -1;
  }

  void strikeOut(int customer) {
    if (ranking.masks.isPresent()) {
      ranking.masks.get().strikeOut(customer, customer, unread, word);
    }
  }
}
