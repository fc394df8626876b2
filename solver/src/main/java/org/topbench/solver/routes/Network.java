package org.topbench.solver.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Solution;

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

  private final int customers;
  private final int stride;
  private final int[] nodes;
  private final double[] rewards;
  private final double[] halfService;
  private final double[] matrix;
  private final RouteRules rules;

  public Network(Instance instance) {
    this.instance = instance;
    Reach reach = new Reach(instance);
    int[] reachable =
        IntStream.range(0, instance.size())
            .filter(node -> RouteRules.canServe(instance, reach, node))
            .toArray();
    customers = reachable.length;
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
    matrix = new double[dense() ? stride * stride : 0];
    for (int from = 0; dense() && from < stride; from++) {
      for (int to = 0; to < stride; to++) {
        matrix[from * stride + to] = computeTime(from, to);
      }
    }
    rules = new RouteRules(this, reach);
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

  private double computeTime(int from, int to) {
    if (from == to) {
      return 0;
    }
    boolean open = nodes[from] == OPEN_END || nodes[to] == OPEN_END;
    double travel = open ? 0 : instance.times().between(nodes[from], nodes[to]);
    return travel + (halfService[from] + halfService[to]);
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
