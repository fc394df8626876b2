package org.topbench.solver.search;

import org.topbench.solver.random.RandomStream;
import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.RoutePrices;
import org.topbench.solver.search.SearchConstants.Ruins;

/**
 * What one thread's moves work on.
 *
 * @param network the problem, shared by all threads
 * @param neighbours each customer's nearest, shared by all threads
 * @param valuation the objective, shared by all threads
 * @param routes the plan that is being edited
 * @param prices the cost of length
 * @param random the stream of the current piece of work
 * @param candidates the unvisited customers that the current iteration may insert
 * @param size how large the plan is
 */
record Workspace(
    Network network,
    Neighbours neighbours,
    Valuation valuation,
    LinkedRoutes routes,
    RoutePrices prices,
    RandomStream random,
    IndexSet candidates,
    PlanSize size) {

  static Workspace of(
      Network network,
      Neighbours neighbours,
      Valuation valuation,
      double lengthPrice,
      PlanSize size) {
    LinkedRoutes routes = LinkedRoutes.of(network);
    return new Workspace(
        network,
        neighbours,
        valuation,
        routes,
        RoutePrices.of(network, routes, lengthPrice),
        new RandomStream(0, 0),
        new IndexSet(network.customers()),
        size);
  }

  boolean large() {
    return size.large();
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Draws a customer that is visited, or one that is not; after a few misses, any customer. */
  int pick(boolean visited) {
    int customer = random.nextInt(network.customers());
    for (int tries = 0; tries < Ruins.PICK_TRIES && routes.visits(customer) != visited; tries++) {
      customer = random.nextInt(network.customers());
    }
    return customer;
  }

  /** Draws one of a customer's {@code nearest} neighbours, or itself if it has none. */
  int pickNear(int customer, int nearest) {
    int count = Math.min(nearest, neighbours.count());
    return count == 0 ? customer : neighbours.of(customer, random.nextInt(count));
  }

  /** Takes a customer out of its route and makes it a candidate. */
  void eject(int customer) {
    routes.remove(customer);
    candidates.add(customer);
  }
}
