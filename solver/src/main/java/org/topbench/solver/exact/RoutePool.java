package org.topbench.solver.exact;

import java.util.Arrays;
import org.topbench.solver.routes.Plan;

/**
 * The most valuable feasible route through each set of customers, for each type of vehicle. A set
 * is a mask of bits.
 */
final class RoutePool {
  // With the index this is about 50 MB. The margin is for routes offered between two checks.
  private static final int MAX_ROUTES = (1 << 20) - Long.SIZE;

  private final SetIndex index = new SetIndex();
  private double[] values = new double[SetIndex.INITIAL_CAPACITY];
  private int[] offsets = new int[SetIndex.INITIAL_CAPACITY];
  private byte[] stops = new byte[Long.SIZE];
  private int stopCount;
  private final long mandatory;

  /** Takes the set of mandatory customers. */
  RoutePool(long mandatory) {
    this.mandatory = mandatory;
  }

  /** Keeps a route if it is the best order of its set so far, and may be better than no route. */
  void offer(long set, int type, byte[] order, double value) {
    if (value <= 0 && (set & mandatory) == 0) {
      return;
    }
    int length = Long.bitCount(set);
    int known = index.size();
    int route = index.numberOf(set, type);
    if (route == known) {
      makeRoom(route, length);
    }
    if (route == known || value > values[route]) {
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

  int type(int route) {
    return index.tag(route);
  }

  /** Returns the greatest value or loss of a route. */
  double greatestStake() {
    return Arrays.stream(values, 0, size()).map(Math::abs).max().orElse(0);
  }

  /** Adds a bonus to each route for each of its mandatory customers. */
  void favourMandatory(double bonus) {
    for (int route = 0; route < size(); route++) {
      values[route] += bonus * Long.bitCount(set(route) & mandatory);
    }
  }

  void write(int route, Plan plan, int vehicle) {
    for (int position = 0; position < Long.bitCount(set(route)); position++) {
      plan.add(stops[offsets[route] + position]);
    }
    plan.endRoute(vehicle);
  }
}
