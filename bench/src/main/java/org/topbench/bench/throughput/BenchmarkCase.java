package org.topbench.bench.throughput;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.Mode;
import org.topbench.analysis.records.Measurement;
import org.topbench.bench.experiment.OptionValues;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.Solver;
import org.topbench.solver.classes.UserClass;
import org.topbench.solver.parameters.Trait;

/**
 * One variant of a suite, with its settings, on one instance.
 *
 * @param suite the suite
 * @param variant one of its variants
 * @param settings those that were chosen, and the suite's own
 * @param configuration what the user calls these settings, or nothing
 * @param problem the instance, which only the sampler does without
 * @param mode what JMH measures
 */
record BenchmarkCase(
    Suite suite,
    String variant,
    Map<String, String> settings,
    String configuration,
    Optional<Problem> problem,
    Mode mode) {
  // A call to a search costs a little itself, so it runs many iterations: as many as take some
  // milliseconds, or for lns as many as a short run, since it paces itself by its budget.
  private static final int SAVINGS_BATCH_NODES = 100_000;
  private static final int THREADS_BATCH_NODES = 400_000;
  private static final int LNS_BATCH = 100_000;
  private static final int LEAST_LNS_BATCH = 5_000;
  private static final int LNS_BATCH_PER_NODE = 10;

  static final String SETTINGS = "settings";

  BenchmarkCase on(Optional<Problem> other, Mode otherMode) {
    return new BenchmarkCase(suite, variant, settings, configuration, other, otherMode);
  }

  String algorithm() {
    return suite.variantsAreAlgorithms()
        ? variant
        : settings.getOrDefault(SolverSetup.ALGORITHM, Suite.SAVINGS);
  }

  SolverSetup setup() {
    return new SolverSetup(algorithm(), suite.implied(variant)).with(settings);
  }

  int nodes() {
    return problem.map(each -> each.instance().size()).orElse(0);
  }

  boolean isTextbook() {
    return variant.startsWith("textbook");
  }

  private boolean advancesSearch() {
    return suite == Suite.ITERATION || suite == Suite.THREADS;
  }

  private boolean runsWholeSearches() {
    return advancesSearch() && !Solver.of(algorithm()).has(Trait.RESUMABLE);
  }

  /** Returns it with runs short enough to take turns, unless the user has set their length. */
  BenchmarkCase withShortRuns() {
    int iterations = Math.max(LEAST_LNS_BATCH, LNS_BATCH_PER_NODE * nodes());
    if (!runsWholeSearches() || iterations >= LNS_BATCH) {
      return this;
    }
    Map<String, String> shorter = new TreeMap<>(settings);
    shorter.putIfAbsent(SolverSetup.ITERATIONS, Integer.toString(iterations));
    return new BenchmarkCase(suite, variant, shorter, configuration, problem, mode);
  }

  /** Returns the iterations that each call runs, in the suites that advance a search. */
  Optional<Integer> batch() {
    if (runsWholeSearches()) {
      return Optional.of(
          OptionValues.count(
              SolverSetup.ITERATIONS,
              settings.getOrDefault(SolverSetup.ITERATIONS, "" + LNS_BATCH)));
    }
    boolean shared = suite == Suite.THREADS || settings.containsKey(SolverSetup.THREADS);
    return advancesSearch()
        ? Optional.of(Math.max(1, (shared ? THREADS_BATCH_NODES : SAVINGS_BATCH_NODES) / nodes()))
        : Optional.empty();
  }

  /** Returns the parameters of its benchmark class. */
  Map<String, String> jmhParameters() {
    Map<String, String> further = new TreeMap<>(settings);
    Map<String, String> parameters = new TreeMap<>(Map.of(Measurement.VARIANT, variant));
    suite
        .ownParameters()
        .forEach((name, usual) -> parameters.put(name, settings.getOrDefault(name, usual)));
    further.keySet().removeAll(suite.ownParameters().keySet());
    further.remove(SolverSetup.ITERATIONS);
    parameters.put(SETTINGS, SettingsText.write(further));
    problem.ifPresent(each -> parameters.put(Measurement.INSTANCE, Snapshots.label(each)));
    return parameters;
  }

  /** Returns the parameters that its result is stored with. */
  Map<String, String> storedParameters() {
    Map<String, String> parameters = new TreeMap<>(settings);
    parameters.put(Measurement.VARIANT, variant);
    problem.ifPresent(each -> parameters.put(Measurement.INSTANCE, each.name()));
    if (!configuration.isEmpty()) {
      parameters.put(Measurement.CONFIGURATION, configuration);
    }
    return parameters;
  }

  /**
   * Returns what it is compared with: the suite's baseline, or else its own variant with the first
   * settings. The first of the user's classes is the baseline of the others.
   */
  Optional<BenchmarkCase> baselineAmong(List<BenchmarkCase> all) {
    List<BenchmarkCase> peers =
        all.stream()
            .filter(
                other ->
                    other.suite == suite && other.problem.equals(problem) && other.mode == mode)
            .toList();
    Optional<BenchmarkCase> usual =
        peers.stream()
            .filter(
                other ->
                    suite.baselineOf(variant).equals(Optional.of(other.variant))
                        && other.settings.equals(settings))
            .findFirst();
    return usual
        .or(
            () ->
                peers.stream()
                    .filter(
                        other ->
                            other.variant.equals(variant)
                                || (UserClass.isNamedBy(variant)
                                    && UserClass.isNamedBy(other.variant)))
                    .findFirst())
        .filter(other -> !other.equals(this));
  }

  /** Returns its variant with the settings in which it differs from another case, or its name. */
  String nameBeside(BenchmarkCase other) {
    StringJoiner words = new StringJoiner(", ").add(variant);
    settings.forEach(
        (name, value) -> {
          if (!value.equals(other.settings.get(name))) {
            words.add(name + " " + value);
          }
        });
    return configuration.isEmpty() || configuration.equals(other.configuration)
        ? words.toString()
        : configuration;
  }

  String describe() {
    return suite.label() + " " + variant + problem.map(each -> " on " + each.name()).orElse("");
  }
}
