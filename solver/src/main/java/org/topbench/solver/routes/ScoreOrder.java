package org.topbench.solver.routes;

import java.util.Arrays;

/**
 * Sorts numbered items by falling score, without allocating. Scores are compared in single
 * precision, and items that are added in rising order keep it where they tie.
 */
public final class ScoreOrder {
  private static final int FEW = 8;
  private static final int SHORT = 64;
  private static final int ITEM_BITS = Integer.SIZE - 1;
  private static final int DIGIT_BITS = 8;
  private static final int RADIX = 1 << DIGIT_BITS;
  private static final int DIGITS = Integer.SIZE / DIGIT_BITS;

  // An entry is a key that rises as the score falls, and below it the item. None is negative.
  private final long[] entries;
  private final long[] spare;
  private final int[] starts = new int[DIGITS * RADIX];
  private int size;

  public ScoreOrder(int capacity) {
    entries = new long[capacity];
    spare = new long[capacity];
  }

  public void clear() {
    size = 0;
  }

  public void add(int item, double score) {
    // Adding zero turns -0 into +0.
    int bits = Float.floatToRawIntBits((float) score + 0f);
    long key = Integer.toUnsignedLong(bits < 0 ? bits : bits ^ Integer.MAX_VALUE);
    entries[size++] = key << ITEM_BITS | item;
  }

  public int size() {
    return size;
  }

  public int item(int rank) {
    return (int) entries[rank] & Integer.MAX_VALUE;
  }

  public void sort() {
    if (size <= SHORT) {
      sortByRank();
      return;
    }
    countDigits();
    for (int digit = 0; digit < DIGITS; digit += 2) {
      distribute(digit, entries, spare);
      distribute(digit + 1, spare, entries);
    }
  }

  /** Sorts at least the first so many, and may lose the others. */
  public void sortFirst(int count) {
    if (count > FEW) {
      sort();
      return;
    }
    long passed = 0;
    for (int rank = 0; rank < Math.min(count, size); rank++) {
      long least = Long.MAX_VALUE;
      // Entries that have been passed wrap round to the top.
      for (int k = 0; k < size; k++) {
        long above = ((entries[k] - passed) & Long.MAX_VALUE) - least;
        least += above & above >> (Long.SIZE - 1);
      }
      spare[rank] = passed + least;
      passed += least + 1;
    }
    System.arraycopy(spare, 0, entries, 0, Math.min(count, size));
  }

  /** Counts the lesser entries of each, which has no branch to mispredict. */
  private void sortByRank() {
    System.arraycopy(entries, 0, spare, 0, size);
    for (int k = 0; k < size; k++) {
      long rank = 0;
      for (int other = 0; other < size; other++) {
        rank += (spare[other] - spare[k]) >>> (Long.SIZE - 1);
      }
      entries[(int) rank] = spare[k];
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
    return digit * RADIX + ((int) (entry >>> (ITEM_BITS + digit * DIGIT_BITS)) & (RADIX - 1));
  }
}
