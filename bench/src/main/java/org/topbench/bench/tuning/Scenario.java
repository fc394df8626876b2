package org.topbench.bench.tuning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.topbench.analysis.records.Configuration;
import org.topbench.bench.experiment.AlgorithmRegistry;
import org.topbench.bench.experiment.Axes;
import org.topbench.bench.experiment.ExperimentAlgorithm;
import org.topbench.bench.experiment.ShellWords;
import org.topbench.bench.external.ExternalAlgorithm;
import org.topbench.solver.Solver;
import org.topbench.solver.classes.UserClass;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.savings.SavingsParameters;

/** What is tuned: one algorithm, the parameters that may vary, and the default to beat. */
public final class Scenario {
  /** A run's budget unless one is given: in iterations, so that the tuning is repeatable. */
  public static final String DEFAULT_ITERATIONS = "1000";

  private static final String DEFAULT_ALGORITHM = "br-h";
  private static final String BETA = "beta";
  private static final int SAMPLE = 100;

  /**
   * Tuning these would find that knowing the truth, asking for it more often or risking more is
   * best.
   */
  private static final Set<String> ONLY_ON_REQUEST =
      Set.of("learner", "observations", "estimates", "reliability", "slack");

  private final AlgorithmRegistry algorithms;
  private final ExperimentAlgorithm algorithm;
  private final Optional<ExternalAlgorithm> external;
  private final Map<String, Parameter> declared = new LinkedHashMap<>();
  private final Map<String, Dimension> dimensions = new TreeMap<>();
  private final Configuration baseline;

  /**
   * Reads the options. A parameter with a range or a list is tuned, and one with a value is fixed.
   *
   * @param options the text of each option but the seed, under its name without dashes
   * @param named the parameters to tune over all that they take
   */
  public Scenario(
      Map<String, String> options,
      List<String> named,
      List<ExternalAlgorithm> externals,
      AlgorithmRegistry algorithms) {
    this.algorithms = algorithms;
    external = externals.stream().findFirst();
    String name =
        options.getOrDefault(
            "algorithm", external.map(ExperimentAlgorithm::name).orElse(DEFAULT_ALGORITHM));
    if (name.contains(",") || externals.stream().anyMatch(each -> !each.name().equals(name))) {
      throw new InvalidInputException("tune takes one algorithm; compare several with sweep");
    }
    algorithm = algorithms.named(name);
    if (external.isEmpty()) {
      Solver.of(name).parameters().forEach(each -> declared.put(each.name(), each));
    }
    Map<String, String> fixed = new HashMap<>(options);
    fixed.put("algorithm", name);
    readDimensions(fixed);
    named.forEach(parameter -> open(parameter, fixed));
    if (named.isEmpty()) {
      openByDefault(fixed);
    }
    requireEffects(fixed);
    Configuration fixedOnly = baseline(fixed);
    if (declared.containsKey(Configuration.SLACK)
        && !fixedOnly.timing().dynamic()
        && Stream.of(Configuration.SLACK, Configuration.RELIABILITY)
            .anyMatch(dimensions::containsKey)
        && Solver.algorithms().contains(algorithm.name())) {
      throw new InvalidInputException(
          "tuning slack or reliability needs dynamic --times, such as lognormal");
    }
    baseline = withDrawing(fixedOnly, fixed);
  }

  /** Refuses a fixed or tuned parameter that no candidate would use. */
  private void requireEffects(Map<String, String> fixed) {
    List<Map<String, String>> points = sample(fixed);
    List<Map<String, String>> settings = points.stream().map(algorithm::settings).toList();
    for (Map<String, String> point : points) {
      point.forEach((name, value) -> Axes.requireEffect(name, value, settings.stream()));
    }
  }

  /** Returns the fixed and tuned parameters at points all over the space. */
  private List<Map<String, String>> sample(Map<String, String> fixed) {
    List<Map<String, String>> points = new ArrayList<>();
    for (Candidate candidate : space().cover(SAMPLE, new Random(0))) {
      Map<String, String> point = new TreeMap<>(fixed);
      point.keySet().retainAll(algorithm.parameters());
      point.putAll(candidate.values());
      points.add(point);
    }
    return points;
  }

  /** Every candidate states what is tuned, and what may come to count beside it. */
  private Configuration withDrawing(Configuration fixedOnly, Map<String, String> fixed) {
    Configuration stated = fixedOnly;
    boolean drawingTuned =
        SavingsParameters.DRAWING.stream().anyMatch(each -> dimensions.containsKey(each.name()));
    for (Parameter parameter : declared.values()) {
      String value =
          dimensions.containsKey(parameter.name())
              ? parameter.defaultValue()
              : fixed.get(parameter.name());
      if (drawingTuned && value != null && stated.parameter(parameter.name()).isEmpty()) {
        stated = stated.with(parameter.name(), parameter.canonical(value));
      }
    }
    return stated;
  }

  private void readDimensions(Map<String, String> fixed) {
    for (String name : algorithm.parameters()) {
      Optional.ofNullable(fixed.get(name))
          .flatMap(text -> Dimensions.parse(name, text, Optional.ofNullable(declared.get(name))))
          .ifPresent(dimension -> dimensions.put(name, dimension));
    }
    fixed.keySet().removeAll(dimensions.keySet());
  }

