package org.topbench.solver.learnheuristic;

import java.util.Arrays;
import java.util.Optional;
import org.topbench.solver.learning.rewards.Learner;
import org.topbench.solver.learning.rewards.RoutePosition;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.RouteRules;
import org.topbench.solver.savings.Completion;

/**
 * Varies a good plan into one that is worth observing. Each route begins and ends with customers
 * that the learner is unsure of there, may take in a doubtful one in between, and keeps as many of
 * its own stops as still fit. Every plan that it makes is feasible.
 */
final class Explorer {
  private static final int NONE = -1;
  private static final long STREAM = Long.MAX_VALUE - 1;

  /** The customers that compete for each place, which keeps the cost apart from their number. */
  private static final int CONTENDERS = 24;

  /** A detour of this share of tmax halves the appeal of a customer. */
  private static final double HALVING_DETOUR = 0.3;

  private final Network network;
  private final Learner learner;
  private final RandomStream random;
  private final boolean[] used;
  private final Plan probe;
  private final Optional<Completion> completion;
  // The route that is being written: its beginning, and the way home that it must leave open.
  private int previous;
  private double prefix;
  private int last;
  private int vehicle;
  private double load;

  Explorer(Network network, Learner learner, long seed) {
    this.network = network;
    this.learner = learner;
    random = new RandomStream(seed, STREAM);
    used = new boolean[network.customers()];
    probe = new Plan(network);
    completion = Completion.of(network);
  }

  /** Returns a variation of the plan, which is valid until the next call. */
  Plan vary(Plan plan) {
    Arrays.fill(used, false);
    probe.clear();
    for (vehicle = 0; vehicle < network.vehicles(); vehicle++) {
      int route = 0;
      while (route < plan.routes() && plan.vehicle(route) != vehicle) {
        route++;
      }
      varyRoute(plan, route, route < plan.routes() ? plan.size(route) : 0);
      probe.endRoute(vehicle);
    }
    if (completion.isPresent()) {
      completion.get().complete(probe, random.nextLong(), 0);
    }
    return network.rules().missing(probe) == 0 ? probe : plan;
  }

  private void varyRoute(Plan plan, int route, int size) {
    // Driving backwards parts a customer's own effect from that of its usual position.
    boolean backwards =
        network.reversible() && roundTrip(plan, route, size) && random.nextBoolean();
    int head = size == 0 ? network.end(vehicle) : plan.stop(route, backwards ? size - 1 : 0);
    int tail = size == 0 ? network.start(vehicle) : plan.stop(route, backwards ? 0 : size - 1);
    previous = network.start(vehicle);
    prefix = RouteRules.AT_START;
    last = NONE;
    load = 0;
    append(choose(RoutePosition.FIRST, previous, head));
    last = choose(RoutePosition.LAST, tail, network.end(vehicle));
    if (last != NONE) {
      used[last] = true;
      load += network.rules().demand(last);
    }
    if (random.nextBoolean()) {
      append(choose(RoutePosition.MIDDLE, previous, head));
    }
    for (int step = 0; step < size; step++) {
      int stop = plan.stop(route, backwards ? size - 1 - step : step);
      if (fits(stop)) {
        append(stop);
      }
    }
    append(last);
  }

  /** Returns whether the route would be about as long if it were driven backwards. */
  private boolean roundTrip(Plan plan, int route, int size) {
    if (size == 0) {
      return false;
    }
    int head = plan.stop(route, 0);
    int tail = plan.stop(route, size - 1);
    double forwards =
        network.time(network.start(vehicle), head) + network.time(tail, network.end(vehicle));
    double backwards =
        network.time(network.start(vehicle), tail) + network.time(head, network.end(vehicle));
    return backwards - forwards <= HALVING_DETOUR * network.rules().horizon();
  }

  /** Returns a doubtful customer that fits and is little out of the way between two nodes. */
  private int choose(RoutePosition role, int from, int to) {
    int chosen = NONE;
    double highest = -1;
    for (int contender = 0; contender < CONTENDERS; contender++) {
      int customer = random.nextInt(used.length);
      if (fits(customer)) {
        double detour =
            network.time(from, customer)
                + network.time(customer, to)
                - network.time(from, to)
                + network.rules().leastWait(from, customer)
                + network.rules().leastWait(customer, to);
        double scale = HALVING_DETOUR * network.rules().horizon();
        double appeal = learner.doubt(customer, role) * scale / (scale + Math.max(0, detour));
        if (appeal > highest) {
          highest = appeal;
          chosen = customer;
        }
      }
    }
    return chosen;
  }

  private boolean fits(int customer) {
    RouteRules rules = network.rules();
    if (used[customer] || !rules.carries(vehicle, load + rules.demand(customer))) {
      return false;
    }
    double longer = rules.extend(prefix, previous, customer);
    return last == NONE
        ? rules.canEnd(longer, customer, vehicle)
        : rules.canEnd(rules.extend(longer, customer, last), last, vehicle);
  }

  private void append(int customer) {
    if (customer != NONE) {
      used[customer] = true;
      load += customer == last ? 0 : network.rules().demand(customer);
      prefix = network.rules().extend(prefix, previous, customer);
      previous = customer;
      probe.add(customer);
    }
  }
}
