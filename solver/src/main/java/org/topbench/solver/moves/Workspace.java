package org.topbench.solver.moves;

import org.topbench.solver.objective.Valuation;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.RoutePrices;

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
 * @param settings how far the moves look
 */
public record Workspace(
    Network network,
    Neighbours neighbours,
    Valuation valuation,
    LinkedRoutes routes,
    RoutePrices prices,
    RandomStream random,
    IndexSet candidates,
    MoveSettings settings) {
  /** Draws for a visited or an unvisited customer: time against a fitting centre. */
  private static final int PICK_TRIES = 8;

  public static Workspace of(
      Network network,
      Neighbours neighbours,
      Valuation valuation,
      double lengthPrice,
      MoveSettings settings) {
    LinkedRoutes routes = new LinkedRoutes(network, settings.smooth);
    return new Workspace(
        network,
        neighbours,
        valuation,
        routes,
        new RoutePrices(network, routes, lengthPrice),
        new RandomStream(0, 0),
        new IndexSet(network.customers()),
        settings);
  }

  /** Returns one for the base rewards, whose prices make no move break a rule if it can help it. */
  public static Workspace strict(Network network, int neighbours) {
    Workspace space =
        of(
            network,
            new Neighbours(network, neighbours),
            new Valuation(network),
            1,
            MoveSettings.ordinary(network));
    space.prices.forbidExcess();
    return space;
  }

  /** Returns a customer's prize, less the price of its demand. */
  public double netPrize(int customer) {
    return valuation.prize(customer) - prices.ofDemand(customer);
  }

  public boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Draws a customer that is visited, or one that is not; after a few misses, any customer. */
  public int pick(boolean visited) {
    int customer = random.nextInt(network.customers());
    for (int tries = 0; tries < PICK_TRIES && routes.visits(customer) != visited; tries++) {
      customer = random.nextInt(network.customers());
    }
    return customer;
  }

  /** Draws one of a customer's {@code nearest} neighbours, or itself if it has none. */
  public int pickNear(int customer, int nearest) {
    int count = Math.min(nearest, neighbours.count());
    return count == 0 ? customer : neighbours.of(customer, random.nextInt(count));
  }

  /** Takes a customer out of its route and makes it a candidate. */
  public void eject(int customer) {
    routes.remove(customer);
    candidates.add(customer);
  }
}
