package org.topbench.solver.model;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Checks a solution against the instance alone, sharing no state with any search. */
public final class Feasibility {
  private Feasibility() {}

  /** Returns the first broken constraint in words, or nothing if the solution is feasible. */
  public static Optional<String> violation(Instance instance, Solution solution) {
    int routes = solution.routes().size();
    if (routes > instance.vehicles()) {
      return Optional.of(routes + " routes for " + instance.vehicles() + " vehicles");
    }
    BitSet visited = new BitSet(instance.size());
    for (int route = 0; route < routes; route++) {
      String name = "route " + (route + 1);
      Optional<String> fault = faultyStop(instance, solution.routes().get(route), visited);
      if (fault.isPresent()) {
        return Optional.of(name + " " + fault.get());
      }
      double duration = solution.duration(instance, route);
      if (duration > instance.tmax() + instance.tolerance()) {
        return Optional.of(name + " takes " + duration + ", more than tmax " + instance.tmax());
      }
    }
    return Optional.empty();
  }

  private static Optional<String> faultyStop(
      Instance instance, List<Integer> route, BitSet visited) {
    if (route.isEmpty() || route.get(0) != instance.start()) {
      return Optional.of("does not start at node " + instance.start());
    }
    int customersEnd = route.size();
    if (instance.end().isPresent()) {
      customersEnd--;
      if (customersEnd == 0 || route.get(customersEnd) != instance.end().getAsInt()) {
        return Optional.of("does not end at node " + instance.end().getAsInt());
      }
    }
    for (int node : route.subList(1, customersEnd)) {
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
}
