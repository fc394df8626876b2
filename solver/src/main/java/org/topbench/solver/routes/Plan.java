package org.topbench.solver.routes;

/** Routes of a {@link Network}'s customers, without depots, in buffers that are sized once. */
public final class Plan {
  private final int[] stops;
  private final int[] offsets;
  private final int[] vehicles;
  private final boolean alike;
  private int routes;
  private int total;

  public Plan(Network network) {
    stops = new int[network.customers()];
    offsets = new int[network.vehicles() + 1];
    vehicles = new int[network.vehicles()];
    alike = network.types() == 1;
  }

  public void clear() {
    routes = 0;
    total = 0;
  }

  /** Appends a customer to the route that is being written. */
  public void add(int customer) {
    stops[total++] = customer;
  }

  /** Closes the route that is being written, for the next of alike vehicles. */
  public void endRoute() {
    endRoute(routes);
  }

  /**
   * Closes a vehicle's route. One without customers is left out, and alike vehicles close ranks.
   */
  public void endRoute(int vehicle) {
    if (total > offsets[routes]) {
      vehicles[routes] = alike ? routes : vehicle;
      offsets[++routes] = total;
    }
  }

  public int vehicle(int route) {
    return vehicles[route];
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
    System.arraycopy(other.vehicles, 0, vehicles, 0, routes);
  }
}
