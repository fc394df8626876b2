package org.topbench.solver.savings;

/**
 * The best few of one route's merges, as {@link MergeQueue}'s entries, the most preferred first.
 */
final class MergeShortlist {
  static final int CAPACITY = 64;

  private final long[] entries = new long[CAPACITY];
  private int wanted;
  private int size;
  private long ceiling;

  /** Starts to collect the best {@code count} entries from {@code bookmark} down. */
  void begin(int count, long bookmark) {
    wanted = Math.min(CAPACITY, count);
    size = 0;
    ceiling = bookmark;
  }

  int size() {
    return size;
  }

  long entry(int rank) {
    return entries[rank];
  }

  /** Returns whether there may be further merges behind these. */
  boolean isFull() {
    return size == wanted;
  }

  /** Returns where a search for those would go on. */
  long bookmark() {
    return entries[size - 1] - 1;
  }

  /** Returns the preference, to single precision, that an offer has to reach. */
  double cutoff() {
    return isFull() ? MergeQueue.preference(entries[size - 1]) : -Double.MAX_VALUE / 2;
  }

  void offer(long entry) {
    if (entry > ceiling || (isFull() && entry < entries[size - 1])) {
      return;
    }
    int place = isFull() ? size - 1 : size++;
    for (; place > 0 && entries[place - 1] < entry; place--) {
      entries[place] = entries[place - 1];
    }
    entries[place] = entry;
  }
}
