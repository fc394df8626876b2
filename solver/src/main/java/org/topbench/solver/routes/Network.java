package org.topbench.solver.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Rule;
import org.topbench.solver.model.Solution;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.model.Vehicle;
import org.topbench.solver.simulation.Simulator;

/**
 * An instance as the searches see it: only the customers that a route can reach, numbered from 0,
 * then a start and an end for each type of vehicle. Half of a service time is folded into the leg
 * on either side, which keeps symmetric times symmetric. An open end is a depot that is no time
 * away. Threads may share it.
 */
public final class Network {
  /** The most reachable customers for which a full matrix and a full savings list are kept. */
  public static final int DENSE_LIMIT = 500;

  private static final int OPEN_END = -1;

  private final Instance instance;

  private final TravelTimes times;
  private final int[] typeOf;
  private final boolean serviced;
  private final int customers;
  private final int stride;
  private final int[] nodes;
  private final double[] rewards;
  private final double[] halfService;
  private double[] matrix = new double[0];
  private final MandatoryStops mandatory;
  private final RouteRules rules;

  public Network(Instance instance) {
    this(instance, 0);
  }

  /** Makes the network of plans that leave this share of tmax unused. */
  public Network(Instance instance, double slack) {
    this.instance = instance;
    Reach reach = new Reach(instance, slack);
    int[] reachable = reach.servable();
    customers = reachable.length;
    double[][] axes = customers > DENSE_LIMIT ? instance.times().embedding() : new double[0][];
    if (axes.length > 0) {
      reachable = new KdTree(axes, reachable).inOrder();
    }
    List<Vehicle> types = instance.vehicleTypes();
    stride = customers + 2 * types.size();
    nodes = Arrays.copyOf(reachable, stride);
    for (int type = 0; type < types.size(); type++) {
      nodes[customers + 2 * type] = types.get(type).start();
      nodes[customers + 2 * type + 1] = types.get(type).end().orElse(OPEN_END);
    }
    typeOf =
        new int[types.size() == 1 ? Math.min(instance.vehicles(), customers) : instance.vehicles()];
    for (int vehicle = 0; types.size() > 1 && vehicle < typeOf.length; vehicle++) {
      typeOf[vehicle] = types.indexOf(instance.vehicle(vehicle));
    }
    rewards = new double[stride];
    halfService = new double[stride];
    for (int customer = 0; customer < customers; customer++) {
      rewards[customer] = instance.reward(nodes[customer]);
      halfService[customer] = instance.serviceTime(nodes[customer]) / 2;
    }

    serviced = Arrays.stream(halfService).sum() > 0;
    int[] places = nodes.clone();
    for (int depot = customers; depot < stride; depot++) {
      places[depot] = Math.max(0, places[depot]);
    }
    times = instance.times().among(places);
    if (dense()) {
      tabulate();
    }
    rules = new RouteRules(this, reach, customer -> true);
    mandatory = new MandatoryStops(this);
  }

  /** Makes a view in which only some customers have their windows. It shares the other's plans. */
  Network(Network other, IntPredicate keepsWindow) {
    instance = other.instance;
    times = other.times;
    typeOf = other.typeOf;
    serviced = other.serviced;
    customers = other.customers;
    stride = other.stride;
    nodes = other.nodes;
    rewards = other.rewards;
    halfService = other.halfService;
    matrix = other.matrix;
    mandatory = other.mandatory;
    rules = new RouteRules(this, other.rules.reach(), keepsWindow);
  }

  /** Returns the nodes of an instance's reachable customers, without tabulating any times. */
  public static int[] reachable(Instance instance) {
    return new Reach(instance, 0).servable();
  }

  /** Returns whether it may omit a customer that a detour would reach. */
  public boolean mayOmitReachable() {
    return Reach.overlooksDetours(instance);
  }

  /** Keeps all times in a matrix from now on. No other thread may be at work meanwhile. */
  public void tabulate() {
    if (matrix.length == 0) {
      matrix = new double[stride * stride];
      for (int from = 0; from < stride; from++) {
        tabulateRow(from);
      }
    }
  }

  private void tabulateRow(int from) {
    for (int to = 0; to < stride; to++) {
      matrix[from * stride + to] =
          to < from && from < customers && symmetric()
              ? matrix[to * stride + from]
              : computeTime(from, to);
    }
  }

  public MandatoryStops mandatory() {
    return mandatory;
  }

  public RouteRules rules() {
    return rules;
  }

  public Instance instance() {
    return instance;
  }

  public int customers() {
    return customers;
  }

  /** Returns the first vehicle's start, which is that of all where they are alike. */
  public int start() {
    return customers;
  }

  public int end() {
    return customers + 1;
  }

  public int start(int vehicle) {
    return customers + 2 * typeOf[vehicle];
  }

  public int end(int vehicle) {
    return start(vehicle) + 1;
  }

