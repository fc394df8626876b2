package org.topbench.solver.routes;

import java.util.Arrays;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;

/**
 * The rules of a route: whether it is allowed, what it costs, and what it is worth. No class
 * outside this package compares anything with tmax. Immutable.
 *
 * <p>A stretch of a route is summarised by a <i>segment</i>, and two segments join in constant
 * time, as in Vidal et al.'s HGS and in PyVRP. With tmax as the only constraint, a segment is its
 * duration. Each way of building routes keeps the segments that its moves need, and answers by the
 * move:
 *
 * <ul>
 *   <li>{@link #extend} grows a route from its start, for enumeration and evaluation;
 *   <li>{@link MergedRoutes} joins whole routes, for the savings heuristics;
 *   <li>{@link LinkedRoutes} inserts, removes, reverses and swaps tails, and {@link RoutePrices}
 *       prices those moves, for polish and the search.
 * </ul>
 */
public final class RouteRules {
  /** The prefix of a route that has not left its start. Of two prefixes, the lesser is better. */
  public static final double AT_START = 0;

  private static final double GREATEST_AMOUNT = 1e15;

  private final Network network;
  private final Reach reach;
  private final double limit;

  RouteRules(Network network, Reach reach) {
    this.network = network;
    this.reach = reach;
    limit = limit(network.instance());
  }

  /** Half the tolerance is kept back, so the final check passes whatever order it adds legs in. */
  private static double limit(Instance instance) {
    return instance.tmax() + instance.tolerance() / 2;
  }

  /** Returns the nodes that some allowed route may visit. */
  static int[] servable(Instance instance, Reach reach) {
    int[] nodes = new int[instance.size()];
    int count = 0;
    for (int node = 0; node < nodes.length; node++) {
      nodes[count] = node;
      count += canServe(instance, reach, node) ? 1 : 0;
    }
    return Arrays.copyOf(nodes, count);
  }

  private static boolean canServe(Instance instance, Reach reach, int node) {
    return instance.isCustomer(node)
        && reach.fromStart(node) + instance.serviceTime(node) + reach.toEnd(node)
            <= limit(instance);
  }

  /** Returns the longest allowed duration. An unused vehicle is always allowed. */
  double limit() {
    return limit;
  }

  /** Returns the prefix that goes on from its last stop to a customer. */
  public double extend(double prefix, int last, int customer) {
    return prefix + network.time(last, customer);
  }

  /** Returns when a prefix arrives at its last customer. */
  public double arrival(double prefix, int last) {
    return prefix - network.halfService(last);
  }

  /** Returns whether a prefix is an allowed route if it goes straight to the end. */
  public boolean canEnd(double prefix, int last) {
    return prefix + network.time(last, network.end()) <= limit;
  }

  /** Returns false if no allowed route begins with this prefix. */
  public boolean mayEnd(double prefix, int last) {
    return prefix + leastTimeToEnd(last) <= limit;
  }

  /** Returns false if no allowed route has these two customers in a row. */
  public boolean mayFollow(int tail, int head) {
    return !network.instance().times().obeysTriangleInequality()
        || canEnd(extend(extend(AT_START, network.start(), tail), tail, head), head);
  }

  private double leastTimeToEnd(int customer) {
    return network.halfService(customer) + reach.toEnd(network.node(customer));
  }

  /** Returns the time that all of a plan's routes take. */
  public double cost(Plan plan) {
    double sum = 0;
    for (int route = 0; route < plan.routes(); route++) {
      int last = network.start();
      for (int position = 0; position < plan.size(route); position++) {
        sum += network.time(last, plan.stop(route, position));
        last = plan.stop(route, position);
      }
      sum += network.time(last, network.end());
    }
    return sum;
  }

  /** Returns the sum of the base rewards of a plan's customers. */
  public double worth(Plan plan) {
    double sum = 0;
    for (int route = 0; route < plan.routes(); route++) {
      for (int position = 0; position < plan.size(route); position++) {
        sum += network.reward(plan.stop(route, position));
      }
    }
    return sum;
  }

  /** Returns the sum of the values of a plan's visits, which it asks for in their order. */
  public double worth(Plan plan, VisitValues values) {
    double sum = 0;
    for (int route = 0; route < plan.routes(); route++) {
      int last = network.start();
      double prefix = AT_START;
      for (int position = 0; position < plan.size(route); position++) {
        int customer = plan.stop(route, position);
        prefix = extend(prefix, last, customer);
        sum += values.of(customer, position, plan.size(route), arrival(prefix, customer));
        last = customer;
      }
    }
    return sum;
  }

  /** Returns an instance with this fleet and these rules, whose last two nodes are its depots. */
  public Instance likeThis(double[][] times, double[] rewards, double[] serviceTimes) {
    for (double[] row : times) {
      Arrays.setAll(row, to -> Math.min(row[to], GREATEST_AMOUNT));
    }
    double most = Math.max(1, Arrays.stream(rewards).max().orElse(0) / GREATEST_AMOUNT);
    double[] scaled =
        Arrays.stream(rewards).map(reward -> Math.min(reward / most, GREATEST_AMOUNT)).toArray();
    return Instance.builder(TravelTimes.matrix(times), scaled, network.vehicles(), horizon())
        .start(times.length - 2)
        .serviceTimes(
            Arrays.stream(serviceTimes).map(time -> Math.min(time, GREATEST_AMOUNT)).toArray())
        .build();
  }

  /** Returns the span within which all arrivals lie. It sets scales, and decides nothing. */
  public double horizon() {
    return network.instance().tmax();
  }

  /** Returns the arrival at a customer that is visited first. */
  public double earliestArrival(int customer) {
    return arrival(extend(AT_START, network.start(), customer), customer);
  }

  /** Returns the arrival at a customer after which no route could end in time. */
  public double latestArrival(int customer) {
    return arrival(horizon() - leastTimeToEnd(customer), customer);
  }

  /** Returns the time that a route can spend, less a share of the trip between the depots. */
  public double usableTime(double lostShare) {
    return limit - lostShare * Math.min(limit, network.time(network.start(), network.end()));
  }
}
