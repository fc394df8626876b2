package org.topbench.solver.exact;

import java.util.Arrays;
import org.topbench.solver.routes.Plan;

/** The most valuable feasible route through each set of customers. A set is a mask of bits. */
final class RoutePool {
  // With the index this is about 50 MB. The margin is for routes offered between two checks.
  private static final int MAX_ROUTES = (1 << 20) - Long.SIZE;

  private final SetIndex index = new SetIndex();
  private double[] values = new double[SetIndex.INITIAL_CAPACITY];
  private int[] offsets = new int[SetIndex.INITIAL_CAPACITY];
  private byte[] stops = new byte[Long.SIZE];
  private int stopCount;

  /** Keeps a route if it is the best order of its set so far, and worth more than no route. */
  void offer(long set, byte[] order, double value) {
    if (value <= 0) {
      return;
    }
    int length = Long.bitCount(set);
    int known = index.size();
    int route = index.numberOf(set, 0);
    if (route == known) {
      makeRoom(route, length);
    }
    if (value > values[route]) {
      values[route] = value;
      System.arraycopy(order, 0, stops, offsets[route], length);
    }
  }

  private void makeRoom(int route, int length) {
    if (route == values.length) {
      values = Arrays.copyOf(values, 2 * route);
      offsets = Arrays.copyOf(offsets, 2 * route);
    }
    if (stopCount + length > stops.length) {
      stops = Arrays.copyOf(stops, 2 * stops.length);
    }
    offsets[route] = stopCount;
    stopCount += length;
  }

  boolean full() {
    return size() >= MAX_ROUTES;
  }

  int size() {
    return index.size();
  }

  long set(int route) {
    return index.set(route);
  }

  double value(int route) {
    return values[route];
  }

  void write(int route, Plan plan) {
    for (int position = 0; position < Long.bitCount(set(route)); position++) {
      plan.add(stops[offsets[route] + position]);
    }
    plan.endRoute();
  }
}
