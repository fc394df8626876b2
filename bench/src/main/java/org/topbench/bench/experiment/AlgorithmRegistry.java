package org.topbench.bench.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.topbench.analysis.records.Manifest;
import org.topbench.solver.Solver;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.rewards.RewardModels;

/** The built-in algorithms and the external solvers of an experiment, by name. */
public final class AlgorithmRegistry {
  private final Map<String, ExperimentAlgorithm> byName =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> commands = new LinkedHashMap<>();

  private final UserCode code;
  private final ChangedCode onChangedCode;

  /** Registers the external solvers beside the built-in algorithms. */
  public AlgorithmRegistry(List<? extends ExperimentAlgorithm> externals) {
    this(externals, Map.of(), ChangedCode.REFUSE);
  }

  /** Also takes the text of each option, so that the code of its black boxes is known. */
  public AlgorithmRegistry(
      List<? extends ExperimentAlgorithm> externals,
      Map<String, String> options,
      ChangedCode onChangedCode) {
    this.onChangedCode = onChangedCode;
    code =
        new UserCode(
            externals,
            OptionValues.list("rewards", options.getOrDefault("rewards", RewardModels.STATIC)));
    Solver.algorithms().forEach(name -> byName.put(name, new BuiltInAlgorithm(name)));
    for (ExperimentAlgorithm external : externals) {
      if (byName.put(external.name(), external) != null) {
        throw new InvalidInputException("--external " + external.name() + " is given twice");
      }
      commands.put(external.name(), external.command().orElseThrow());
    }
  }

  public ExperimentAlgorithm named(String name) {
    ExperimentAlgorithm algorithm = byName.get(name);
    if (algorithm == null) {
      throw new InvalidInputException(
          "there is no algorithm '"
              + name
              + "'; choose from "
              + String.join(", ", byName.keySet()));
    }
    return algorithm;
  }

  List<String> externals() {
    return List.copyOf(commands.keySet());
  }

  UserCode code() {
    return code;
  }

  ChangedCode onChangedCode() {
    return onChangedCode;
  }

  /** Returns the manifest's settings that tie each name to its command and its code. */
  Map<String, String> settings() {
    Map<String, String> settings = new TreeMap<>(code.settings());
    commands.forEach((name, command) -> settings.put(Manifest.EXTERNAL + name, command));
    return settings;
  }
}
