package org.topbench.solver.routes;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The windows that span most of the day, as lazy constraints. Timing them all would slow every move
 * on a long route, although few of them can bind. So a search works on views of the network that
 * lack most of them, and its plans are then kept to all.
 */
public final class WideWindows {
  /** The share of tmax by which a visit may move during an annealing. */
  private static final double DRIFT = 0.06;

  /** The share of the customers below which it is quicker to time them all. */
  private static final double MANY = 0.1;

  /** The visits beside which a customer is expected to be served. */
  private static final int NEAREST = 4;

  private final Network network;
  private final RouteRules rules;
  private final boolean many;

  public WideWindows(Network network) {
    this.network = network;
    rules = network.rules();
    many =
        IntStream.range(0, network.customers()).filter(rules::hasWideWindow).count()
            > MANY * network.customers();
  }

  /** Returns whether there are enough of them to be put off. */
  public boolean many() {
    return many;
  }

  /** Returns the network without them, if they are many. */
  public Network ignored() {
    return many ? new Network(network, customer -> !rules.hasWideWindow(customer)) : network;
  }

  /** Returns a view with those too that a plan like this one would miss, or nearly. */
  public Network near(Plan plan, Network view, Neighbours neighbours) {
    double[] passing = new double[network.customers()];
    Arrays.fill(passing, Double.NaN);
    for (int route = 0; route < plan.routes(); route++) {
      int last = network.start(plan.vehicle(route));
      double time = rules.early(last);
      for (int position = 0; position < plan.size(route); position++) {
        int customer = plan.stop(route, position);
        time += network.time(last, customer);
        time = Math.max(time, rules.hasWideWindow(customer) ? 0 : rules.early(customer));
        passing[customer] = time;
        last = customer;
      }
    }
    return new Network(
        network,
        customer -> view.rules().hasWindow(customer) || !isSafe(customer, passing, neighbours));
  }

  /** A customer may be served when it is now, or beside any of its nearest visits. */
  private boolean isSafe(int customer, double[] passing, Neighbours neighbours) {
    double drift = DRIFT * rules.limit();
    double earliest = rules.opensLate(customer) ? rules.early(customer) + drift : 0;
    int visits = 0;
    for (int rank = -1; visits < NEAREST && rank < neighbours.count(); rank++) {
      double time = passing[rank < 0 ? customer : neighbours.of(customer, rank)];
      if (time < earliest || time > rules.late(customer) - drift) {
        return false;
      }
      visits += Double.isNaN(time) ? 0 : 1;
    }
    return visits > 0 && rules.hasWideWindow(customer);
  }

  /** Returns a plan without the visits that miss a window which its view did not know of. */
  public Plan keptTo(Plan plan, Network view) {
    Plan kept = new Plan(network);
    for (int route = 0; route < plan.routes(); route++) {
      int last = network.start(plan.vehicle(route));
      double prefix = RouteRules.AT_START;
      for (int position = 0; position < plan.size(route); position++) {
        int customer = plan.stop(route, position);
        double arrival = rules.reach(prefix, last, customer);
        if (view.rules().hasWindow(customer) == rules.hasWindow(customer)
            || (arrival >= rules.early(customer) && arrival <= rules.late(customer))) {
          kept.add(customer);
          prefix = arrival;
          last = customer;
        }
      }
      kept.endRoute(plan.vehicle(route));
    }
    return kept;
  }
}
