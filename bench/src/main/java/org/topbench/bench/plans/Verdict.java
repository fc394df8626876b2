package org.topbench.bench.plans;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.topbench.analysis.records.Decimals;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.problem.Wording;
import org.topbench.instances.solutions.SolutionFile;
import org.topbench.instances.solutions.SolutionFile.Figure;
import org.topbench.instances.text.Words;
import org.topbench.solver.Simulation;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Solution;
import org.topbench.solver.rewards.ExpectedReward;
import org.topbench.solver.rewards.RewardModel;
import org.topbench.solver.times.Simulated;

/**
 * Whether a solution file tells the truth about an instance.
 *
 * @param feasible whether the plan keeps every rule
 * @param passed whether it is feasible and every stated figure is right
 * @param lines the findings, for a person to read
 */
public record Verdict(boolean feasible, boolean passed, List<String> lines) {
  static final double RELATIVE_TOLERANCE = 1e-9;
  private static final double STANDARD_ERRORS = 4;

  /** Recomputes everything from the instance and the routes. */
  public static Verdict of(
      Problem problem,
      SolutionFile claim,
      Optional<RewardModel> rewards,
      Optional<Simulation> simulation) {
    Optional<String> violation = Feasibility.violation(problem.instance(), claim.solution());
    if (violation.isPresent()) {
      return new Verdict(
          false,
          false,
          List.of(
              "infeasible: "
                  + missingLeg(problem, claim.solution())
                      .orElseGet(() -> Wording.of(violation.get(), problem, claim.firstNode()))));
    }
    Map<Figure, Double> truth = measure(problem.instance(), claim.solution(), rewards);
    Optional<Simulated> simulated =
        simulation.map(each -> each.value(problem.instance(), claim.solution()));
    simulated.ifPresent(value -> truth.put(Figure.EXPECTED_REWARD, value.expectedReward()));
    double noise = simulated.map(value -> noise(value, claim)).orElse(0.0);
    List<String> lines = new ArrayList<>();
    truth.forEach(
        (figure, actual) -> {
          double stated = claim.figures().getOrDefault(figure, actual);
          if (Math.abs(stated - actual)
              > RELATIVE_TOLERANCE * Math.abs(actual)
                  + (figure == Figure.EXPECTED_REWARD ? noise : 0)) {
            lines.add(
                ("wrong claim: the file gives the " + label(figure) + " as ")
                    + (Decimals.plain(stated) + ", but it is " + Decimals.plain(actual)));
          }
        });
    if (!lines.isEmpty()) {
      return new Verdict(true, false, lines);
    }
    double reward = claim.solution().reward(problem.instance());
    Double expected = truth.get(Figure.EXPECTED_REWARD);
    lines.add(
        ("feasible: reward " + Decimals.plain(reward))
            + (expected == null
                ? ""
                : ", expected reward "
                    + simulated.map(Figures::estimate).orElseGet(() -> Figures.of(expected)))
            + (", " + Figures.counted(claim.solution().routes().size(), "route"))
            + (", cost " + Figures.time(problem, cost(problem.instance(), claim.solution()))));
    simulated
        .filter(value -> !value.onTime().isEmpty())
        .ifPresent(
            value ->
                lines.add(
                    "routes on time in "
                        + Words.list(value.onTime().stream().map(Figures::chance).toList())));
    problem.bestKnown().ifPresent(known -> lines.add(PlanText.gap(known, reward)));
    return new Verdict(true, true, lines);
  }

  /** Returns by how much two simulations of one plan may differ by chance. */
  private static double noise(Simulated value, SolutionFile claim) {
    String stated = claim.conditions().getOrDefault("standard_error", "");
    double theirs =
        stated.matches("\\d{1,15}(\\.\\d+)?([eE]-\\d{1,3})?")
            ? Double.parseDouble(stated)
            : value.standardError();
    return STANDARD_ERRORS * Math.hypot(value.standardError(), theirs);
  }

  private static Optional<String> missingLeg(Problem problem, Solution solution) {
    Instance instance = problem.instance();
    for (List<Integer> route : solution.routes()) {
      boolean known = route.stream().allMatch(node -> node >= 0 && node < instance.size());
      for (int at = 1; known && at < route.size(); at++) {
        if (instance.times().between(route.get(at - 1), route.get(at))
            == problem.conventions().noRoad()) {
          return Optional.of(
              ("the leg from " + problem.nodeName(route.get(at - 1)))
                  + (" to " + problem.nodeName(route.get(at)) + " cannot be travelled"));
        }
      }
    }
    return Optional.empty();
  }

  private static Map<Figure, Double> measure(
      Instance instance, Solution solution, Optional<RewardModel> rewards) {
    Map<Figure, Double> truth = new EnumMap<>(Figure.class);
    truth.put(Figure.REWARD, solution.reward(instance));
    rewards.ifPresent(
        model -> truth.put(Figure.EXPECTED_REWARD, ExpectedReward.of(instance, solution, model)));
    truth.put(Figure.COST, cost(instance, solution));
    long visited = solution.routes().stream().flatMap(List::stream).distinct().count();
    truth.put(Figure.VISITED_NODES, (double) visited);
    truth.put(Figure.INSTANCE_NODES, (double) instance.size());
    return truth;
  }

  private static double cost(Instance instance, Solution solution) {
    return IntStream.range(0, solution.routes().size())
        .mapToDouble(route -> solution.duration(instance, route))
        .sum();
  }

  private static String label(Figure figure) {
    return figure.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
