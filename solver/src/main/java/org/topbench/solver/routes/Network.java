package org.topbench.solver.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Solution;
import org.topbench.solver.model.TravelTimes;

/**
 * An instance as the searches see it: only the customers that a route can reach, numbered from 0,
 * then the start and the end. Half of a service time is folded into the leg on either side, which
 * keeps symmetric times symmetric. An open end is a depot that is no time away. Immutable.
 */
public final class Network {
  /** The most reachable customers for which a full matrix and a full savings list are kept. */
  public static final int DENSE_LIMIT = 500;

  private static final int OPEN_END = -1;

  private final Instance instance;

  private final TravelTimes times;
  private final int openEnd;
  private final boolean serviced;
  private final int customers;
  private final int stride;
  private final int[] nodes;
  private final double[] rewards;
  private final double[] halfService;
  private final double[] matrix;
  private final RouteRules rules;

  private Network(Network computed) {
    instance = computed.instance;
    customers = computed.customers;
    stride = computed.stride;
    nodes = computed.nodes;
    rewards = computed.rewards;
    halfService = computed.halfService;
    times = computed.times;
    openEnd = computed.openEnd;
    serviced = computed.serviced;
    rules = computed.rules;
    matrix = tabulate();
  }

  public Network(Instance instance) {
    this.instance = instance;
    Reach reach = new Reach(instance);
    int[] reachable = RouteRules.servable(instance, reach);
    customers = reachable.length;
    double[][] axes = customers > DENSE_LIMIT ? instance.times().embedding() : new double[0][];
    if (axes.length > 0) {
      reachable = new KdTree(axes, reachable).inOrder();
    }
    stride = customers + 2;
    nodes = Arrays.copyOf(reachable, stride);
    nodes[start()] = instance.start();
    nodes[end()] = instance.end().orElse(OPEN_END);
    rewards = new double[stride];
    halfService = new double[stride];
    for (int customer = 0; customer < customers; customer++) {
      rewards[customer] = instance.reward(nodes[customer]);
      halfService[customer] = instance.serviceTime(nodes[customer]) / 2;
    }
    openEnd = instance.end().isPresent() ? OPEN_END : end();
    serviced = anyService();
    int[] places = nodes.clone();
    places[end()] = instance.end().orElse(instance.start());
    times = instance.times().among(places);
    matrix = dense() ? tabulate() : new double[0];
    rules = new RouteRules(this, reach);
  }

  private boolean anyService() {
    for (double half : halfService) {
      if (half > 0) {
        return true;
      }
    }
    return false;
  }

  private double[] tabulate() {
    double[] table = new double[stride * stride];
    for (int from = 0; from < stride; from++) {
      tabulateRow(from, table);
    }
    return table;
  }

  private void tabulateRow(int from, double[] table) {
    for (int to = 0; to < stride; to++) {
      table[from * stride + to] =
          to < from && to < customers && from < customers && symmetric()
              ? table[to * stride + from]
              : computeTime(from, to);
    }
  }

  /**
   * Returns the same network with all its times in a matrix, for a search that is long enough to
   * repay that.
   */
  public Network tabulated() {
    return matrix.length > 0 ? this : new Network(this);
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

  public int start() {
    return customers;
  }

  public int end() {
    return customers + 1;
  }

  /** Returns the vehicles that can be of use: at most one for each customer. */
  public int vehicles() {
    return Math.min(instance.vehicles(), customers);
  }

  public boolean dense() {
    return customers <= DENSE_LIMIT;
  }

  /** Returns whether legs between customers take as long in either direction. */
  public boolean symmetric() {
    return instance.times().symmetric();
  }

  /** Returns whether the start and the end are as far from each customer. */
  boolean roundTrips() {
    return IntStream.range(0, customers)
        .allMatch(customer -> time(start(), customer) == time(customer, end()));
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
    double travel = from == openEnd || to == openEnd ? 0 : times.between(from, to);
    return serviced && from != to ? travel + (halfService[from] + halfService[to]) : travel;
  }

  double halfService(int customer) {
    return halfService[customer];
  }

  /** Translates a plan into the instance's node numbers. */
  public Solution solution(Plan plan) {
    List<List<Integer>> routes = new ArrayList<>();
    for (int route = 0; route < plan.routes(); route++) {
      List<Integer> stops = new ArrayList<>(List.of(instance.start()));
      for (int position = 0; position < plan.size(route); position++) {
        stops.add(nodes[plan.stop(route, position)]);
      }
      instance.end().ifPresent(stops::add);
      routes.add(stops);
    }
    return new Solution(routes);
  }
}
