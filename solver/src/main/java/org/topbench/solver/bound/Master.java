package org.topbench.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.topbench.solver.routes.Network;

/**
 * The linear programme over the routes found so far. It has a row for each customer, and for each
 * type of vehicle one for their number and one for the sum of their loads. A mandatory customer
 * pays a bonus, which every plan collects and which is taken off again.
 */
final class Master {
  private static final int COLUMNS_PER_ROW = 5;
  private static final double USED = 1e-4;

  /** A route of one type of vehicle. It may repeat customers. */
  private static final class Route extends Simplex.Column {
    final int type;
    final int[] stops;
    boolean barred;

    Route(int type, int[] stops, int[] rows, double[] entries, double profit) {
      super(rows, entries, profit);
      this.type = type;
      this.stops = stops;
    }
  }

  private final Network network;
  private final int customers;
  private final int[] fleet;
  private final double[] capacities;
  private final double[] profits;
  private final double bonus;
  private final double total;
  private final Simplex simplex;
  private final List<Route> routes = new ArrayList<>();

  Master(Network network) {
    this.network = network;
    customers = network.customers();
    fleet = new int[network.types()];
    capacities = new double[fleet.length];
    for (int vehicle = 0; vehicle < network.vehicles(); vehicle++) {
      fleet[network.type(vehicle)]++;
      capacities[network.type(vehicle)] =
          network.rules().hasLoads() ? network.rules().capacity(vehicle) : 0;
    }
    bonus = IntStream.range(0, customers).mapToDouble(network::reward).sum();
    profits =
        IntStream.range(0, customers).mapToDouble(at -> network.reward(at) + bonus(at)).toArray();
    total = Arrays.stream(profits).sum();
    simplex =
        new Simplex(
            IntStream.range(0, rows())
                .mapToDouble(
                    row ->
                        row < customers
                            ? 1
                            : row < customers + fleet.length
                                ? 0
                                : fleet[row - customers - fleet.length])
                .toArray(),
            total);
  }

  private double bonus(int customer) {
    return network.mandatory().contains(customer) ? bonus : 0;
  }

  private int rows() {
    return customers + 2 * fleet.length;
  }

  /** Returns the prices at which each customer is worth this much to a route. */
  double[] pricesLeaving(IntToDoubleFunction prize) {
    return IntStream.range(0, rows())
        .mapToDouble(
            row -> row < customers ? Math.max(0, profits[row] - prize.applyAsDouble(row)) : 0)
        .toArray();
  }

  /** Returns the last solution's prices of customers and loads. Those of vehicles are left at 0. */
  double[] prices() {
    return IntStream.range(0, rows())
        .mapToDouble(row -> row < customers + fleet.length ? Math.max(0, simplex.duals()[row]) : 0)
        .toArray();
  }

  /** Returns what each customer is worth to a type of vehicle at some prices. */
  double[] prizes(double[] prices, int type) {
    return IntStream.range(0, customers)
        .mapToDouble(at -> profits[at] - prices[at] - prices[customers + type] * share(at, type))
        .toArray();
  }

  private double share(int customer, int type) {
    return capacities[type] > 0 ? network.rules().demand(customer) / capacities[type] : 0;
  }

  /** Returns by how much a route's surplus exceeds its prizes: the price of a full load. */
  double credit(double[] prices, int type) {
    return prices[customers + type];
  }

  /** Returns the highest surplus of each type's known routes, or 0 for staying at home. */
  double[] surpluses(double[] prices) {
    double[] best = new double[fleet.length];
    for (Route route : routes) {
      best[route.type] =
          route.barred ? best[route.type] : Math.max(best[route.type], route.surplus(prices));
    }
    return best;
  }

  /** Returns Lagrange's value, which is a bound if no route of a type has a higher surplus. */
  double lagrangian(double[] prices, double[] surpluses) {
    return Arrays.stream(prices, 0, customers).sum()
        + IntStream.range(0, fleet.length).mapToDouble(type -> fleet[type] * surpluses[type]).sum()
        - bonus * network.mandatory().count();
  }

  /** Returns the size of the sums, against which they are rounded. */
  double scale() {
    return total;
  }

  void add(int type, int[] stops) {
    int[] rows = Arrays.copyOf(stops, stops.length + 2);
    double[] entries = new double[rows.length];
    Arrays.fill(entries, 1);
    rows[stops.length] = customers + type;
    entries[stops.length] =
        capacities[type] > 0 ? IntStream.of(stops).mapToDouble(at -> share(at, type)).sum() - 1 : 0;
    rows[stops.length + 1] = customers + fleet.length + type;
    Route route =
        new Route(
            type, stops, rows, entries, IntStream.of(stops).mapToDouble(at -> profits[at]).sum());
    routes.add(route);
    simplex.add(route);
  }

  /** Returns the value of the best mix of the routes, and then forgets the least promising. */
  double solve(BooleanSupplier expired) {
    double value = simplex.solve(expired) - bonus * network.mandatory().count();
    if (routes.size() > COLUMNS_PER_ROW * rows() * 3 / 2) {
      double[] duals = simplex.duals();
      double least =
          routes.stream()
              .mapToDouble(route -> route.surplus(duals))
              .sorted()
              .toArray()[routes.size() - COLUMNS_PER_ROW * rows()];
      simplex.removeIf(column -> column.surplus(duals) < least);
      routes.removeIf(route -> !route.basic && route.surplus(duals) < least);
    }
    return value;
  }

  /** Returns the routes of that mix. */
  List<int[]> used() {
    return routes.stream()
        .filter(route -> simplex.amount(route) > USED)
        .map(route -> route.stops)
        .toList();
  }

  /** Makes the routes that the sets no longer allow a loss, so that they leave. */
  void keepTo(NgSets sets) {
    for (Route route : routes) {
      if (!sets.allows(route.stops)) {
        route.barred = true;
        route.profit = -total;
      }
    }
  }
}
