package org.topbench.solver.model;

import java.util.AbstractList;
import java.util.List;

/**
 * Routes that know their vehicles. It is their list, so that a {@link Solution} stays a record of
 * routes alone, and one that is made from another's routes keeps the vehicles.
 */
final class DrivenRoutes extends AbstractList<List<Integer>> {
  private final List<List<Integer>> routes;
  private final List<Integer> vehicles;

  DrivenRoutes(List<List<Integer>> routes, List<Integer> vehicles) {
    this.routes = List.copyOf(routes);
    this.vehicles = List.copyOf(vehicles);
  }

  List<Integer> vehicles() {
    return vehicles;
  }

  @Override
  public List<Integer> get(int route) {
    return routes.get(route);
  }

  @Override
  public int size() {
    return routes.size();
  }
}
