package org.topbench.solver.savings;

import java.util.Arrays;

/**
 * Sorts numbered items by falling score, without allocating. Scores are compared in single
 * precision, and items that tie stay in the order in which they were added.
 */
final class ScoreOrder {
  private static final int INSERTION_LIMIT = 64;
  private static final int DIGIT_BITS = 8;
  private static final int RADIX = 1 << DIGIT_BITS;
  private static final int DIGITS = Integer.SIZE / DIGIT_BITS;

  // The upper half of an entry is a key that rises as the score falls; the lower half is the item.
  private final long[] entries;
  private final long[] spare;
  private final int[] starts = new int[DIGITS * RADIX];
  private int size;

  ScoreOrder(int capacity) {
    entries = new long[capacity];
    spare = new long[capacity];
  }

  void clear() {
    size = 0;
  }

  void add(int item, double score) {
    // Adding zero turns -0 into +0.
    int bits = Float.floatToRawIntBits((float) score + 0f);
    int key = bits < 0 ? bits : bits ^ Integer.MAX_VALUE;
    entries[size++] = (long) key << Integer.SIZE | item;
  }

  int size() {
    return size;
  }

  int item(int rank) {
    return (int) entries[rank];
  }

  void sort() {
    if (size <= INSERTION_LIMIT) {
      sortByInsertion();
      return;
    }
    countDigits();
    for (int digit = 0; digit < DIGITS; digit += 2) {
      distribute(digit, entries, spare);
      distribute(digit + 1, spare, entries);
    }
  }

  private void sortByInsertion() {
    for (int sorted = 1; sorted < size; sorted++) {
      long entry = entries[sorted];
      int slot = sorted;
      for (; slot > 0 && entries[slot - 1] >>> Integer.SIZE > entry >>> Integer.SIZE; slot--) {
        entries[slot] = entries[slot - 1];
      }
      entries[slot] = entry;
    }
  }

  private void countDigits() {
    Arrays.fill(starts, 0);
    for (int k = 0; k < size; k++) {
      for (int digit = 0; digit < DIGITS; digit++) {
        starts[bucket(entries[k], digit)]++;
      }
    }
    int start = 0;
    for (int bucket = 0; bucket < starts.length; bucket++) {
      start = bucket % RADIX == 0 ? 0 : start;
      int count = starts[bucket];
      starts[bucket] = start;
      start += count;
    }
  }

  private void distribute(int digit, long[] from, long[] to) {
    for (int k = 0; k < size; k++) {
      to[starts[bucket(from[k], digit)]++] = from[k];
    }
  }

  private static int bucket(long entry, int digit) {
    return digit * RADIX + ((int) (entry >>> (Integer.SIZE + digit * DIGIT_BITS)) & (RADIX - 1));
  }
}
