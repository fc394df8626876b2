package org.topbench.bench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.topbench.bench.experiment.AlgorithmRegistry;
import org.topbench.bench.experiment.ChangedCode;
import org.topbench.bench.experiment.HangLimit;
import org.topbench.bench.external.ExternalAlgorithm;
import org.topbench.bench.external.ExternalSolver;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that enter other people's code in an experiment. */
final class ExternalOptions {
  @Option(
      names = "--external",
      paramLabel = "NAME=COMMAND",
      description =
          "Another program as an algorithm, such as mine='./solve {instance} {seed} {time}'. It"
              + " runs without a shell, and prints routes in solve's JSON. May be repeated.")
  private List<String> definitions = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "When a run of an external or class: algorithm counts as hung (default: twice --time plus 10, or else 600).")
  private @Nullable Double timeout;

  @Option(
      names = "--accept-changed-code",
      description =
          "Go on although an external solver's or a class's files have changed since the stored runs. The report says so.")
  private boolean acceptChangedCode;

  private ChangedCode onChangedCode(boolean retryingFailed) {
    if (acceptChangedCode) {
      return ChangedCode.ACCEPT;
    }
    return retryingFailed ? ChangedCode.ACCEPT_MENDED : ChangedCode.REFUSE;
  }

  /** Returns the external solvers, once sure that {@code options} give each its budget. */
  List<ExternalAlgorithm> algorithms(Map<String, String> options) {
    if (timeout != null
        && definitions.isEmpty()
        && AlgorithmRegistry.classesIn(options.getOrDefault("algorithm", "")).isEmpty()) {
      throw new InvalidInputException(
          "--timeout is for --external and class: algorithms; use --time instead");
    }
    List<ExternalAlgorithm> algorithms = new ArrayList<>();
    for (String definition : definitions) {
      ExternalSolver solver = ExternalSolver.parse(definition);
      ExternalAlgorithm algorithm =
          new ExternalAlgorithm(timeout == null ? solver : solver.withTimeout(timeout), options);
      algorithm.requireBudget(options.keySet());
      algorithms.add(algorithm);
    }
    return algorithms;
  }

  /** Returns all the algorithms that the options may name. */
  AlgorithmRegistry registry(
      List<ExternalAlgorithm> externals, Map<String, String> options, boolean retryingFailed) {
    return new AlgorithmRegistry(
        externals,
        options,
        onChangedCode(retryingFailed),
        new HangLimit(Optional.ofNullable(timeout)));
  }
}
