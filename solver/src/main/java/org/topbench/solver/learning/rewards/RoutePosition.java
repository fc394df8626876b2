package org.topbench.solver.learning.rewards;

/** A visit's place in its route. */
public enum RoutePosition {
  MIDDLE(0),
  FIRST(1),
  LAST(2);

  /** The number of indices. The fourth is for a route's only customer, which is first and last. */
  static final int COUNT = 4;

  private final int index;

  RoutePosition(int index) {
    this.index = index;
  }

  int index() {
    return index;
  }

  static int index(int position, int routeSize) {
    return (position == 0 ? 1 : 0) + (position == routeSize - 1 ? 2 : 0);
  }
}
