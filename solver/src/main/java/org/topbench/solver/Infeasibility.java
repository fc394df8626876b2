package org.topbench.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.topbench.solver.exact.Conflict;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Rule;
import org.topbench.solver.routes.MandatoryStops;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;

/** Explains why a run has no plan that visits every mandatory stop. */
final class Infeasibility {
  private static final int NODES_NAMED = 30;

  private Infeasibility() {}

  /** Throws where that is plain before any search. */
  static void ruleOut(Network network, double slack) {
    if (!network.instance().has(Rule.MANDATORY_STOPS)) {
      return;
    }
    MandatoryStops stops = network.mandatory();
    Map<Integer, String> reasons = stops.outOfReach();
    if (!reasons.isEmpty()) {
      Map<String, List<Integer>> byReason = new LinkedHashMap<>();
      reasons.forEach(
          (node, reason) -> byReason.computeIfAbsent(reason, any -> new ArrayList<>()).add(node));
      throw new NoPlanException(
          reasons.keySet(),
          slack == 0,
          byReason.entrySet().stream()
                  .map(each -> "for " + named(each.getValue()) + ", " + each.getKey())
                  .collect(Collectors.joining("; "))
              + (slack == 0 ? "" : ", once the slack is taken off tmax"));
    }
    if (stops.outweighFleet()) {
      throw new NoPlanException(
          stops.all(),
          true,
          "the demands of " + named(stops.all()) + " are more than all vehicles can carry");
    }
  }

  /** Throws if a search's best plan lacks a mandatory stop. */
  static void requireComplete(Network network, Plan plan, boolean proven) {
    if (network.mandatory().missing(plan) == 0) {
      return;
    }
    Optional<List<Integer>> conflict = Conflict.in(network);
    if (conflict.isPresent()) {
      throw new NoPlanException(
          conflict.get(),
          true,
          "each of "
              + named(conflict.get())
              + " can be served, but not all of them within "
              + limits(network.instance()));
    }
    Set<Integer> lacking = new TreeSet<>(network.mandatory().all());
    network.solution(plan).routes().forEach(route -> route.forEach(lacking::remove));
    throw new NoPlanException(
        lacking,
        proven,
        "the fullest plan within "
            + limits(network.instance())
            + " lacks "
            + named(lacking)
            + (proven ? "" : "; try lns with more time, or relax a limit"));
  }

  private static String limits(Instance instance) {
    return "the vehicles' tmax"
        + (instance.has(Rule.LOADS) ? " and capacity" : "")
        + (instance.has(Rule.TIME_WINDOWS) ? " and the time windows" : "");
  }

  private static String named(Collection<Integer> nodes) {
    return nodes.stream()
            .limit(NODES_NAMED)
            .map(node -> "node " + node)
            .collect(Collectors.joining(", "))
        + (nodes.size() > NODES_NAMED ? " and " + (nodes.size() - NODES_NAMED) + " more" : "");
  }
}
