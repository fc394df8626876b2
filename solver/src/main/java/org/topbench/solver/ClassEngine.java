package org.topbench.solver;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.classes.HeuristicFailure;
import org.topbench.solver.classes.UserClass;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Rule;
import org.topbench.solver.model.Solution;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.rewards.ExpectedReward;
import org.topbench.solver.routes.Network;

/**
 * Runs a user's {@link Heuristic}. It sees the instance alone, and none of its claims is trusted.
 */
final class ClassEngine implements Engine {
  static final Set<Trait> TRAITS = Set.of(Trait.SEEDED, Trait.ITERATIVE, Trait.TIMED);

  private static final Pattern PARAMETER_NAME = Pattern.compile("[A-Za-z][\\w.-]*");
  private static final Set<String> RESERVED =
      Set.of(
          "algorithm",
          "iterations",
          "time",
          "seed",
          "threads",
          "rewards",
          "times",
          "late",
          "tuning");

  private final String name;
  private final List<Parameter> parameters;

  ClassEngine(String named) {
    name = UserClass.canonical(named);
    Heuristic heuristic = UserClass.create(name, Heuristic.class);
    try {
      parameters = List.copyOf(heuristic.parameters());
    } catch (RuntimeException | LinkageError thrown) {
      throw new InvalidInputException(name + " cannot declare its parameters: " + thrown, thrown);
    }
    Set<String> taken = new HashSet<>(RESERVED);
    for (Parameter parameter : parameters) {
      if (!PARAMETER_NAME.matcher(parameter.name()).matches() || !taken.add(parameter.name())) {
        throw new InvalidInputException(
            name
                + " cannot call a parameter '"
                + parameter.name()
                + "': that name is taken, or is not a word of letters, digits and hyphens");
      }
    }
  }

  String name() {
    return name;
  }

  List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public List<Result> solve(Instance instance, List<Budget> rising, Setup setup) {
    if (instance.has(Rule.MANDATORY_STOPS)) {
      Infeasibility.ruleOut(new Network(instance), 0);
    }
    Referee referee = new Referee(instance, rising.get(0), setup);
    try {
      return List.of(
          referee.conclude(
              UserClass.create(name, Heuristic.class)
                  .solve(instance, setup.settings(), setup.seed(), rising.get(0), referee)));
    } catch (HeuristicFailure infeasible) {
      throw infeasible;
    } catch (Throwable thrown) {
      throw new HeuristicFailure(name, thrown);
    }
  }

  /** Times, counts and checks one run. The user's own threads may share it. */
  private final class Referee implements Heuristic.Monitor {
    private final long startNanos = System.nanoTime();
    private final Instance instance;
    private final Budget budget;
    private final Setup setup;
    private long iterations;
    private double bestReward = Double.NEGATIVE_INFINITY;

    Referee(Instance instance, Budget budget, Setup setup) {
      this.instance = instance;
      this.budget = budget;
      this.setup = setup;
    }

    private double seconds() {
      return (System.nanoTime() - startNanos) * 1e-9;
    }

    @Override
    public synchronized boolean nextIteration() {
      boolean spent =
          iterations >= budget.iterations()
              || (budget.limitsTime() && seconds() >= budget.seconds())
              || setup.cancelled().getAsBoolean();
      iterations += spent ? 0 : 1;
      return !spent;
    }

    @Override
    public synchronized void improved(Solution plan) {
      double seconds = seconds();
      double reward = checkedReward(plan);
      if (reward > bestReward) {
        bestReward = reward;
        setup
            .listener()
            .ifPresent(
                listener -> listener.improved(iterations, seconds, expected(plan).orElse(reward)));
      }
    }

    synchronized Result conclude(Solution plan) {
      double seconds = seconds();
      double reward = checkedReward(plan);
      OptionalDouble expected = expected(plan);
      setup
          .listener()
          .ifPresent(listener -> listener.improved(iterations, seconds, expected.orElse(reward)));
      return new Result(
          plan,
          reward,
          expected,
          Optional.empty(),
          iterations,
          seconds,
          false,
          Optional.empty(),
          Optional.empty());
    }

    private double checkedReward(Solution plan) {
      if (plan == null) {
        throw new HeuristicFailure(name + " gave null in place of a plan");
      }
      Optional<String> violation = Feasibility.violation(instance, plan);
      if (violation.isPresent()) {
        throw new HeuristicFailure(name + " made an infeasible plan: " + violation.get());
      }
      return plan.reward(instance);
    }

    private OptionalDouble expected(Solution plan) {
      return setup.rewards().stream()
          .mapToDouble(model -> ExpectedReward.of(instance, plan, model))
          .findFirst();
    }
  }
}
