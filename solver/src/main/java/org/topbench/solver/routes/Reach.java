package org.topbench.solver.routes;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Vehicle;

/** Whom each type of vehicle can serve, by the least times between its depots and each node. */
final class Reach {
  private final Instance instance;
  private final double margin;
  private final double slack;
  // By depot. Where direct trips will do, they are empty.
  private final Map<Integer, double[]> outward = new HashMap<>();
  private final Map<Integer, double[]> homeward = new HashMap<>();

  Reach(Instance instance, double slack) {
    this.slack = slack;
    this.instance = instance;
    margin = RouteRules.margin(instance);
    if (detoursMatter()) {
      for (Vehicle vehicle : instance.vehicleTypes()) {
        outward.computeIfAbsent(vehicle.start(), start -> leastTimes(instance, start, true));
        vehicle
            .end()
            .ifPresent(
                depot -> homeward.computeIfAbsent(depot, end -> leastTimes(instance, end, false)));
      }
    }
  }

  /** Returns whether direct trips decide who is in reach, although a detour might be shorter. */
  static boolean overlooksDetours(Instance instance) {
    // Past the matrix limit only rounding breaks the inequality, and a quadratic search is too
    // slow.
    return !instance.times().obeysTriangleInequality()
        && instance.size() > Instance.MAX_MATRIX_NODES;
  }

  private boolean detoursMatter() {
    if (instance.times().obeysTriangleInequality() || overlooksDetours(instance)) {
      return false;
    }
    // Only exact needs true least times. With too many customers for it, they decide just who is in
    // reach.
    return instance.size() <= Network.DENSE_LIMIT
        || IntStream.range(0, instance.size())
            .anyMatch(node -> instance.isCustomer(node) && !serves(node));
  }

  /** Returns the share of tmax that plans leave unused. */
  double slack() {
    return slack;
  }

  /** Returns the nodes that some allowed route may visit. */
  int[] servable() {
    int[] nodes = new int[instance.size()];
    int count = 0;
    for (int node = 0; node < nodes.length; node++) {
      nodes[count] = node;
      count += instance.isCustomer(node) && serves(node) ? 1 : 0;
    }
    return Arrays.copyOf(nodes, count);
  }

  private boolean serves(int node) {
    for (Vehicle vehicle : instance.vehicleTypes()) {
      if (obstacle(vehicle, node).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Returns what keeps a vehicle from serving a customer even on a route of its own, or "". */
  String obstacle(Vehicle vehicle, int node) {
    if (instance.demand(node) > RouteRules.capacity(vehicle)) {
      return "its demand is more than the capacity";
    }
    double arrival = instance.open(vehicle.start()) + fromStart(vehicle, node);
    if (arrival > instance.close(node) + margin) {
      return "it closes before a vehicle can get there";
    }
    double back =
        Math.max(arrival, instance.open(node)) + instance.serviceTime(node) + toEnd(vehicle, node);
    return back <= RouteRules.deadline(instance, vehicle, slack)
        ? ""
        : "a route through it cannot end within tmax, or before the end depot closes";
  }

  double fromStart(Vehicle vehicle, int node) {
    double[] least = outward.get(vehicle.start());
    return least == null ? instance.times().between(vehicle.start(), node) : least[node];
  }

  double toEnd(Vehicle vehicle, int node) {
    int end = vehicle.end().orElse(node);
    double[] least = vehicle.end().isEmpty() || homeward.isEmpty() ? null : homeward.get(end);
    return least == null ? instance.times().between(node, end) : least[node];
  }

  /**
   * Returns the least time from a node to each other, or back: Dijkstra's, through the customers.
   */
  static double[] leastTimes(Instance instance, int source, boolean outward) {
    double[] least = new double[instance.size()];
    boolean[] open = new boolean[least.length];
    for (int node = 0; node < least.length; node++) {
      least[node] = leg(instance, source, node, outward);
      open[node] = instance.isCustomer(node) && node != source;
    }
    for (int via = nearest(least, open); via >= 0; via = nearest(least, open)) {
      open[via] = false;
      double departure = least[via] + instance.serviceTime(via);
      for (int node = 0; node < least.length; node++) {
        least[node] = Math.min(least[node], departure + leg(instance, via, node, outward));
      }
    }
    return least;
  }

  private static int nearest(double[] least, boolean[] open) {
    int nearest = -1;
    for (int node = 0; node < least.length; node++) {
      if (open[node] && (nearest < 0 || least[node] < least[nearest])) {
        nearest = node;
      }
    }
    return nearest;
  }

  private static double leg(Instance instance, int inner, int outer, boolean outward) {
    return outward
        ? instance.times().between(inner, outer)
        : instance.times().between(outer, inner);
  }
}
