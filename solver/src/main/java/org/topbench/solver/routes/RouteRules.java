package org.topbench.solver.routes;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.model.Vehicle;

/**
 * The limits of a route: its time, its windows and its load. No class outside this package compares
 * anything with tmax. Immutable.
 *
 * <p>{@link #extend} grows a route from its start, {@link MergedRoutes} joins whole routes for the
 * savings heuristics, and {@link Trials} foretells the moves of polish and search.
 */
public final class RouteRules {
  /** The prefix of a route that has not left its start. Of two prefixes, the lesser is better. */
  public static final double AT_START = 0;

  /** The prefix of a route that has missed a window. */
  public static final double TOO_LATE = Double.POSITIVE_INFINITY;

  /** Stands for no bound, since arithmetic without branches cannot take infinity. */
  static final double NEVER = 1e18;

  private static final double LOAD_MARGIN = 5e-13;

  public static final double GREATEST_AMOUNT = 1e15;

  /** What a wait counts for against travel, in choosing neighbours. */
  private static final double WAIT_WEIGHT = 0.2;

  /** The share of the customers with windows, above which those shape the routes. */
  private static final double MOSTLY = 0.3;

  /** The share of the day from which a window is wide. */
  private static final double WIDE = 0.55;

  private final Network network;
  private final Reach reach;
  private final double limit;
  private final boolean timed;
  // By customer or depot. A customer's times are those midway through its service.
  private final double[] early;
  private final double[] late;
  private final double[] demands;
  // By vehicle.
  private final double[] capacities;
  private final double[] spans;
  private final boolean[] windowed;
  private final double dawn;
  private final double dusk;
  private final boolean windows;
  private final boolean mostlyWindows;
  private final boolean loads;
  private final double timePerLoad;

  RouteRules(Network network, Reach reach, IntPredicate keepsWindow) {
    this.network = network;
    this.reach = reach;
    Instance instance = network.instance();
    limit = (1 - reach.slack()) * instance.tmax() + margin(instance);
    timed = network.timed();
    int customers = network.customers();
    early = new double[customers + 2 * network.types()];
    late = new double[early.length];
    demands = new double[early.length];

    for (int customer = 0; customer < customers; customer++) {
      int node = network.node(customer);
      boolean kept = keepsWindow.test(customer);
      double close = kept ? Math.min(instance.close(node), NEVER) : NEVER;
      early[customer] = (kept ? instance.open(node) : 0) + network.halfService(customer);
      late[customer] = close + network.halfService(customer) + margin(instance);
      demands[customer] = instance.demand(node);
    }

    for (int type = 0; type < network.types(); type++) {
      Vehicle vehicle = instance.vehicleTypes().get(type);
      int start = customers + 2 * type;
      early[start] = instance.open(vehicle.start());
      late[start] = early[start];
      late[start + 1] = deadline(instance, vehicle, reach.slack());
    }
    double all = Arrays.stream(demands).sum();
    int[] fleet = IntStream.range(0, network.vehicles()).toArray();
    spans =
        Arrays.stream(fleet)
            .mapToDouble(v -> late[network.end(v)] - early[network.start(v)])
            .toArray();
    capacities =
        Arrays.stream(fleet)
            .mapToDouble(v -> Math.min(2 * all, capacity(instance.vehicle(v))))
            .toArray();
    loads = Arrays.stream(capacities).anyMatch(capacity -> capacity < all * (1 + LOAD_MARGIN));
    // A full load counts as much as a full day.
    timePerLoad =
        limit
            / Arrays.stream(capacities)
                .filter(capacity -> capacity > 0 && capacity < 2 * all)
                .max()
                .orElse(1);
    dawn = Arrays.stream(fleet).mapToDouble(v -> early[network.start(v)]).min().orElse(0);
    dusk = Arrays.stream(fleet).mapToDouble(v -> late[network.end(v)]).max().orElse(0);
    windowed = new boolean[customers];
    int shaping = 0;
    for (int customer = 0; timed && customer < customers; customer++) {
      windowed[customer] = opensLate(customer) || late[customer] < dusk;
      shaping += windowed[customer] && !hasWideWindow(customer) ? 1 : 0;
    }
    windows = IntStream.range(0, customers).anyMatch(this::hasWindow);
    mostlyWindows = shaping > MOSTLY * customers;
  }

  boolean opensLate(int customer) {
    return early[customer] > dawn + network.halfService(customer);
  }

  /** Returns whether a customer opens after some vehicle leaves, or closes before one is back. */
  public boolean hasWindow(int customer) {
    return windowed[customer];
  }

  /** Returns whether a large plan may put off an optional customer's window, as it seldom binds. */
  boolean hasWideWindow(int customer) {
    return windowed[customer]
        && !network.dense()
        && !network.instance().isMandatory(network.node(customer))
        && Math.min(late[customer], dusk) - Math.max(early[customer], dawn) >= WIDE * (dusk - dawn);
  }

  public boolean hasWindows() {
    return windows;
  }

  /** Returns whether windows, more than distances, decide who is served next to whom. */
  public boolean mostlyWindows() {
    return mostlyWindows;
  }

