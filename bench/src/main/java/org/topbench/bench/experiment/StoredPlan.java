package org.topbench.bench.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.topbench.analysis.records.RunRecord;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Rule;
import org.topbench.solver.model.Solution;

/** A stored run's routes with their vehicles, which stand in its details where they are unlike. */
public final class StoredPlan {
  private static final String VEHICLES = "route_vehicles";

  private StoredPlan() {}

  static Map<String, String> details(Instance instance, Solution solution) {
    return instance.has(Rule.UNLIKE_VEHICLES) && !solution.routes().isEmpty()
        ? Map.of(
            VEHICLES,
            solution.vehicles(instance).stream()
                .map(String::valueOf)
                .collect(Collectors.joining(" ")))
        : Map.of();
  }

  /** Returns a run's plan, unless it is damaged. */
  public static Optional<Solution> of(RunRecord run) {
    Optional<Solution> plan = run.routes().parse().map(Solution::new);
    String vehicles = run.details().get(VEHICLES);
    if (vehicles == null) {
      return plan;
    }
    List<String> words = List.of(vehicles.split(" "));
    return plan.filter(any -> words.stream().allMatch(word -> word.matches("\\d{1,9}")))
        .map(routes -> routes.drivenBy(words.stream().map(Integer::valueOf).toList()));
  }
}
