package org.topbench.bench.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Decimals;
import org.topbench.analysis.records.ReferenceFormat;
import org.topbench.instances.problem.BestKnown;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.problem.Wording;
import org.topbench.solver.NoPlanException;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.classes.HeuristicFailure;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.UpperBound;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Trait;

/** An algorithm that a {@link Solver} runs in this JVM. */
sealed class SolverAlgorithm implements ExperimentAlgorithm permits ClassAlgorithm {
  /** The detail that keeps the solver's own bound, whatever the catalogue knows. */
  private static final String FOUND_BOUND = "found_bound";

  private final Solver defaults;
  private final double boundSeconds;

  SolverAlgorithm(String algorithm) {
    this(algorithm, 0);
  }

  /** Also takes the time for an upper bound after each run, or 0. */
  SolverAlgorithm(String algorithm, double boundSeconds) {
    defaults = Solver.of(algorithm);
    this.boundSeconds = boundSeconds;
  }

  @Override
  public String name() {
    return defaults.algorithm();
  }

  @Override
  public Optional<String> command() {
    return Optional.empty();
  }

  @Override
  public Map<String, Path> codeFiles() {
    return Map.of();
  }

  @Override
  public Set<String> parameters() {
    return defaults.parameters().stream()
        .map(Parameter::name)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  @Override
  public boolean has(Trait trait) {
    return defaults.has(trait);
  }

  @Override
  public Budget defaultBudget() {
    return defaults.budget();
  }

  @Override
  public Map<String, String> settings(Map<String, String> given) {
    return solver(given).settings();
  }

  private Solver solver(Map<String, String> parameters) {
    Solver solver = Solver.of(name());
    parameters.forEach(solver::with);
    return solver;
  }

  @Override
  public List<Attempt> attempt(
      Problem problem, List<Configuration> rising, long seed, BooleanSupplier cancelled)
      throws InterruptedException {
    Configuration shared = rising.get(0);
    Improvements improvements = new Improvements();
    Solver solver =
        solver(shared.parameters())
            .seed(seed)
            .threads(shared.threads())
            .onProgress(improvements)
            .cancelWhen(cancelled);
    Conditions.of(shared).applyTo(solver);
    if (boundSeconds > 0) {
      solver.bound(boundSeconds);
    }
    List<Budget> budgets = rising.stream().map(ExperimentAlgorithm::budgetOf).toList();
    long startNanos = System.nanoTime();
    try {
      return solver.solveEach(problem.instance(), budgets).stream()
          .map(result -> attempt(problem, result, improvements))
          .toList();
    } catch (HeuristicFailure failure) {
      double seconds = (System.nanoTime() - startNanos) * 1e-9;
      return List.of(Attempt.failed(String.valueOf(failure.getMessage()), seconds));
    } catch (NoPlanException none) {
      double seconds = (System.nanoTime() - startNanos) * 1e-9;
      List<Attempt> attempts = new ArrayList<>();
      for (Configuration each : rising) {
        // A longer budget may find what a shorter one has missed.
        attempts.addAll(
            rising.size() == 1 || none.proven()
                ? List.of(
                    Attempt.failed(
                        Wording.of(String.valueOf(none.getMessage()), problem, 0), seconds))
                : attempt(problem, List.of(each), seed, cancelled));
      }
      return attempts;
    } catch (InvalidInputException refusal) {
      // One instance may be past an algorithm's reach, which is no reason to lose the others.
      return Collections.nCopies(
          rising.size(), Attempt.failed(String.valueOf(refusal.getMessage()), 0));
    }
  }

  private Attempt attempt(Problem problem, Result result, Improvements improvements) {
    Map<String, String> details = LearningDetails.of(result);
    if (boundSeconds > 0) {
      UpperBound found = result.upperBound().orElseThrow();
      double known = problem.bestKnown().map(BestKnown::ceiling).orElse(found.value());
      details.put(FOUND_BOUND, Decimals.plain(found.value()));
      details.put(ReferenceFormat.BOUND, Decimals.plain(Math.min(known, found.value())));
      if (found.value() <= known && !found.relaxed().isEmpty()) {
        details.put(ReferenceFormat.RELAXED, String.join(", ", Wording.relaxed(found)));
      }
    }
    return new Attempt(
        result.solution(),
        result.expectedReward(),
        result.iterations(),
        result.seconds(),
        result.seconds(),
        Optional.empty(),
        improvements.until(result.seconds()),
        details);
  }
}