  /** Returns whether some vehicle cannot carry every demand. */
  public boolean hasLoads() {
    return loads;
  }

  /**
   * Returns by how much a vehicle's route passes its time, which is negative if it has some to
   * spare.
   */
  double overtime(int vehicle, Segment route) {
    return route.duration() - spans[vehicle];
  }

  /** The same, for its load. */
  double overload(int vehicle, Segment route) {
    return loads ? route.load - capacities[vehicle] : 0;
  }

  /** Returns by how much it misses its windows and its end together. */
  double lateness(int vehicle, Segment route) {
    return Rate.positivePart(overtime(vehicle, route)) + route.warp;
  }

  /** Returns how far it is from keeping all rules, as a time. */
  double excess(int vehicle, Segment route) {
    return lateness(vehicle, route) + timePerLoad * Rate.positivePart(overload(vehicle, route));
  }

  double timePerLoad() {
    return timePerLoad;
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

  public double early(int place) {
    return early[place];
  }

  public double late(int place) {
    return late[place];
  }

  /** Returns the time that a vehicle has, which is not positive if it can go nowhere. */
  public double span(int vehicle) {
    return spans[vehicle];
  }

  public double demand(int customer) {
    return demands[customer];
  }

  public double capacity(int vehicle) {
    return capacities[vehicle];
  }

  public boolean carries(int vehicle, double load) {
    return load <= capacity(vehicle);
  }

  /** Returns the prefix that goes on from its last stop to a customer, or {@link #TOO_LATE}. */
  public double extend(double prefix, int last, int customer) {
    double reached = reach(prefix, last, customer);
    return timed && reached > late[customer] ? TOO_LATE : reached;
  }

  /** The same, for a route that may miss windows on its way to being allowed. */
  double reach(double prefix, int last, int customer) {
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

  /** Returns whether a plan's route keeps every rule, by walking it. */
  public boolean allows(Plan plan, int route) {
    int vehicle = plan.vehicle(route);
    int last = network.start(vehicle);
    double prefix = AT_START;
    double load = 0;
    for (int position = 0; position < plan.size(route); position++) {
      int customer = plan.stop(route, position);
      prefix = extend(prefix, last, customer);
      load += demands[customer];
      last = customer;
    }
    return canEnd(prefix, last, vehicle) && carries(vehicle, load);
  }

  /** Returns the sum of the values of a route's visits, which it asks for in their order. */
  public double worth(Plan plan, int route, VisitValues values) {
    int vehicle = plan.vehicle(route);
    int size = plan.size(route);
    int last = network.start(vehicle);
    double prefix = AT_START;
    double sum = 0;
    for (int position = 0; position < size; position++) {
      int customer = plan.stop(route, position);
      prefix = reach(prefix, last, customer);
      sum += values.of(customer, position, size, arrival(prefix, customer, vehicle));
      last = customer;
    }
    return sum;
  }

  /**
   * Returns an instance with this fleet, but no windows, for other customers. Its last nodes are
   * the start and the end of each type of vehicle.
   */
  public Instance.Builder likeThis(double[][] times, double[] rewards, double[] serviceTimes) {
    for (double[] row : times) {
      Arrays.setAll(row, to -> Math.min(row[to], GREATEST_AMOUNT));
    }
    double most = Math.max(1, Arrays.stream(rewards).max().orElse(0) / GREATEST_AMOUNT);
    double[] scaled =
        Arrays.stream(rewards).map(reward -> Math.min(reward / most, GREATEST_AMOUNT)).toArray();
    int depots = times.length - 2 * network.types();
    IntToDoubleFunction tmax = v -> Math.max(0, spans[v] - margin(network.instance()));
    Instance.Builder builder =
        Instance.builder(
                TravelTimes.matrix(times), scaled, network.vehicles(), tmax.applyAsDouble(0))
            .start(depots)
            .capacity(network.instance().vehicle(0).capacity())
            .serviceTimes(
                Arrays.stream(serviceTimes).map(time -> Math.min(time, GREATEST_AMOUNT)).toArray());
    IntFunction<Vehicle> vehicle =
        v ->
            new Vehicle(
                depots + 2 * network.type(v),
                OptionalInt.of(depots + 2 * network.type(v) + 1),
                tmax.applyAsDouble(v),
                network.instance().vehicle(v).capacity());
    return network.types() == 1
        ? builder
        : builder.fleet(IntStream.range(0, network.vehicles()).mapToObj(vehicle).toList());
  }

  /** Returns the span within which all arrivals lie. It sets scales, and decides nothing. */
  public double horizon() {
    return network.instance().tmax();
  }

  /** Returns the arrival halfway between a customer's earliest and its latest. */
  public double typicalArrival(int customer) {
    double first = Math.max(early[customer], reach(AT_START, network.start(), customer));
    double last =
        Math.min(late[customer], early[network.start()] + horizon() - leastTimeToEnd(customer, 0));
    return Math.max(0, arrival(Math.min((first + last) / 2, last), customer, 0));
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
