package org.topbench.bench.external;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.bench.experiment.Attempt;
import org.topbench.bench.experiment.ExperimentAlgorithm;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.parameters.Trait;

/** An external solver in an experiment. Its placeholders say which options it takes. */
public final class ExternalAlgorithm implements ExperimentAlgorithm {
  private final ExternalSolver solver;
  private final InstanceCopies copies;
  private final Map<String, Path> codeFiles;

  /** Takes the text of each option under its name, since a parameter's value may name a file. */
  public ExternalAlgorithm(ExternalSolver solver, Map<String, String> options) {
    this.solver = solver;
    copies = new InstanceCopies(solver);
    Map<String, List<String>> values = new TreeMap<>();
    solver.parameters().stream()
        .filter(options::containsKey)
        .forEach(
            name ->
                values.put(
                    name,
                    Stream.of(options.getOrDefault(name, "").split(",", -1))
                        .map(String::strip)
                        .toList()));
    codeFiles = CommandFiles.in(solver.fixedWords(values));
  }

  @Override
  public Map<String, Path> codeFiles() {
    return codeFiles;
  }

  public ExternalSolver solver() {
    return solver;
  }

  @Override
  public String name() {
    return solver.name();
  }

  @Override
  public Optional<String> command() {
    return Optional.of(solver.command());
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
      // A program that is told no budget at all is still held to the time.
      case TIMED -> solver.uses("time") || !solver.uses("iterations");
      default -> false;
    };
  }

  @Override
  public Budget defaultBudget() {
    return solver.uses("time")
        ? Budget.ofSeconds(1)
        : new Budget(Long.MAX_VALUE, Double.POSITIVE_INFINITY);
  }

  /** Refuses a budget that leaves a placeholder empty, before any run is made. */
  public void requireBudget(Set<String> givenOptions) {
    if (solver.uses("iterations") && !givenOptions.contains("iterations")) {
      throw new InvalidInputException(name() + "'s command has {iterations}: give --iterations");
    }
    if (solver.uses("time")
        && givenOptions.contains("iterations")
        && !givenOptions.contains("time")) {
      throw new InvalidInputException(name() + "'s command has {time}: give --time");
    }
  }

  @Override
  public Map<String, String> settings(Map<String, String> given) {
    Map<String, String> settings = new TreeMap<>(solver.defaults());
    settings.putAll(given);
    for (String parameter : solver.parameters()) {
      if (!settings.containsKey(parameter)) {
        throw new InvalidInputException(
            "%1$s's {%2$s} has no value: give --param %2$s=VALUES, or write {%2$s=DEFAULT}"
                .formatted(name(), parameter));
      }
    }
    return settings;
  }

  @Override
  public List<Attempt> attempt(
      Problem problem, List<Configuration> rising, long seed, BooleanSupplier cancelled)
      throws IOException, InterruptedException {
    List<Attempt> attempts = new ArrayList<>();
    for (Configuration each : rising) {
      attempts.add(
          solver.solve(
              problem.instance(),
              copies.fileOf(problem),
              each.parameters(),
              seed,
              ExperimentAlgorithm.budgetOf(each)));
    }
    return attempts;
  }
}
