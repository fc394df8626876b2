package org.topbench.bench.experiment;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Trace;
import org.topbench.bench.external.ExternalAnswer;
import org.topbench.bench.external.ExternalSolver;
import org.topbench.bench.external.InstanceFiles;
import org.topbench.instances.Problem;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Solution;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.rewards.RewardModels;

/** Another program, whose placeholders are its parameters. */
final class ExternalContestant implements Contestant {
  /** Ctrl-C reaches the program too, whose death must not be stored before this JVM hears of it. */
  private static final long SIGNAL_DELAY_MILLIS = 100;

  private final ExternalSolver solver;
  private final InstanceFiles files;

  ExternalContestant(ExternalSolver solver, InstanceFiles files) {
    this.solver = solver;
    this.files = files;
  }

  @Override
  public String name() {
    return solver.name();
  }

  @Override
  public Set<String> parameters() {
    return new LinkedHashSet<>(solver.parameters());
  }

  @Override
  public boolean has(Trait trait) {
    return switch (trait) {
      case SEEDED -> solver.uses("seed");
      case ITERATIVE -> solver.uses("iterations");
      // Even a program that is not told its time is held to it.
      case TIMED -> true;
      default -> false;
    };
  }

  @Override
  public Budget defaultBudget() {
    if (solver.uses("iterations")) {
      throw new InvalidInputException(name() + "'s command has {iterations}: give --iterations");
    }
    return solver.uses("time")
        ? Budget.ofSeconds(1)
        : new Budget(Long.MAX_VALUE, Double.POSITIVE_INFINITY);
  }

  @Override
  public Map<String, String> settings(Map<String, String> given) {
    Map<String, String> settings = new TreeMap<>(solver.defaults());
    settings.putAll(given);
    for (String parameter : solver.parameters()) {
      if (!settings.containsKey(parameter)) {
        throw new InvalidInputException(
            "%s's {%s} has no value: give --param %2$s=VALUES".formatted(name(), parameter));
      }
    }
    return settings;
  }

  @Override
  public List<Attempt> attempt(
      Problem problem, List<Configuration> rising, long seed, BooleanSupplier cancelled)
      throws InterruptedException {
    List<Attempt> attempts = new ArrayList<>();
    for (Configuration configuration : rising) {
      ExternalAnswer answer =
          solver.solve(
              problem.instance(),
              files.of(problem),
              configuration.parameters(),
              seed,
              Contestant.budgetOf(configuration));
      if (answer.solution().isEmpty()) {
        Thread.sleep(SIGNAL_DELAY_MILLIS);
        attempts.add(Attempt.failed(answer.failure(), answer.seconds()));
      } else {
        Solution solution = answer.solution().get();
        attempts.add(
            new Attempt(
                solution,
                expectedReward(problem, configuration, solution),
                answer.iterations(),
                answer.seconds(),
                Optional.empty(),
                Trace.EMPTY,
                Map.of()));
      }
    }
    return attempts;
  }

  private static OptionalDouble expectedReward(
      Problem problem, Configuration configuration, Solution solution) {
    return RewardModels.parse(configuration.rewards())
        .map(model -> OptionalDouble.of(EXPECTED))
        .orElse(OptionalDouble.empty());
  }
}
