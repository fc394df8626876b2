package org.topbench.solver.learnheuristic;

import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.RouteRules;
import org.topbench.solver.routes.VisitValues;

/** Turns a plan's routes round where they still fit and are worth more. One serves one thread. */
final class RouteDirection {
  private final Network network;
  private final VisitValues values;
  private final Plan turned;

  RouteDirection(Network network, VisitValues values) {
    this.network = network;
    this.values = values;
    turned = new Plan(network);
  }

  /** Gives each route its better direction, and returns the plan's value. */
  double choose(Plan plan) {
    turned.clear();
    double total = 0;
    for (int route = 0; route < plan.routes(); route++) {
      double forwards = value(plan, route, false);
      double backwards = value(plan, route, true);
      boolean turn = backwards > forwards;
      total += turn ? backwards : forwards;
      for (int position = 0; position < plan.size(route); position++) {
        turned.add(stop(plan, route, position, turn));
      }
      turned.endRoute(plan.vehicle(route));
    }
    plan.copyFrom(turned);
    return total;
  }

  private static int stop(Plan plan, int route, int position, boolean backwards) {
    return plan.stop(route, backwards ? plan.size(route) - 1 - position : position);
  }

  private double value(Plan plan, int route, boolean backwards) {
    int size = plan.size(route);
    int vehicle = plan.vehicle(route);
    int previous = network.start(vehicle);
    double prefix = RouteRules.AT_START;
    double sum = 0;
    for (int position = 0; position < size; position++) {
      int customer = stop(plan, route, position, backwards);
      prefix =
          backwards
              ? network.rules().extend(prefix, previous, customer)
              : network.rules().reach(prefix, previous, customer);
      if (prefix == RouteRules.TOO_LATE) {
        return Double.NEGATIVE_INFINITY;
      }
      sum +=
          values.of(customer, position, size, network.rules().arrival(prefix, customer, vehicle));
      previous = customer;
    }
    boolean tooLong = backwards && !network.rules().canEnd(prefix, previous, vehicle);
    return tooLong ? Double.NEGATIVE_INFINITY : sum;
  }
}
