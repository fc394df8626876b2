package org.topbench.bench.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.problem.QuickestRoute;
import org.topbench.instances.text.Words;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.model.Call;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Rule;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.LearnedTimes;
import org.topbench.solver.times.Simulated;

/**
 * What the solve command found.
 *
 * @param problem what was solved
 * @param solver how it was solved
 * @param seed the solver's seed
 * @param rewards the black box's name and parameters, where there is one
 * @param times the same for the black box of times
 * @param late what a late route pays
 * @param result the plan
 * @param interrupted whether the user stopped the search
 */
public record Answer(
    Problem problem,
    Solver solver,
    long seed,
    Optional<String> rewards,
    Optional<String> times,
    Lateness late,
    Result result,
    boolean interrupted) {

  Instance instance() {
    return problem.instance();
  }

  List<List<Integer>> routes() {
    return result.solution().routes();
  }

  List<String> names(int route) {
    return routes().get(route).stream().map(problem::nodeName).toList();
  }

  double duration(int route) {
    return result.solution().duration(instance(), route);
  }

  List<Call> calls(int route) {
    return result.solution().calls(instance(), route);
  }

  /** Returns the vehicle of each route. */
  List<Integer> vehicles() {
    return result.solution().vehicles(instance());
  }

  String vehicleName(int vehicle) {
    List<String> names = problem.conventions().vehicleNames();
    return names.isEmpty() ? "vehicle " + (vehicle + 1) : names.get(vehicle);
  }

  /** Returns whether it matters which vehicle drives a route. */
  boolean namesVehicles() {
    return instance().has(Rule.UNLIKE_VEHICLES) || !problem.conventions().vehicleNames().isEmpty();
  }

  /**
   * Returns whether the outputs hold each stop's wait, start and load, and each route's vehicle.
   */
  boolean scheduled() {
    return namesVehicles() || !instance().rules().isEmpty();
  }

  /** Returns what each route is called in a figure. */
  List<String> routeLabels() {
    return namesVehicles()
        ? vehicles().stream().map(this::vehicleName).toList()
        : IntStream.range(0, routes().size()).mapToObj(route -> "route " + (route + 1)).toList();
  }

  double reward(int route) {
    return routes().get(route).stream().mapToDouble(instance()::reward).sum();
  }

  /** Returns each route's chance of ending in time: simulated, or else as learned from a log. */
  Optional<List<Double>> onTime() {
    return result
        .simulated()
        .map(Simulated::onTime)
        .or(() -> result.learnedTimes().map(LearnedTimes::onTime));
  }

  /** Returns a setting that is a share, or 0 if the algorithm has none of that name. */
  double share(String name) {
    return Double.parseDouble(solver.settings().getOrDefault(name, "0"));
  }

  /** Returns what asks more of a route than that it fits at nominal times. */
  private List<String> precautions() {
    List<String> asked = new ArrayList<>();
    for (String name : List.of("reliability", "slack")) {
      if (share(name) > 0) {
        asked.add("--" + name + " " + solver.settings().get(name));
      }
    }
    if (asked.isEmpty() && result.learnedTimes().isPresent()) {
      asked.add("its limits at the learned times");
    }
    return asked;
  }

  /** Says why the plan has no route, if it has none. */
  public Optional<String> whyEmpty() {
    if (!routes().isEmpty()) {
      return Optional.empty();
    }
    Instance instance = instance();
    double quickest = QuickestRoute.duration(instance);
    double limit = instance.tmax() + instance.tolerance();
    if (Double.isInfinite(quickest)) {
      return Optional.of("the instance has no customers");
    }
    if (quickest <= limit && !interrupted && !precautions().isEmpty()) {
      return Optional.of(
          "no route was found that keeps "
              + Words.list(precautions())
              + ", although a customer is within tmax at nominal times");
    }
    if (!instance.rules().isEmpty()
        && !interrupted
        && (quickest <= limit || instance.has(Rule.UNLIKE_VEHICLES))) {
      return Optional.of(
          "no customer that pays anything was found that a vehicle can serve within its limits"
              + (instance.has(Rule.TIME_WINDOWS) ? " and the time windows" : ""));
    }
    if (quickest <= limit) {
      return Optional.of(
          interrupted
              ? "the search was stopped before it had a route"
              : "no customer that pays anything was found within reach");
    }
    if (quickest >= problem.conventions().noRoad()) {
      return Optional.of("no customer can be reached over the legs that can be travelled");
    }
    String tmax = "tmax (" + Figures.time(problem, instance.tmax()) + ")";
    double apart = QuickestRoute.betweenDepots(instance);
    return Optional.of(
        apart > limit
            ? "the depots are further apart ("
                + Figures.timeAbove(problem, apart, limit)
                + ") than "
                + tmax
            : ("no customer can be reached within " + tmax)
                + ("; the quickest visit takes " + Figures.timeAbove(problem, quickest, limit)));
  }
}
