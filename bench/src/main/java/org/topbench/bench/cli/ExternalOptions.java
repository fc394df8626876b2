package org.topbench.bench.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.topbench.bench.experiment.ChangedCode;
import org.topbench.bench.external.ExternalAlgorithm;
import org.topbench.bench.external.ExternalSolver;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.Option;

/** The options that enter other people's programs in an experiment. */
final class ExternalOptions {
  @Option(
      names = "--external",
      paramLabel = "NAME=COMMAND",
      description =
          "Another program as an algorithm, such as mine='./solve {instance} {seed} {time}'. It"
              + " runs without a shell, and prints routes in solve's JSON. May be repeated.")
  private List<String> definitions = new ArrayList<>();

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUES",
      description = "The values of a further {NAME} in an external command. May be repeated.")
  private List<String> params = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "When an external run counts as hung (default: twice --time plus 10, or else 600).")
  private @Nullable Double timeout;

  @Option(
      names = "--accept-changed-code",
      description =
          "Go on although an external solver's or a class: black box's files have changed since the stored runs. The report says so.")
  private boolean acceptChangedCode;

  ChangedCode onChangedCode(boolean retryingFailed) {
    if (acceptChangedCode) {
      return ChangedCode.ACCEPT;
    }
    return retryingFailed ? ChangedCode.ACCEPT_MENDED : ChangedCode.REFUSE;
  }

  /** Returns the external solvers, once sure that {@code options} give each its budget. */
  List<ExternalAlgorithm> algorithms(Map<String, String> options) {
    if (timeout != null && definitions.isEmpty()) {
      throw new InvalidInputException("--timeout is for --external solvers; use --time instead");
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

  /** Returns the text of the solver options and of every --param, each under its name. */
  Map<String, String> withParams(Map<String, String> solverOptions) {
    Map<String, String> options = new LinkedHashMap<>(solverOptions);
    for (String param : params) {
      int equals = param.indexOf('=');
      if (equals < 1) {
        throw new InvalidInputException("--param takes NAME=VALUES, not '" + param + "'");
      }
      String name = param.substring(0, equals);
      if (definitions.stream()
          .noneMatch(each -> ExternalSolver.parse(each).parameters().contains(name))) {
        throw new InvalidInputException(
            "--param " + name + ": no --external command has a parameter {" + name + "}");
      }
      if (options.put(name, param.substring(equals + 1)) != null) {
        throw new InvalidInputException("the values of " + name + " are given twice");
      }
    }
    return options;
  }
}
