package org.topbench.solver.search;

import org.topbench.solver.network.Neighbours;
import org.topbench.solver.network.Network;
import org.topbench.solver.sampling.RandomStream;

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
 */
record Workspace(
    Network network,
    Neighbours neighbours,
    Valuation valuation,
    Routes routes,
    Prices prices,
    RandomStream random,
    Marks candidates) {
  private static final int PICK_TRIES = 8;

  static Workspace of(
      Network network, Neighbours neighbours, Valuation valuation, double lengthPrice) {
    return new Workspace(
        network,
        neighbours,
        valuation,
        new Routes(network),
        new Prices(network.limit(), network.vehicles(), lengthPrice),
        new RandomStream(0, 0),
        new Marks(network.customers()));
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Draws a customer that is visited, or one that is not; after a few misses, any customer. */
  int pick(boolean visited) {
    int customer = random.nextInt(network.customers());
    for (int tries = 0; tries < PICK_TRIES && routes.visits(customer) != visited; tries++) {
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
