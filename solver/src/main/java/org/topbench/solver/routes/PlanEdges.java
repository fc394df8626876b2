package org.topbench.solver.routes;

import java.util.Arrays;

/**
 * A plan as undirected edges, two at each node, with the nodes of {@link LinkedRoutes}. A customer
 * that is not visited has itself at both, and a depot at its second.
 */
public final class PlanEdges {
  private final int customers;
  private final int[] ends;
  // The routes one after the other, each with its depots.
  private final int[] order;
  private final int[] routeOf;
  private int size;

  public PlanEdges(Network network) {
    customers = network.customers();
    order = new int[customers + 2 * network.vehicles()];
    routeOf = new int[network.vehicles()];
    ends = new int[2 * order.length];
    Arrays.setAll(ends, slot -> slot / 2);
  }

  public void load(Plan plan) {
    for (int k = 0; k < size; k++) {
      ends[2 * order[k]] = order[k];
      ends[2 * order[k] + 1] = order[k];
    }
    size = 0;
    Arrays.fill(routeOf, -1);
    for (int route = 0; route < plan.routes(); route++) {
      routeOf[plan.vehicle(route)] = route;
    }
    for (int r = 0; r < routeOf.length; r++) {
      order[size++] = customers + 2 * r;
      for (int k = 0; routeOf[r] >= 0 && k < plan.size(routeOf[r]); k++) {
        append(plan.stop(routeOf[r], k));
      }
      append(customers + 2 * r + 1);
    }
  }

  private void append(int node) {
    int last = order[size - 1];
    ends[2 * last + (last < customers ? 1 : 0)] = node;
    ends[2 * node] = last;
    order[size++] = node;
  }

  /** Returns the number of nodes, visited or not. */
  public int nodes() {
    return order.length;
  }

  /** Returns the number of nodes in the routes as they were loaded, depots included. */
  public int size() {
    return size;
  }

  public int node(int position) {
    return order[position];
  }

  /** Returns the far end of a node's edge 0 or 1. */
  public int end(int node, int side) {
    return ends[2 * node + side];
  }

  public boolean has(int node, int other) {
    return ends[2 * node] == other || ends[2 * node + 1] == other;
  }

  public boolean visits(int node) {
    return ends[2 * node] != node || ends[2 * node + 1] != node;
  }

  /** Returns where a route goes on from a customer that it entered from {@code behind}. */
  public int beyond(int customer, int behind) {
    return ends[2 * customer] == behind ? ends[2 * customer + 1] : ends[2 * customer];
  }

  /** Lets one of a node's edges lead elsewhere, at this node only. */
  void redirect(int node, int from, int to) {
    ends[2 * node + (ends[2 * node] == from ? 0 : 1)] = to;
  }

  void set(int node, int first, int second) {
    ends[2 * node] = first;
    ends[2 * node + 1] = second;
  }
}