  private void open(String name, Map<String, String> fixed) {
    if (!algorithm.parameters().contains(name)) {
      throw new InvalidInputException(
          "--tune %s: %s has no such parameter; it has %s"
              .formatted(name, algorithm.name(), algorithm.parameters()));
    }
    if (fixed.containsKey(name)) {
      throw new InvalidInputException("--tune " + name + ": it is also given one fixed value");
    }
    Parameter parameter = declared.get(name);
    if (parameter != null) {
      dimensions.putIfAbsent(name, Dimensions.of(parameter));
    } else if (!dimensions.containsKey(name)) {
      throw new InvalidInputException(
          "--tune %1$s: give its range as --param %1$s=FROM:TO".formatted(name));
    }
  }

  /**
   * Opens the savings heuristics' beta, or their candidates where beta has no effect. Of another
   * algorithm it opens all free parameters, if none has a range.
   */
  private void openByDefault(Map<String, String> fixed) {
    if (declared.containsKey(BETA) && algorithm.name().startsWith("br-")) {
      String depth =
          sample(fixed).stream().anyMatch(point -> algorithm.settings(point).containsKey(BETA))
              ? BETA
              : "candidates";
      if (!fixed.containsKey(depth)) {
        open(depth, fixed);
      }
    } else if (dimensions.isEmpty()) {
      declared.keySet().stream()
          .filter(name -> !fixed.containsKey(name) && !ONLY_ON_REQUEST.contains(name))
          .forEach(name -> open(name, fixed));
    }
    if (dimensions.isEmpty()) {
      throw new InvalidInputException(
          ("nothing of " + algorithm.name() + " is left to tune: give a parameter a range, as in ")
              + (external.isPresent()
                  ? "--param NAME=1:100"
                  : "--NAME FROM:TO, or name it in --tune"));
    }
  }

  private Configuration baseline(Map<String, String> fixed) {
    if (algorithm.has(Trait.ITERATIVE) && !fixed.containsKey("time")) {
      fixed.putIfAbsent("iterations", DEFAULT_ITERATIONS);
    }
    // A placeholder without a default is measured against the middle of its range.
    external.ifPresent(
        program ->
            dimensions.forEach(
                (name, dimension) -> {
                  if (!program.solver().defaults().containsKey(name)) {
                    fixed.put(name, dimension.at(dimension instanceof Range ? 0.5 : 0));
                  }
                }));
    List<Configuration> configurations = new Axes(fixed, algorithms).configurations();
    if (configurations.size() > 1) {
      throw new InvalidInputException(
          "tune takes one value each of --iterations, --time, --threads, --rewards, --times and --late");
    }
    return configurations.get(0);
  }

  AlgorithmRegistry algorithms() {
    return algorithms;
  }

  boolean has(Trait trait) {
    return algorithm.has(trait);
  }

  Space space() {
    return new Space(List.copyOf(dimensions.values()));
  }

  /** Returns the default, which is the fixed options with the tuned parameters left alone. */
  Configuration baseline() {
    return baseline;
  }

  /** Returns the default as a candidate, unless it lies outside the ranges. */
  List<Candidate> starters() {
    Map<String, String> values = new HashMap<>(baseline.parameters());
    values.keySet().retainAll(dimensions.keySet());
    Candidate candidate = new Candidate(values);
    return space().contains(candidate) ? List.of(candidate) : List.of();
  }

  Configuration configuration(Candidate candidate) {
    Configuration configuration = baseline;
    for (Map.Entry<String, String> value : candidate.values().entrySet()) {
      configuration = configuration.with(value.getKey(), value.getValue());
    }
    return configuration;
  }

  /** Returns a configuration without the parameters that its others leave no use for. */
  Configuration inEffect(Configuration configuration) {
    Map<String, String> kept = new HashMap<>(configuration.parameters());
    if (external.isEmpty() && Solver.algorithms().contains(algorithm.name())) {
      kept.keySet().retainAll(algorithm.settings(kept).keySet());
    }
    return configuration.withParameters(kept);
  }

  /** Returns the tuned parameters that have no effect in it, unless the default has them so too. */
  List<String> unused(Configuration configuration) {
    Set<String> said = inEffect(configuration).parameters().keySet();
    Set<String> usual = inEffect(baseline).parameters().keySet();
    return dimensions.keySet().stream()
        .filter(name -> !said.contains(name))
        .filter(
            name ->
                usual.contains(name)
                    || !baseline.parameter(name).equals(configuration.parameter(name)))
        .toList();
  }

  /** Returns the command that solves an INSTANCE in this configuration. */
  String command(Configuration configuration, List<String> inputArguments) {
    Map<String, String> options = configuration.options();
    if (external.isPresent()) {
      options.putAll(configuration.parameters());
      options.putAll(
          Map.of("instance", "INSTANCE", "seed", "1", "vehicles", "VEHICLES", "tmax", "TMAX"));
      return ShellWords.join(external.get().solver().arguments(options));
    }
    options.remove("rewards", Configuration.STATIC);
    options.remove("threads", "1");
    declared.values().stream()
        .filter(parameter -> !dimensions.containsKey(parameter.name()))
        .forEach(parameter -> options.remove(parameter.name(), parameter.defaultValue()));

    List<String> words = new ArrayList<>(List.of("topbench", "solve", "INSTANCE"));
    // A class's parameter may have the name of an option.
    options.forEach(
        (name, value) ->
            words.addAll(
                UserClass.isNamedBy(algorithm.name()) && declared.containsKey(name)
                    ? List.of("--param", name + "=" + value)
                    : List.of("--" + name, value)));
    words.addAll(inputArguments);
    return ShellWords.join(words);
  }
}
