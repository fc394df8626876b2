package org.topbench.bench.throughput;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.times.TimeModels;

/**
 * Prints a hash of the plans that a build makes, for each line of a file. It runs on other builds'
 * classes too, so it keeps to the exported API and to the classes that go with it.
 */
public final class PlanProbe {
  static final String MARK = "plans ";

  /** The greedy plan at the best alpha often beats every construction, and would hide them. */
  private static final List<String> ALPHAS = List.of("auto", "0", "1");

  private PlanProbe() {}

  /** Takes a file whose lines hold an instance's label and the settings of a solver. */
  public static void main(String[] args) throws IOException {
    for (String line : Files.readAllLines(Path.of(args[0]))) {
      String[] words = line.split(" ", 2);
      System.out.println(
          "\n" + MARK + plans(Snapshots.read(words[0]), SettingsText.read(words[1])).hashCode());
    }
  }

  private static List<Object> plans(Instance instance, Map<String, String> settings) {
    List<Object> plans = new ArrayList<>();
    for (int seed = 1; seed <= ALPHAS.size(); seed++) {
      String algorithm = settings.getOrDefault("algorithm", "");
      Solver solver =
          Solver.of(algorithm)
              .seed(seed)
              .budget(
                  Budget.ofIterations(Long.parseLong(settings.getOrDefault("iterations", "1"))));
      if (algorithm.matches("br-l?h")) {
        solver.with("alpha", ALPHAS.get(seed - 1));
      }
      for (Parameter parameter : solver.parameters()) {
        if (settings.containsKey(parameter.name())) {
          solver.with(parameter.name(), settings.get(parameter.name()));
        }
      }
      RewardModels.parse(
              settings.getOrDefault("rewards", solver.has(Trait.LEARNING) ? "paper" : "static"))
          .ifPresent(solver::rewards);
      if (settings.containsKey("times")) {
        TimeModels.parse(settings.get("times")).ifPresent(solver.draws(2)::times);
      }
      plans.add(solver.solve(instance).solution().routes());
    }
    return plans;
  }
}