  /** Returns a vehicle's type, counted from 0. Vehicles of one type are alike. */
  public int type(int vehicle) {
    return typeOf[vehicle];
  }

  public int types() {
    return (stride - customers) / 2;
  }

  /** Returns the vehicles that can be of use: of alike ones, at most one for each customer. */
  public int vehicles() {
    return typeOf.length;
  }

  /** Returns whether its length is all that can keep a route from being allowed. */
  public boolean plain() {
    return !rules.hasWindows() && !rules.hasLoads();
  }

  /** Returns whether there are time windows. */
  public boolean timed() {
    return instance.has(Rule.TIME_WINDOWS);
  }

  /** Returns the time to a customer from the nearest start. */
  public double fromStart(int customer) {
    double least = time(start(), customer);
    for (int start = customers + 2; start < stride; start += 2) {
      least = Math.min(least, time(start, customer));
    }
    return least;
  }

  /** Returns the time from a customer to the nearest end. */
  public double toEnd(int customer) {
    double least = time(customer, end());
    for (int end = customers + 3; end < stride; end += 2) {
      least = Math.min(least, time(customer, end));
    }
    return least;
  }

  public boolean dense() {
    return customers <= DENSE_LIMIT;
  }

  /** Returns whether legs between customers take as long in either direction. */
  public boolean symmetric() {
    return instance.times().symmetric();
  }

  /** Returns whether all routes start and end at one place. */
  boolean roundTrips() {
    return types() == 1
        && IntStream.range(0, customers)
            .allMatch(
                customer ->
                    time(start(), customer) == time(end(), customer)
                        && time(customer, start()) == time(customer, end()));
  }

  /** Returns the customers' node numbers in the instance. */
  int[] customerNodes() {
    return Arrays.copyOf(nodes, customers);
  }

  /** Returns a customer's node number in the instance. */
  public int node(int customer) {
    return nodes[customer];
  }

  public double reward(int customer) {
    return rewards[customer];
  }

  /** Returns the length of a leg between customers or depots. */
  public double time(int from, int to) {
    return matrix.length > 0 ? matrix[from * stride + to] : computeTime(from, to);
  }

  /** Returns the time between two customers without their service, the quicker way round. */
  public double travel(int one, int other) {
    double there = times.between(one, other);
    return symmetric() ? there : Math.min(there, times.between(other, one));
  }

  private double computeTime(int from, int to) {
    double travel = isOpenEnd(from) || isOpenEnd(to) ? 0 : times.between(from, to);
    return serviced && from != to ? travel + (halfService[from] + halfService[to]) : travel;
  }

  private boolean isOpenEnd(int place) {
    return place > customers && nodes[place] == OPEN_END;
  }

  /** Returns the time of a leg without the services at its ends. */
  double nominal(int from, int to) {
    return serviced ? (isOpenEnd(to) ? 0 : times.between(from, to)) : time(from, to);
  }

  /** Hands a plan to a simulator. */
  public void load(Plan plan, Simulator simulator) {
    simulator.clear();
    for (int route = 0; route < plan.routes(); route++) {
      simulator.beginRoute(plan.vehicle(route));
      for (int position = 0; position < plan.size(route); position++) {
        simulator.add(nodes[plan.stop(route, position)]);
      }
    }
  }

  double halfService(int customer) {
    return halfService[customer];
  }

  /** Translates an allowed solution into a plan, without any customer that this network omits. */
  public Plan plan(Solution solution) {
    int[] customerAt = new int[instance.size()];
    Arrays.fill(customerAt, -1);
    IntStream.range(0, customers).forEach(customer -> customerAt[nodes[customer]] = customer);
    List<Integer> drivers = solution.vehicles(instance);
    Plan plan = new Plan(this);
    for (int route = 0; route < solution.routes().size(); route++) {
      solution.routes().get(route).stream()
          .mapToInt(node -> customerAt[node])
          .filter(customer -> customer >= 0)
          .forEach(plan::add);
      plan.endRoute(drivers.get(route));
    }
    return plan;
  }

  /** Translates a plan into the instance's node numbers. */
  public Solution solution(Plan plan) {
    List<List<Integer>> routes = new ArrayList<>();
    for (int route = 0; route < plan.routes(); route++) {
      Vehicle vehicle = instance.vehicle(plan.vehicle(route));
      List<Integer> stops = new ArrayList<>(List.of(vehicle.start()));
      for (int position = 0; position < plan.size(route); position++) {
        stops.add(nodes[plan.stop(route, position)]);
      }
      vehicle.end().ifPresent(stops::add);
      routes.add(stops);
    }
    Solution solution = new Solution(routes);
    return types() == 1
        ? solution
        : solution.drivenBy(IntStream.range(0, plan.routes()).mapToObj(plan::vehicle).toList());
  }
}
