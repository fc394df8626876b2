package org.topbench.solver.routes;

/** A set of small numbers that lists them in the order of their adding. */
public final class IndexSet {
  private final byte[] present;
  private final int[] members;
  private int size;

  public IndexSet(int bound) {
    present = new byte[bound];
    members = new int[bound + 1];
  }

  /** Adds a number, and returns whether it was new. */
  public boolean add(int member) {
    if (contains(member)) {
      return false;
    }
    present[member] = 1;
    members[size++] = member;
    return true;
  }

  /** Adds a number if {@code veto} is 0 and not if it is 1, without a branch. */
  public void addUnless(int member, int veto) {
    int added = 1 ^ (veto | present[member]);
    present[member] |= (byte) added;
    members[size] = member;
    size += added;
  }

  public boolean contains(int member) {
    return present[member] != 0;
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return members[index];
  }

  public int removeLast() {
    int member = members[--size];
    present[member] = 0;
    return member;
  }

  /** Removes a member, whose place in the order the last one takes. */
  public int removeAt(int index) {
    int member = members[index];
    members[index] = members[--size];
    present[member] = 0;
    return member;
  }

  public void clear() {
    for (int k = 0; k < size; k++) {
      present[members[k]] = 0;
    }
    size = 0;
  }
}
