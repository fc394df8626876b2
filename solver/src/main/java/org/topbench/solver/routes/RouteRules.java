package org.topbench.solver.routes;

import java.util.Arrays;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.model.Vehicle;

/**
 * The rules of a route: whether it is allowed, what it costs, and what it is worth. No class
 * outside this package compares anything with tmax. Immutable.
 *
 * <p>A stretch of a route is summarised by a <i>segment</i>, and two segments join in constant
 * time, as in Vidal et al.'s HGS and in PyVRP. With tmax as the only rule, a segment is its
 * duration. Time windows add its earliest and latest times, and loads its demand. Each way of
 * building routes keeps the segments that its moves need, and answers by the move:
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

  /** The prefix of a route that has missed a window. */
  public static final double TOO_LATE = Double.POSITIVE_INFINITY;

  /** What a plan loses for each mandatory customer that it lacks: more than any plan is worth. */
  private static final double SHORTFALL = 1e30;

  private static final double LOAD_MARGIN = 5e-13;

  private static final double GREATEST_AMOUNT = 1e15;

  /** What a wait counts for against travel, in choosing neighbours. */
  private static final double WAIT_WEIGHT = 0.2;

  private final Network network;
  private final Reach reach;
  private final double limit;
  private final boolean timed;
  // By customer or depot. A customer's times are those midway through its service.
  private final double[] early;
  private final double[] late;
  private final double[] demands;
  private final boolean[] mandatory;
  private final int mandatoryCount;
  private final double[] capacities;

  RouteRules(Network network, Reach reach) {
    this.network = network;
    this.reach = reach;
    Instance instance = network.instance();
    limit = planned(instance.tmax()) + margin(instance);
    timed = network.timed();
    int customers = network.customers();
    early = new double[customers + 2 * network.types()];
    late = new double[early.length];
    demands = new double[early.length];
    mandatory = new boolean[customers];
    int count = 0;
    for (int customer = 0; customer < customers; customer++) {
      int node = network.node(customer);
      early[customer] = instance.open(node) + network.halfService(customer);
      late[customer] = instance.close(node) + network.halfService(customer) + margin(instance);
      demands[customer] = instance.demand(node);
      mandatory[customer] = instance.isMandatory(node);
      count += mandatory[customer] ? 1 : 0;
    }
    mandatoryCount = count;
    capacities = new double[network.types()];
    for (int type = 0; type < capacities.length; type++) {
      Vehicle vehicle = instance.vehicleTypes().get(type);
      int start = customers + 2 * type;
      early[start] = instance.open(vehicle.start());
      late[start] = early[start];
      late[start + 1] = deadline(instance, vehicle, reach.slack());
      capacities[type] = capacity(vehicle);
    }
  }

  /** Half the tolerance is kept back, so the final check passes whatever order it adds legs in. */
  static double margin(Instance instance) {
    return instance.tolerance() / 2;
  }

  static double capacity(Vehicle vehicle) {
    return vehicle.capacity() * (1 + LOAD_MARGIN);
  }

  /**
   * Returns the latest arrival at a vehicle's end, which is negative if that opens too late for it.
   */
  static double deadline(Instance instance, Vehicle vehicle, double slack) {
    double deadline =
        instance.open(vehicle.start()) + (1 - slack) * vehicle.tmax() + margin(instance);
    if (vehicle.end().isEmpty()) {
      return deadline;
    }
    int end = vehicle.end().getAsInt();
    return instance.open(end) > deadline
        ? -1
        : Math.min(deadline, instance.close(end) + margin(instance));
  }

  /** Returns the longest allowed duration. An unused vehicle is always allowed. */
  double limit() {
    return limit;
  }

  /** Returns the part of a tmax that plans may use. */
  double planned(double tmax) {
    return (1 - reach.slack()) * tmax;
  }

  double early(int place) {
    return early[place];
  }

  double late(int place) {
    return late[place];
  }

  /** Returns the time that a vehicle has, which is not positive if it can go nowhere. */
  double span(int vehicle) {
    return late[network.end(vehicle)] - early[network.start(vehicle)];
  }

  public double demand(int customer) {
    return demands[customer];
  }

  double capacity(int vehicle) {
    return capacities[network.type(vehicle)];
  }

  public boolean carries(int vehicle, double load) {
    return load <= capacity(vehicle);
  }

  public boolean isMandatory(int customer) {
    return mandatory[customer];
  }

  public int mandatoryCount() {
    return mandatoryCount;
  }

  /** Returns how many mandatory customers a plan lacks. */
  public int missing(Plan plan) {
    int missing = mandatoryCount;
    for (int route = 0; missing > 0 && route < plan.routes(); route++) {
      for (int position = 0; position < plan.size(route); position++) {
        missing -= mandatory[plan.stop(route, position)] ? 1 : 0;
      }
    }
    return missing;
  }

  /** Returns a plan's value, or less than that of any plan that lacks fewer mandatory customers. */
  public double merit(Plan plan, double value) {
    int missing = missing(plan);
    return missing == 0 ? value : -SHORTFALL * missing;
  }

  /** Returns the prefix that goes on from its last stop to a customer, or {@link #TOO_LATE}. */
  public double extend(double prefix, int last, int customer) {
    double reached = reach(prefix, last, customer);
    return timed && reached > late[customer] ? TOO_LATE : reached;
  }

  /** The same, for a route that may miss windows on its way to being allowed. */
  public double reach(double prefix, int last, int customer) {
    return waited(prefix, last) + network.time(last, customer);
  }

  /** Returns a prefix once its last stop has opened. */
  private double waited(double prefix, int last) {
    return timed && prefix < early[last] ? early[last] : prefix;
  }

  /** Returns how long after its vehicle's departure a prefix arrives at its last customer. */
  public double arrival(double prefix, int last, int vehicle) {
    double arrival = prefix - network.halfService(last);
    return timed ? Math.max(0, arrival - early[network.start(vehicle)]) : arrival;
  }

  /** Returns whether a prefix keeps to its times if it goes straight to the vehicle's end. */
  public boolean canEnd(double prefix, int last, int vehicle) {
    return reach(prefix, last, network.end(vehicle)) <= late[network.end(vehicle)];
  }

  /** Returns false if no allowed route of a vehicle begins with this prefix. */
  public boolean mayEnd(double prefix, int last, int vehicle) {
    return waited(prefix, last) + leastTimeToEnd(last, vehicle) <= late[network.end(vehicle)];
  }

  /** Returns false if no allowed route has these two customers in a row. */
  public boolean mayFollow(int tail, int head) {
    if (timed && early[tail] + network.time(tail, head) > late[head]) {
      return false;
    }
    return !network.instance().times().obeysTriangleInequality()
        || network.fromStart(tail) + network.time(tail, head) + network.toEnd(head) <= limit;
  }

  /** Returns the time that a vehicle waits at {@code head} however late it serves {@code tail}. */
  public double leastWait(int tail, int head) {
    return Math.max(0, early[head] - late[tail] - network.time(tail, head));
  }

  /** Returns how ill two customers go together in a row: their travel, waiting and lateness. */
  double remoteness(int tail, int head) {
    double time = network.time(tail, head);
    double travel = time - network.halfService(tail) - network.halfService(head);
    return travel
        + WAIT_WEIGHT * leastWait(tail, head)
        + Math.max(0, early[tail] + time - late[head]);
  }

  private double leastTimeToEnd(int customer, int vehicle) {
    return network.halfService(customer)
        + reach.toEnd(network.instance().vehicle(vehicle), network.node(customer));
  }

  /** Returns the time that all of a plan's routes take. */
  public double cost(Plan plan) {
    double sum = 0;
    for (int route = 0; route < plan.routes(); route++) {
      int last = network.start(plan.vehicle(route));
      for (int position = 0; position < plan.size(route); position++) {
        sum += network.time(last, plan.stop(route, position));
        last = plan.stop(route, position);
      }
      sum += network.time(last, network.end(plan.vehicle(route)));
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
      int last = network.start(plan.vehicle(route));
      double prefix = AT_START;
      for (int position = 0; position < plan.size(route); position++) {
        int customer = plan.stop(route, position);
        prefix = reach(prefix, last, customer);
        sum +=
            values.of(
                customer,
                position,
                plan.size(route),
                arrival(prefix, customer, plan.vehicle(route)));
        last = customer;
      }
    }
    return sum;
  }

  /** Returns the sum of the values of a linked route's visits. */
  public double worth(LinkedRoutes routes, int r, VisitValues values) {
    int size = 0;
    for (int node = routes.next(routes.start(r));
        routes.isCustomer(node);
        node = routes.next(node)) {
      size++;
    }
    double sum = 0;
    double prefix = waited(AT_START, network.start(r));
    for (int position = 0, node = routes.start(r); position < size; position++) {
      prefix += routes.leg(node);
      node = routes.next(node);
      sum += values.of(node, position, size, arrival(prefix, node, r));
      prefix = waited(prefix, node);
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
    return Instance.builder(
            TravelTimes.matrix(times), scaled, network.vehicles(), planned(horizon()))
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
    return Math.min(
        horizon(),
        arrival(
            Math.max(early[customer], reach(AT_START, network.start(), customer)), customer, 0));
  }

  /** Returns the arrival at a customer after which no route could end in time. */
  public double latestArrival(int customer) {
    double latest = early[network.start()] + horizon() - leastTimeToEnd(customer, 0);
    return Math.max(0, arrival(Math.min(late[customer], latest), customer, 0));
  }

  /** Returns the time that a mean route can spend, less a share of the trip between the depots. */
  public double usableTime(double lostShare) {
    int vehicles = network.types() == 1 ? 1 : network.vehicles();
    double sum = 0;
    for (int vehicle = 0; vehicle < vehicles; vehicle++) {
      double span = Math.max(0, span(vehicle));
      sum +=
          span
              - lostShare
                  * Math.min(span, network.time(network.start(vehicle), network.end(vehicle)));
    }
    return sum > 0 ? sum / vehicles : limit;
  }

  Reach reach() {
    return reach;
  }
}
