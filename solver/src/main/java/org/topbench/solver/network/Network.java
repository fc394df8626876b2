package org.topbench.solver.network;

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
  private final Reach reach;
  private final int customers;
  private final int stride;
  private final int[] nodes;
  private final double[] rewards;
  private final double[] halfService;
  private final double[] matrix;
  private final double limit;

  public Network(Instance instance) {
    this.instance = instance;
    reach = new Reach(instance);
    // Half the tolerance is kept back, so the final check passes whatever order it adds legs in.
    limit = instance.tmax() + instance.tolerance() / 2;
    int[] reachable = IntStream.range(0, instance.size()).filter(this::reachable).toArray();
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
  }

  private boolean reachable(int node) {
    return instance.isCustomer(node)
        && reach.fromStart(node) + instance.serviceTime(node) + reach.toEnd(node) <= limit;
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

  /** Returns the greatest feasible length of a route. An unused vehicle is always feasible. */
  public double limit() {
    return limit;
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

  /** Returns the time of arrival at a customer, from the sum of the legs that lead to it. */
  public double arrival(int customer, double legs) {
    return legs - halfService[customer];
  }

  /** Returns a lower bound on the legs from a customer to the end, by any way. */
  public double leastTimeToEnd(int customer) {
    return halfService[customer] + reach.toEnd(nodes[customer]);
  }

  /** Returns the sum of the base rewards of a plan's customers. */
  public double reward(Plan plan) {
    double sum = 0;
    for (int route = 0; route < plan.routes(); route++) {
      for (int position = 0; position < plan.size(route); position++) {
        sum += rewards[plan.stop(route, position)];
      }
    }
    return sum;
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
