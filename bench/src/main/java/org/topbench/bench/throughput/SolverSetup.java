package org.topbench.bench.throughput;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.topbench.bench.experiment.Conditions;
import org.topbench.solver.Solver;
import org.topbench.solver.algorithms.Algorithms;
import org.topbench.solver.model.Instance;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.routes.Network;
import org.topbench.solver.run.RiskParameters;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.TimeModels;

/** An algorithm with a benchmark's settings, under the names that {@code sweep} gives them. */
record SolverSetup(String algorithm, Map<String, String> settings) {
  static final String THREADS = "threads";
  static final String ITERATIONS = "iterations";
  static final String ALGORITHM = "algorithm";
  static final Set<String> BLACK_BOXES = Set.of("rewards", "times", "late");

  /** Returns the solver, whose budget is left to the caller. */
  Solver solver() {
    Solver solver = Solver.of(algorithm);
    parameters(solver.parameters()).forEach(solver::with);
    conditions(solver.has(Trait.LEARNING)).applyTo(solver);
    return solver.threads(threads());
  }

  /** Returns the parameters of a built-in algorithm. */
  Settings builtIn() {
    return Algorithms.named(algorithm).settings(settings);
  }

  private Map<String, String> parameters(List<Parameter> declared) {
    Map<String, String> own = new LinkedHashMap<>(settings);
    own.keySet().retainAll(declared.stream().map(Parameter::name).toList());
    return own;
  }

  Network network(Instance instance) {
    return new Network(instance, builtIn().real(RiskParameters.SLACK));
  }

  int threads() {
    return Integer.parseInt(settings.getOrDefault(THREADS, "1"));
  }

  /** A learner with no black box of its own faces the paper's rewards. */
  Conditions conditions(boolean learns) {
    boolean paper = learns && !settings.containsKey("times");
    return new Conditions(
        RewardModels.parse(settings.getOrDefault("rewards", paper ? "paper" : RewardModels.STATIC)),
        TimeModels.parse(settings.getOrDefault("times", TimeModels.STATIC)),
        Lateness.parse(settings.getOrDefault("late", Lateness.FORFEIT.toString())));
  }

  SolverSetup with(Map<String, String> further) {
    Map<String, String> all = new LinkedHashMap<>(settings);
    all.putAll(further);
    return new SolverSetup(algorithm, all);
  }
}
