package org.topbench.solver.routes;

/** Routes of a {@link Network}'s customers, without depots, in buffers that are sized once. */
public final class Plan {
  private final int[] stops;
  private final int[] offsets;
  private int routes;
  private int total;

  public Plan(Network network) {
    stops = new int[network.customers()];
    offsets = new int[network.vehicles() + 1];
  }

  public void clear() {
    routes = 0;
    total = 0;
  }

  /** Appends a customer to the route that is being written. */
  public void add(int customer) {
    stops[total++] = customer;
  }

  /** Closes the route that is being written. One without customers is left out. */
  public void endRoute() {
    if (total > offsets[routes]) {
      offsets[++routes] = total;
    }
  }

  public int routes() {
    return routes;
  }

  public int size(int route) {
    return offsets[route + 1] - offsets[route];
  }

  public int stop(int route, int position) {
    return stops[offsets[route] + position];
  }

  public void copyFrom(Plan other) {
    routes = other.routes;
    total = other.total;
    System.arraycopy(other.stops, 0, stops, 0, total);
    System.arraycopy(other.offsets, 0, offsets, 0, routes + 1);
  }
}
