package org.topbench.solver.exact;

import org.topbench.solver.network.Network;
import org.topbench.solver.network.VisitValues;

/**
 * Values every feasible route in every order. A reward model may pay more for a later arrival or a
 * longer route, so no path can be dropped in favour of another.
 */
final class OrderedRoutes {
  private final Network network;
  private final VisitValues values;
  private final byte[] order = new byte[Long.SIZE];
  private final double[] arrivals = new double[Long.SIZE];

  OrderedRoutes(Network network, VisitValues values) {
    this.network = network;
    this.values = values;
  }

  /** Fills the pool, and returns whether time and memory sufficed. */
  boolean enumerate(RoutePool pool, Effort effort) {
    return extend(0, network.start(), 0, pool, effort);
  }

  private boolean extend(long set, int last, double length, RoutePool pool, Effort effort) {
    if (pool.full() || !effort.spend(1)) {
      return false;
    }
    int size = Long.bitCount(set);
    if (length + network.time(last, network.end()) <= network.limit()) {
      pool.offer(set, order, value(size));
    }
    for (int customer = 0; customer < network.customers(); customer++) {
      double longer = length + network.time(last, customer);
      if ((set >>> customer & 1) == 0
          && longer + network.leastTimeToEnd(customer) <= network.limit()) {
        order[size] = (byte) customer;
        arrivals[size] = network.arrival(customer, longer);
        if (!extend(set | 1L << customer, customer, longer, pool, effort)) {
          return false;
        }
      }
    }
    return true;
  }

  private double value(int size) {
    double sum = 0;
    for (int position = 0; position < size; position++) {
      sum += values.of(order[position], position, size, arrivals[position]);
    }
    return sum;
  }
}
