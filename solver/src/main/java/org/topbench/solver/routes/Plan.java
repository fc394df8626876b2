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
    offsets = new int[network.vehicles() + 2];
    vehicles = new int[network.vehicles() + 1];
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

  /**
   * Closes a vehicle's route. One without customers is left out, and alike vehicles close ranks.
   */
  public void endRoute(int vehicle) {
    vehicles[routes] = alike ? routes : vehicle;
    offsets[routes + 1] = total;
    routes += total > offsets[routes] ? 1 : 0;
  }

  public int visits() {
    return total;
  }

  /** Returns a visit, counted through all the routes. */
  public int visit(int index) {
    return stops[index];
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

  public void reverse(int route) {
    for (int low = offsets[route], high = offsets[route + 1] - 1; low < high; low++, high--) {
      int held = stops[low];
      stops[low] = stops[high];
      stops[high] = held;
    }
  }

  public void copyFrom(Plan other) {
    routes = other.routes;
    total = other.total;
    System.arraycopy(other.stops, 0, stops, 0, total);
    System.arraycopy(other.offsets, 0, offsets, 0, routes + 1);
    System.arraycopy(other.vehicles, 0, vehicles, 0, routes);
  }
}
