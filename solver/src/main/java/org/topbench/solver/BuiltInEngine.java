package org.topbench.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.topbench.solver.algorithms.Algorithm;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.budget.ProgressListener;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Solution;
import org.topbench.solver.objective.Objective;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.run.BlackBox;
import org.topbench.solver.run.Clock;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.RiskParameters;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;
import org.topbench.solver.run.TimeBox;
import org.topbench.solver.run.Workers;

/** Runs one of topbench's own algorithms. */
record BuiltInEngine(Algorithm algorithm) implements Engine {

  @Override
  public List<Result> solve(Instance instance, List<Budget> rising, Setup setup) {
    Optional<ProgressListener> listener = setup.listener();
    long startNanos = System.nanoTime();
    double slack = setup.settings().real(RiskParameters.SLACK);
    Network network = new Network(instance, slack);
    Infeasibility.ruleOut(network, slack);
    try (Workers workers =
        new Workers(algorithm.traits().contains(Trait.PARALLEL) ? setup.threads() : 1)) {
      Optional<BlackBox> blackBox = setup.rewards().map(model -> new BlackBox(network, model));
      Clock clock =
          new Clock(
              setup.cancelled(),
              listener.orElse((iterations, seconds, reward) -> {}),
              Evaluation.measure(network, listener.isPresent() ? blackBox : Optional.empty()),
              startNanos,
              rising.get(rising.size() - 1).seconds());
      Run run =
          new Run(
              network,
              setup.settings(),
              setup.seed(),
              workers,
              clock,
              blackBox,
              setup.history(),
              new TimeBox(setup.times().map(model -> model.on(instance)), setup.lateness()));
      Search search =
          network.customers() == 0
              ? unused -> new Outcome(new Plan(network), 0, true)
              : algorithm.start().apply(run);
      List<Result> results = new ArrayList<>();
      for (Budget each : rising) {
        results.add(checked(run, search.advance(each)));
      }
      return results;
    }
  }

  /** Returns what the search itself takes its plan to be worth. */
  private static double believed(Run run, Outcome outcome) {
    return outcome
        .training()
        .map(Outcome.Training::expected)
        .orElseGet(() -> new Objective.Rewards(run.network()).of(outcome.plan()));
  }

  private Result checked(Run run, Outcome outcome) {
    Infeasibility.requireComplete(
        run.network(),
        outcome.plan(),
        outcome.proven() && run.settings().real(RiskParameters.SLACK) == 0);
    run.clock().hold(outcome.iterations(), outcome.plan(), believed(run, outcome));
    double seconds = run.clock().seconds();
    Instance instance = run.network().instance();
    Solution solution = run.network().solution(outcome.plan());
    Optional<String> violation = Feasibility.violation(instance, solution);
    if (violation.isPresent()) {
      throw new IllegalStateException(
          algorithm.name() + " made an infeasible plan: " + violation.get());
    }
    boolean slack = run.settings().real(RiskParameters.SLACK) > 0;
    Evaluation evaluation = new Evaluation(run.network(), run.blackBox(), outcome.plan());
    Result result =
        new Result(
            solution,
            solution.reward(instance),
            evaluation.expectedReward(),
            outcome.training().map(evaluation::learned),
            outcome.iterations(),
            seconds,
            outcome.proven() && !slack,
            Optional.empty(),
            outcome.training().flatMap(Outcome.Training::times));
    return outcome.bound().map(bound -> new Result(result, bound)).orElse(result);
  }
}
