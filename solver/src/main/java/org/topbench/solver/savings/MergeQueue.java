package org.topbench.solver.savings;

import java.util.Arrays;

/**
 * A binary heap of ranked merges, the most preferred first. An entry is one long, which orders
 * merges as {@link ScoreOrder} does: by preference in single precision, then by place in the list.
 */
final class MergeQueue {
  /** Less than any entry. */
  static final long NONE = Long.MIN_VALUE;

  private long[] entries;
  private int[] tags;
  private int size;

  MergeQueue(int capacity) {
    entries = new long[capacity];
    tags = new int[capacity];
  }

  static long entry(double preference, int merge) {
    // Adding zero turns -0 into +0.
    int bits = Float.floatToRawIntBits((float) preference + 0f);
    return (long) ordered(bits) << Integer.SIZE | (Integer.MAX_VALUE - merge);
  }

  static int merge(long entry) {
    return Integer.MAX_VALUE - (int) entry;
  }

  /** Turns a float's bits into an int of the same order, and back. */
  private static int ordered(int bits) {
    return bits ^ ((bits >> (Integer.SIZE - 1)) & Integer.MAX_VALUE);
  }

  void clear() {
    size = 0;
  }

  /** Returns the first entry, or {@link #NONE}. */
  long first() {
    return size == 0 ? NONE : entries[0];
  }

  int firstTag() {
    return tags[0];
  }

  void add(long entry, int tag) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
      tags = Arrays.copyOf(tags, 2 * size);
    }
    rise(size++, entry, tag);
  }

  /** Moves the gap down to a leaf, which takes no unpredictable branch, and fills it from there. */
  void removeFirst() {
    int gap = 0;
    size--;
    for (int child = 1; child < size; child = 2 * gap + 1) {
      child += entries[child + 1] > entries[child] ? 1 : 0;
      entries[gap] = entries[child];
      tags[gap] = tags[child];
      gap = child;
    }
    rise(gap, entries[size], tags[size]);
  }

  private void rise(int from, long entry, int tag) {
    int gap = from;
    for (int parent = (gap - 1) >> 1; gap > 0 && entries[parent] < entry; parent = (gap - 1) >> 1) {
      entries[gap] = entries[parent];
      tags[gap] = tags[parent];
      gap = parent;
    }
    entries[gap] = entry;
    tags[gap] = tag;
  }
}
