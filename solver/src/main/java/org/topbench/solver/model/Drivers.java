package org.topbench.solver.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Gives routes vehicles of their own, by Kuhn's augmenting paths. The longest route chooses first,
 * and takes the vehicle with most time, so that each has time to spare.
 */
final class Drivers {
  static final int NONE = -1;

  // Vehicles are known by their rank in this order.
  private final int[] byTime;
  private final BitSet[] able;
  private final int[] routeOf;
  private final BitSet tried = new BitSet();

  private Drivers(Instance instance, Solution solution) {
    byTime = falling(instance.vehicles(), vehicle -> instance.vehicle(vehicle).tmax());
    able = new BitSet[solution.routes().size()];
    for (int route = 0; route < able.length; route++) {
      List<Call> calls = solution.calls(instance, route);
      able[route] = new BitSet();
      for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
        able[route].set(
            vehicle, Feasibility.suits(instance, instance.vehicle(byTime[vehicle]), calls));
      }
    }
    routeOf = new int[instance.vehicles()];
    Arrays.fill(routeOf, NONE);
  }

  /** Returns each route's vehicle, or NONE for as few routes as can be. */
  static int[] match(Instance instance, Solution solution) {
    Drivers drivers = new Drivers(instance, solution);
    for (int route : falling(drivers.able.length, index -> solution.duration(instance, index))) {
      drivers.tried.clear();
      drivers.seat(route);
    }
    int[] vehicles = new int[drivers.able.length];
    Arrays.fill(vehicles, NONE);
    for (int vehicle = 0; vehicle < drivers.routeOf.length; vehicle++) {
      if (drivers.routeOf[vehicle] != NONE) {
        vehicles[drivers.routeOf[vehicle]] = drivers.byTime[vehicle];
      }
    }
    return vehicles;
  }

  private static int[] falling(int count, IntToDoubleFunction key) {
    double[] keys = IntStream.range(0, count).mapToDouble(key).toArray();
    return IntStream.range(0, count)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> -keys[index]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private boolean seat(int route) {
    BitSet choice = able[route];
    for (int v = choice.nextSetBit(0); v >= 0; v = choice.nextSetBit(v + 1)) {
      if (routeOf[v] == NONE) {
        routeOf[v] = route;
        return true;
      }
    }
    for (int v = choice.nextSetBit(0); v >= 0; v = choice.nextSetBit(v + 1)) {
      if (!tried.get(v)) {
        tried.set(v);
        if (seat(routeOf[v])) {
          routeOf[v] = route;
          return true;
        }
      }
    }
    return false;
  }
}
