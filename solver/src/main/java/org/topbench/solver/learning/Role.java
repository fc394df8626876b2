package org.topbench.solver.learning;

/** A visit's place in its route. */
public enum Role {
  MIDDLE,
  FIRST,
  LAST,
  /** A route's only customer, which is both first and last. */
  ONLY;

  static final int COUNT = 4;

  /** Returns the ordinal of a visit's role. */
  static int index(int position, int routeSize) {
    return (position == 0 ? 1 : 0) + (position == routeSize - 1 ? 2 : 0);
  }
}
