package org.topbench.solver.exact;

import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.RouteRules;
import org.topbench.solver.routes.VisitValues;

/**
 * Values every feasible route in every order. A reward model may pay more for a later arrival or a
 * longer route, so no path can be dropped in favour of another.
 */
final class OrderedRoutes {
  private final Network network;
  private final int vehicle;
  private final RouteRules rules;
  private final VisitValues values;
  private final byte[] order = new byte[Long.SIZE];
  private final double[] arrivals = new double[Long.SIZE];

  OrderedRoutes(Network network, int vehicle, VisitValues values) {
    this.vehicle = vehicle;
    this.network = network;
    rules = network.rules();
    this.values = values;
  }

  /** Fills the pool, and returns whether time and memory sufficed. */
  boolean enumerate(RoutePool pool, StepCounter counter) {
    return extend(0, network.start(vehicle), RouteRules.AT_START, 0, pool, counter);
  }

  private boolean extend(
      long set, int last, double length, double load, RoutePool pool, StepCounter counter) {
    if (pool.full() || !counter.spend(1)) {
      return false;
    }
    int size = Long.bitCount(set);
    if (rules.canEnd(length, last, vehicle)) {
      pool.offer(set, network.type(vehicle), order, value(size));
    }
    for (int customer = 0; customer < network.customers(); customer++) {
      double longer = rules.extend(length, last, customer);
      double heavier = load + rules.demand(customer);
      if ((set >>> customer & 1) == 0
          && rules.mayEnd(longer, customer, vehicle)
          && rules.carries(vehicle, heavier)) {
        order[size] = (byte) customer;
        arrivals[size] = rules.arrival(longer, customer, vehicle);
        if (!extend(set | 1L << customer, customer, longer, heavier, pool, counter)) {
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
