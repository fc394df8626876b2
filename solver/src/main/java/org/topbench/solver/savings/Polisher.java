package org.topbench.solver.savings;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;

/**
 * Shortens a plan's routes by 2-opt and fills the time that this frees with unvisited customers,
 * until none fits. Above {@link Network#DENSE_LIMIT} it looks only beside each customer's
 * neighbours. It allocates nothing, and each thread needs its own.
 */
public final class Polisher {
  private static final int NEIGHBOURS = 12;
  private static final int NONE = -1;

  private final Network network;
  private final Neighbours neighbours;
  private final LinkedRoutes routes;
  private final TwoOpt twoOpt;
  private final ScoreOrder insertions;
  private final boolean[] changed;
  private final IndexSet used;
  private int cheapestPlace;
  private double cheapestDetour;

  public Polisher(Network network) {
    this.network = network;
    neighbours = new Neighbours(network, network.dense() ? 0 : NEIGHBOURS);
    routes = LinkedRoutes.of(network);
    twoOpt = new TwoOpt(network, routes, neighbours);
    insertions = new ScoreOrder(network.customers());
    changed = new boolean[network.vehicles()];
    used = new IndexSet(network.vehicles());
  }

  /**
   * Improves a feasible plan in place and returns its merit. Once {@code expired} is true it stops
   * early, with a plan that is feasible all the same.
   */
  public double polish(Plan plan, BooleanSupplier expired) {
    load(plan);
    Arrays.fill(changed, true);
    do {
      for (int k = 0; k < used.size(); k++) {
        int r = used.get(k);
        if (changed[r]) {
          twoOpt.shorten(r, expired);
          changed[r] = false;
        }
      }
    } while (!expired.getAsBoolean() && insertUnvisited());
    routes.writeTo(plan);
    return network.rules().merit(plan, network.rules().worth(plan));
  }

  /** Inserts the customers that fit, and leaves the order of the others as it is. */
  void fill(Plan plan) {
    load(plan);
    insertUnvisited();
    routes.writeTo(plan);
  }

  private void load(Plan plan) {
    routes.load(plan);
    used.clear();
    for (int route = 0; route < plan.routes(); route++) {
      used.add(plan.vehicle(route));
    }
  }

  /** Inserts customers by falling reward per detour, and returns whether any fitted. */
  private boolean insertUnvisited() {
    insertions.clear();
    for (int customer = 0; customer < network.customers(); customer++) {
      if (!routes.visits(customer) && network.reward(customer) > 0 && findPlace(customer)) {
        insertions.add(
            customer, network.reward(customer) / Math.max(cheapestDetour, Double.MIN_NORMAL));
      }
    }
    insertions.sort();
    for (int rank = 0; rank < insertions.size(); rank++) {
      int customer = insertions.item(rank);
      if (findPlace(customer)) {
        routes.insert(customer, cheapestPlace);
        changed[routes.routeOf(customer)] = true;
      }
    }
    return insertions.size() > 0;
  }

  /** Looks for the cheapest allowed place of a customer, and returns whether there is one. */
  private boolean findPlace(int customer) {
    cheapestPlace = NONE;
    cheapestDetour = Double.POSITIVE_INFINITY;
    if (network.dense()) {
      for (int after = 0; after < network.customers(); after++) {
        if (routes.visits(after)) {
          consider(customer, after);
        }
      }
      for (int k = 0; k < used.size(); k++) {
        consider(customer, routes.start(used.get(k)));
      }
    }
    for (int rank = 0; rank < neighbours.count(); rank++) {
      int neighbour = neighbours.of(customer, rank);
      if (routes.visits(neighbour)) {
        consider(customer, neighbour);
        consider(customer, routes.previous(neighbour));
      }
    }
    return cheapestPlace != NONE;
  }

  private void consider(int customer, int after) {
    double detour = routes.detour(customer, after);
    if (routes.allowsInsertion(customer, after) && detour < cheapestDetour) {
      cheapestDetour = detour;
      cheapestPlace = after;
    }
  }
}
