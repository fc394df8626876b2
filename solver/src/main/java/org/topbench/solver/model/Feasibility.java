package org.topbench.solver.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Checks a solution against the instance alone, sharing no state with any search. */
public final class Feasibility {
  private static final int SHOWN_DIGITS = 14;

  private Feasibility() {}

  /** Returns the first broken constraint in words, or nothing if the solution is feasible. */
  public static Optional<String> violation(Instance instance, Solution solution) {
    int routes = solution.routes().size();
    if (routes > instance.vehicles()) {
      return Optional.of(routes + " routes for " + instance.vehicles() + " vehicles");
    }
    BitSet visited = new BitSet(instance.size());
    for (int route = 0; route < routes; route++) {
      List<Integer> nodes = solution.routes().get(route);
      Optional<String> fault = faultyStop(instance, nodes, visited);
      if (fault.isEmpty()) {
        List<Call> calls = solution.calls(instance, route);
        fault = brokenLimit(instance, likeliestVehicle(instance, calls), calls);
      }
      if (fault.isPresent()) {
        return Optional.of("route " + (route + 1) + " " + fault.get());
      }
    }
    Optional<String> fault =
        solution.routes() instanceof DrivenRoutes driven
            ? wrongVehicle(instance, solution, driven.vehicles())
            : undriven(instance, solution);
    return fault.or(() -> leftOut(instance, visited));
  }

  /** The same, for a solution that says which vehicle drives each route, counted from 0. */
  public static Optional<String> violation(
      Instance instance, Solution solution, List<Integer> vehicles) {
    return violation(instance, solution.drivenBy(vehicles));
  }

  private static Optional<String> wrongVehicle(
      Instance instance, Solution solution, List<Integer> vehicles) {
    if (vehicles.size() != solution.routes().size()) {
      return Optional.of(
          vehicles.size() + " vehicles are named for " + solution.routes().size() + " routes");
    }
    Set<Integer> used = new HashSet<>();
    for (int route = 0; route < vehicles.size(); route++) {
      int index = vehicles.get(route);
      String name = "route " + (route + 1) + ", on vehicle " + index + ", ";
      if (index < 0 || index >= instance.vehicles() || !used.add(index)) {
        return Optional.of(name + "has a vehicle that is unknown, or drives another route too");
      }
      Vehicle vehicle = instance.vehicle(index);
      List<Call> calls = solution.calls(instance, route);
      Optional<String> fault =
          hasDepots(instance, vehicle, calls)
              ? brokenLimit(instance, vehicle, calls)
              : Optional.of("does not run between that vehicle's depots");
      if (fault.isPresent()) {
        return Optional.of(name + fault.get());
      }
    }
    return Optional.empty();
  }

  private static Optional<String> faultyStop(
      Instance instance, List<Integer> route, BitSet visited) {
    List<Vehicle> starting =
        instance.vehicleTypes().stream()
            .filter(vehicle -> !route.isEmpty() && vehicle.start() == route.get(0))
            .toList();
    if (starting.isEmpty()) {
      return Optional.of(
          "does not start at " + either(instance.vehicleTypes().stream().mapToInt(Vehicle::start)));
    }
    OptionalInt last =
        route.size() > 1 ? OptionalInt.of(route.get(route.size() - 1)) : OptionalInt.of(-1);
    boolean atDepot = starting.stream().anyMatch(vehicle -> vehicle.end().equals(last));
    if (!atDepot && starting.stream().allMatch(vehicle -> vehicle.end().isPresent())) {
      return Optional.of(
          "does not end at " + either(starting.stream().flatMapToInt(v -> v.end().stream())));
    }
    for (int node : route.subList(1, route.size() - (atDepot ? 1 : 0))) {
      if (!instance.isCustomer(node)) {
        return Optional.of("visits node " + node + ", which is not a customer");
      }
      if (visited.get(node)) {
        return Optional.of("visits node " + node + ", which is already visited");
      }
      visited.set(node);
    }
    return Optional.empty();
  }

  private static String either(IntStream nodes) {
    return nodes.distinct().mapToObj(node -> "node " + node).collect(Collectors.joining(" or "));
  }

  /** Returns a vehicle that can drive a route, or else the roomiest of those with its depots. */
  private static Vehicle likeliestVehicle(Instance instance, List<Call> calls) {
    return instance.vehicleTypes().stream()
        .filter(vehicle -> hasDepots(instance, vehicle, calls))
        .max(
            Comparator.comparing((Vehicle vehicle) -> suits(instance, vehicle, calls))
                .thenComparingDouble(Vehicle::tmax)
                .thenComparingDouble(Vehicle::capacity))
        .orElseThrow();
  }

  private static boolean hasDepots(Instance instance, Vehicle vehicle, List<Call> calls) {
    int last = calls.get(calls.size() - 1).node();
    boolean open = calls.size() == 1 || instance.isCustomer(last);
    return vehicle.start() == calls.get(0).node()
        && vehicle.end().equals(open ? OptionalInt.empty() : OptionalInt.of(last));
  }

  /** Returns whether a route has a vehicle's depots, and keeps to its limits. */
  static boolean suits(Instance instance, Vehicle vehicle, List<Call> calls) {
    return hasDepots(instance, vehicle, calls)
        && !overlong(instance, vehicle, calls)
        && !overloaded(vehicle, calls.get(calls.size() - 1));
  }

  private static boolean overlong(Instance instance, Vehicle vehicle, List<Call> calls) {
    return Solution.duration(instance, calls) > vehicle.tmax() + instance.tolerance();
  }

  private static boolean overloaded(Vehicle vehicle, Call call) {
    return call.load() > vehicle.capacity() * (1 + Instance.LOAD_TOLERANCE);
  }

  private static Optional<String> brokenLimit(
      Instance instance, Vehicle vehicle, List<Call> calls) {
    for (Call call : calls) {
      if (call.start() > instance.close(call.node()) + instance.tolerance()) {
        return Optional.of(
            "reaches node "
                + call.node()
                + " at time "
                + shown(call.arrival())
                + ", after it closes at time "
                + shown(instance.close(call.node())));
      }
      if (overloaded(vehicle, call)) {
        return Optional.of(
            "has a load of "
                + shown(call.load())
                + " with node "
                + call.node()
                + ", more than the capacity "
                + shown(vehicle.capacity()));
      }
    }
    return overlong(instance, vehicle, calls)
        ? Optional.of(
            "takes " + Solution.duration(instance, calls) + ", more than tmax " + vehicle.tmax())
        : Optional.empty();
  }

  private static String shown(double value) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(SHOWN_DIGITS))
        .stripTrailingZeros()
        .toPlainString();
  }

  private static Optional<String> undriven(Instance instance, Solution solution) {
    int route = solution.vehicles(instance).indexOf(Drivers.NONE);
    return route < 0
        ? Optional.empty()
        : Optional.of(
            "route "
                + (route + 1)
                + " has no vehicle: all that could drive it are needed for other routes");
  }

  private static Optional<String> leftOut(Instance instance, BitSet visited) {
    String missing =
        IntStream.range(0, instance.size())
            .filter(node -> instance.isMandatory(node) && !visited.get(node))
            .mapToObj(node -> "node " + node)
            .collect(Collectors.joining(", "));
    return missing.isEmpty()
        ? Optional.empty()
        : Optional.of("no route visits the mandatory " + missing);
  }
}
