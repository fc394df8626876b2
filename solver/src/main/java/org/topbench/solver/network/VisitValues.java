package org.topbench.solver.network;

/** What a visit is taken to be worth. Safe to read from several threads while it is not updated. */
@FunctionalInterface
public interface VisitValues {
  /** Returns the value of visiting a network's customer after {@code position} others. */
  double of(int customer, int position, int routeSize, double arrival);

  /** Returns the sum of the values of a plan's visits. */
  default double total(Network network, Plan plan) {
    double sum = 0;
    for (int route = 0; route < plan.routes(); route++) {
      int previous = network.start();
      double legs = 0;
      for (int position = 0; position < plan.size(route); position++) {
        int customer = plan.stop(route, position);
        legs += network.time(previous, customer);
        sum += of(customer, position, plan.size(route), network.arrival(customer, legs));
        previous = customer;
      }
    }
    return sum;
  }
}
