package org.topbench.bench.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.topbench.analysis.records.Manifest;
import org.topbench.solver.Solver;
import org.topbench.solver.classes.UserClass;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.times.TimeModels;

/** The built-in algorithms, users' classes and external solvers of an experiment, by name. */
public final class AlgorithmRegistry {
  private final Map<String, ExperimentAlgorithm> byName =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> commands = new LinkedHashMap<>();

  private final UserCode code;
  private final ChangedCode onChangedCode;

  /** Registers the external solvers beside the built-in algorithms. */
  public AlgorithmRegistry(List<? extends ExperimentAlgorithm> externals) {
    this(externals, Map.of(), ChangedCode.REFUSE, HangLimit.USUAL);
  }

  /** Also takes the text of each option, which names the users' classes. */
  public AlgorithmRegistry(
      List<? extends ExperimentAlgorithm> externals,
      Map<String, String> options,
      ChangedCode onChangedCode,
      HangLimit limit) {
    this.onChangedCode = onChangedCode;
    List<ExperimentAlgorithm> foreign = new ArrayList<>(externals);
    for (String name : classesIn(options.getOrDefault("algorithm", ""))) {
      ClassAlgorithm algorithm = new ClassAlgorithm(name, limit);
      byName.put(name, algorithm);
      foreign.add(algorithm);
    }
    List<String> blackBoxes = new ArrayList<>();
    OptionValues.list("rewards", options.getOrDefault("rewards", RewardModels.STATIC))
        .forEach(box -> blackBoxes.add(RewardModels.canonical(box)));
    Stream.of(options.getOrDefault("times", "").split(","))
        .filter(UserClass::isNamedBy)
        .forEach(box -> blackBoxes.add(TimeModels.canonical(box)));
    Stream.of("preference", "distribution")
        .forEach(part -> blackBoxes.addAll(classesIn(options.getOrDefault(part, ""))));
    code = new UserCode(foreign, blackBoxes);
    Solver.algorithms().forEach(name -> byName.put(name, new SolverAlgorithm(name)));
    for (ExperimentAlgorithm external : externals) {
      if (byName.put(external.name(), external) != null) {
        throw new InvalidInputException("--external " + external.name() + " is given twice");
      }
      commands.put(external.name(), external.command().orElseThrow());
    }
  }

  /** Returns each {@code class:NAME} of a list of algorithms. */
  public static List<String> classesIn(String algorithms) {
    return Stream.of(algorithms.split(","))
        .filter(UserClass::isNamedBy)
        .map(UserClass::canonical)
        .distinct()
        .toList();
  }

  public ExperimentAlgorithm named(String name) {
    ExperimentAlgorithm algorithm =
        byName.get(UserClass.isNamedBy(name) ? UserClass.canonical(name) : name);
    if (algorithm == null) {
      throw new InvalidInputException(
          "there is no algorithm '"
              + name
              + "'; choose from "
              + String.join(", ", byName.keySet())
              + ", or class:NAME for your own");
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
