package org.topbench.solver.savings;

import java.util.Arrays;
import java.util.Optional;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.RoutePrices;
import org.topbench.solver.routes.RouteRules;

/**
 * Works the mandatory customers that a plan lacks into it. Each is forced in where it does least
 * harm, and others leave until its route fits: optional ones first, and else a mandatory one, which
 * then waits for its own turn. It allocates nothing, and each thread needs its own.
 */
public final class Completion {
  private static final int NONE = -1;

  /** Forced insertions for each customer that is missing at first, and besides. */
  private static final int TURNS_EACH = 10;

  private static final int TURNS_BESIDES = 50;

  /** The chance of passing a place over, for a customer that has been pushed out before. */
  private static final double SKIP = 0.3;

  private final Network network;
  private final RouteRules rules;
  private final LinkedRoutes routes;
  private final RoutePrices prices;
  private final Polisher polisher;
  private final RandomStream random = new RandomStream(0, 0);
  private final IndexSet waiting;
  private final int[] ejections;
  private final Plan fullest;

  private Completion(Network network) {
    this.network = network;
    rules = network.rules();
    routes = LinkedRoutes.of(network);
    prices = RoutePrices.of(network, routes, 0.1);
    polisher = new Polisher(network);
    waiting = new IndexSet(network.customers());
    ejections = new int[network.customers()];
    fullest = new Plan(network);
  }

  /** Returns one for a network that has mandatory customers. */
  public static Optional<Completion> of(Network network) {
    return network.rules().mandatoryCount() == 0
        ? Optional.empty()
        : Optional.of(new Completion(network));
  }

  /**
   * Changes a plan of allowed routes in place. It may still lack some, where the search gives up.
   */
  public void complete(Plan plan, long seed, long stream) {
    if (rules.missing(plan) == 0) {
      return;
    }
    random.reseed(seed + 1, stream);
    prices.reset(0, 1, random);
    routes.load(plan);
    Arrays.fill(ejections, 0);
    waiting.clear();
    for (int customer = 0; customer < network.customers(); customer++) {
      if (rules.isMandatory(customer) && !routes.visits(customer)) {
        waiting.add(customer);
      }
    }
    int fewest = waiting.size();
    fullest.copyFrom(plan);
    for (int turns = TURNS_BESIDES + TURNS_EACH * fewest; turns > 0 && fewest > 0; turns--) {
      force(waiting.removeAt(random.nextInt(waiting.size())));
      if (waiting.size() < fewest) {
        fewest = waiting.size();
        routes.writeTo(fullest);
      }
    }
    plan.copyFrom(fullest);
    polisher.fill(plan);
  }

  private void force(int customer) {
    int after = cheapestPlace(customer);
    int r = routes.routeOf(after);
    routes.commit();
    routes.insert(customer, after);
    int waited = waiting.size();
    while (routes.overlong(r)) {
      int leaving = leastMissed(r, customer);
      if (leaving == NONE) {
        // This vehicle cannot serve it even alone.
        routes.undo();
        while (waiting.size() > waited) {
          waiting.removeLast();
        }
        pushOut(customer);
        return;
      }
      routes.remove(leaving);
      routes.remeasure(r);
      if (rules.isMandatory(leaving)) {
        pushOut(leaving);
      }
    }
  }

  private void pushOut(int customer) {
    waiting.add(customer);
    ejections[customer]++;
  }

  private int cheapestPlace(int customer) {
    int best = routes.start(random.nextInt(routes.count()));
    double least = Double.POSITIVE_INFINITY;
    for (int r = 0; r < routes.count(); r++) {
      boolean skipped = ejections[customer] > 0 && random.nextDouble() < SKIP;
      for (int after = routes.start(r);
          !skipped && after != routes.end(r);
          after = routes.next(after)) {
        double price = prices.ofInsertion(customer, after);
        if (price < least && (ejections[customer] == 0 || random.nextDouble() >= SKIP)) {
          least = price;
          best = after;
        }
      }
    }
    return best;
  }

  /** Prefers optional customers, by relief for their reward, and then those seldom pushed out. */
  private int leastMissed(int r, int spared) {
    int optional = NONE;
    int mandatory = NONE;
    double bestRate = Double.NEGATIVE_INFINITY;
    double bestOfMandatory = Double.NEGATIVE_INFINITY;
    for (int node = routes.next(routes.start(r));
        routes.isCustomer(node);
        node = routes.next(node)) {
      double relief = Math.max(0, routes.relief(node));
      if (!rules.isMandatory(node)) {
        double rate = relief / Math.max(network.reward(node), Double.MIN_NORMAL);
        optional = rate > bestRate ? node : optional;
        bestRate = Math.max(bestRate, rate);
      } else if (node != spared) {
        double rate = relief * (1 + random.nextDouble()) / (1 + ejections[node]);
        mandatory = rate > bestOfMandatory ? node : mandatory;
        bestOfMandatory = Math.max(bestOfMandatory, rate);
      }
    }
    return optional == NONE ? mandatory : optional;
  }
}
