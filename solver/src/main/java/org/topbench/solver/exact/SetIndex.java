package org.topbench.solver.exact;

import java.util.Arrays;

/** Numbers pairs of a customer set and a small tag from 0, in the order in which they appear. */
final class SetIndex {
  static final int INITIAL_CAPACITY = 64;

  private static final long SCRAMBLE = 0x9e3779b97f4a7c15L;

  private long[] sets = new long[INITIAL_CAPACITY];
  private byte[] tags = new byte[INITIAL_CAPACITY];
  // Open addressing, at most half full. A slot holds a pair's number plus one.
  private int[] slots = new int[2 * INITIAL_CAPACITY];
  private int size;

  /** Returns a pair's number. A new pair gets the size that this index had before. */
  int numberOf(long set, int tag) {
    int slot = slotOf(set, tag);
    if (slots[slot] > 0) {
      return slots[slot] - 1;
    }
    if (size == sets.length) {
      grow();
      slot = slotOf(set, tag);
    }
    sets[size] = set;
    tags[size] = (byte) tag;
    slots[slot] = ++size;
    return size - 1;
  }

  private int slotOf(long set, int tag) {
    long hash = set * SCRAMBLE + tag;
    hash = (hash ^ (hash >>> Integer.SIZE)) * SCRAMBLE;
    int mask = slots.length - 1;
    int slot = (int) (hash >>> Integer.SIZE) & mask;
    while (slots[slot] > 0 && (sets[slots[slot] - 1] != set || tags[slots[slot] - 1] != tag)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    sets = Arrays.copyOf(sets, 2 * size);
    tags = Arrays.copyOf(tags, 2 * size);
    slots = new int[2 * sets.length];
    for (int number = 0; number < size; number++) {
      slots[slotOf(sets[number], tags[number])] = number + 1;
    }
  }

  int size() {
    return size;
  }

  long set(int number) {
    return sets[number];
  }

  int tag(int number) {
    return tags[number];
  }
}
