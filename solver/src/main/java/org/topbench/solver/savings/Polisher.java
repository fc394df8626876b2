package org.topbench.solver.savings;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.topbench.solver.network.Neighbours;
import org.topbench.solver.network.Network;
import org.topbench.solver.network.Plan;

/**
 * Shortens a plan's routes by 2-opt and fills the time that this frees with unvisited customers,
 * until none fits. Above {@link Network#DENSE_LIMIT} it looks only beside each customer's
 * neighbours. It allocates nothing, and each thread needs its own.
 */
public final class Polisher {
  private static final int NEIGHBOURS = 12;
  private static final int NONE = -1;

  private final Network network;
  private final int customers;
  private final Neighbours neighbours;
  private final TwoOpt twoOpt;
  private final Ranking insertions;
  // Each route is a ring of its customers and one depot link, numbered customers + route.
  private final int[] next;
  private final int[] previous;
  private final int[] routeOf;
  private final double[] legAfter;
  private final double[] lengths;
  private final boolean[] changed;
  private int routes;
  private int cheapestLink;
  private double cheapestDetour;

  public Polisher(Network network) {
    this.network = network;
    customers = network.customers();
    neighbours = new Neighbours(network, network.dense() ? 0 : NEIGHBOURS);
    twoOpt = new TwoOpt(network, neighbours);
    insertions = new Ranking(customers);
    next = new int[customers + network.vehicles()];
    previous = new int[next.length];
    routeOf = new int[next.length];
    legAfter = new double[next.length];
    lengths = new double[network.vehicles()];
    changed = new boolean[network.vehicles()];
  }

  /**
   * Improves a feasible plan in place and returns its base reward. Once {@code expired} is true it
   * stops early, with a plan that is feasible all the same.
   */
  public double polish(Plan plan, BooleanSupplier expired) {
    read(plan);
    do {
      for (int route = 0; route < routes; route++) {
        if (changed[route]) {
          shorten(route, expired);
        }
      }
    } while (!expired.getAsBoolean() && insertUnvisited());
    plan.clear();
    for (int route = 0; route < routes; route++) {
      for (int stop = next[customers + route]; stop < customers; stop = next[stop]) {
        plan.add(stop);
      }
      plan.endRoute();
    }
    return network.reward(plan);
  }

  private void read(Plan plan) {
    routes = plan.routes();
    Arrays.fill(routeOf, NONE);
    for (int route = 0; route < routes; route++) {
      int link = customers + route;
      routeOf[link] = route;
      for (int position = 0; position < plan.size(route); position++) {
        link = connect(link, plan.stop(route, position));
      }
      connect(link, customers + route);
      changed[route] = true;
    }
  }

  private int connect(int from, int to) {
    next[from] = to;
    previous[to] = from;
    routeOf[to] = routeOf[from];
    legAfter[from] = network.time(origin(from), destination(to));
    return to;
  }

  private int origin(int link) {
    return Math.min(link, network.start());
  }

  private int destination(int link) {
    return link < customers ? link : network.end();
  }

  private void shorten(int route, BooleanSupplier expired) {
    twoOpt.clear();
    for (int stop = next[customers + route]; stop < customers; stop = next[stop]) {
      twoOpt.add(stop);
    }
    twoOpt.add(network.end());
    lengths[route] = twoOpt.shorten(expired);
    int link = customers + route;
    for (int position = 0; position < twoOpt.size(); position++) {
      link = connect(link, twoOpt.customer(position));
    }
    connect(link, customers + route);
    changed[route] = false;
  }

  /** Inserts customers by falling reward per detour, and returns whether any fitted. */
  private boolean insertUnvisited() {
    insertions.clear();
    for (int customer = 0; customer < customers; customer++) {
      if (routeOf[customer] == NONE && network.reward(customer) > 0 && findPlace(customer)) {
        double detour = Math.max(cheapestDetour, Double.MIN_NORMAL);
        insertions.add(customer, network.reward(customer) / detour);
      }
    }
    insertions.sort();
    for (int rank = 0; rank < insertions.size(); rank++) {
      int customer = insertions.item(rank);
      if (findPlace(customer)) {
        int after = next[cheapestLink];
        connect(connect(cheapestLink, customer), after);
        lengths[routeOf[customer]] += cheapestDetour;
        changed[routeOf[customer]] = true;
      }
    }
    return insertions.size() > 0;
  }

  /** Looks for the cheapest feasible place of a customer, and returns whether there is one. */
  private boolean findPlace(int customer) {
    cheapestLink = NONE;
    cheapestDetour = Double.POSITIVE_INFINITY;
    if (network.dense()) {
      for (int link = 0; link < customers + routes; link++) {
        if (routeOf[link] != NONE) {
          consider(customer, link);
        }
      }
    }
    for (int rank = 0; rank < neighbours.count(); rank++) {
      int neighbour = neighbours.of(customer, rank);
      if (routeOf[neighbour] != NONE) {
        consider(customer, neighbour);
        consider(customer, previous[neighbour]);
      }
    }
    return cheapestLink != NONE;
  }

  private void consider(int customer, int link) {
    double detour =
        network.time(origin(link), customer)
            + network.time(customer, destination(next[link]))
            - legAfter[link];
    if (lengths[routeOf[link]] + detour <= network.limit() && detour < cheapestDetour) {
      cheapestDetour = detour;
      cheapestLink = link;
    }
  }
}
