package org.topbench.bench.throughput;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.topbench.solver.Solver;
import org.topbench.solver.classes.UserClass;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Trait;

/** A benchmark class, with its variants and the one among them that the others are compared to. */
public enum Suite {
  SAMPLER(SamplerBenchmark.class, "logarithm", "table", "logarithm", "commons-math", "generator"),
  SAVINGS_LIST(SavingsListBenchmark.class, "textbook", "arrays", "rerank", "textbook"),
  CONSTRUCTION(
      ConstructionBenchmark.class,
      "textbook",
      "feasible",
      "list",
      "textbook",
      "textbook-array",
      "accumulated",
      "textbook-accumulated"),
  ITERATION(IterationBenchmark.class, "", "br-h", "br-lh", "lns", "lns-lh"),
  SOLVE(SolveBenchmark.class, "", "greedy", "br-h", "br-lh", "lns", "lns-lh"),
  THREADS(ThreadsBenchmark.class, "1-thread", "2-threads", "1-thread"),
  SIMULATOR(SimulatorBenchmark.class, "", "lognormal", "rush-hour", "per-zone", "forecast");

  static final String SAVINGS = "br-h";
  static final String BETA = "beta";
  private static final String SELECTION = "selection";
  private static final String PREFERENCE = "preference";

  private final Class<?> benchmark;
  private final String baseline;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable, but its type does not say so.
  private final List<String> variants;

  Suite(Class<?> benchmark, String baseline, String... variants) {
    this.benchmark = benchmark;
    this.baseline = baseline;
    this.variants = List.of(variants);
  }

  /**
   * Returns the suite of a name.
   *
   * @throws InvalidInputException if there is none
   */
  static Suite named(String name) {
    List<String> labels = Arrays.stream(values()).map(Suite::label).toList();
    int index = labels.indexOf(name.strip().toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InvalidInputException(
          "there is no suite '" + name + "'; choose from " + String.join(", ", labels));
    }
    return values()[index];
  }

  String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  String className() {
    return benchmark.getName();
  }

  List<String> variants() {
    return variants;
  }

  /** Returns whether it has this variant beside its usual ones. */
  boolean admits(String variant) {
    return (this == SOLVE && UserClass.isNamedBy(variant))
        || (this == THREADS && variant.matches("([2-9]|[1-9]\\d{1,2})-threads"));
  }

  boolean variantsAreAlgorithms() {
    return this == ITERATION || this == SOLVE;
  }

  /** Returns the variant that does the same job as this one in the usual way. */
  Optional<String> baselineOf(String variant) {
    return Optional.of(variant.endsWith("accumulated") ? "textbook-accumulated" : baseline)
        .filter(variants::contains);
  }

  /** Returns the options that change what a variant measures. */
  Set<String> options(String variant, Solver algorithm) {
    Set<String> options =
        algorithm.parameters().stream()
            .map(Parameter::name)
            .collect(Collectors.toCollection(HashSet::new));
    switch (this) {
      case SAMPLER -> options.retainAll(Set.of(BETA));
      case SAVINGS_LIST -> options.retainAll(Set.of("alpha"));
      case SIMULATOR -> options.clear();
      case CONSTRUCTION ->
          options.removeIf(
              name ->
                  variant.startsWith("textbook")
                      && !Set.of(BETA, "alpha", PREFERENCE).contains(name));
      default -> options.addAll(conditions(algorithm));
    }
    return options;
  }

  private Set<String> conditions(Solver algorithm) {
    Set<String> options = new HashSet<>();
    // A search that does not learn meets its black boxes only when its result is valued.
    if (this == SOLVE || algorithm.has(Trait.LEARNING)) {
      options.addAll(SolverSetup.BLACK_BOXES);
    }
    if (algorithm.has(Trait.ITERATIVE) && (this == SOLVE || !algorithm.has(Trait.RESUMABLE))) {
      options.add(SolverSetup.ITERATIONS);
    }
    if (algorithm.has(Trait.PARALLEL)) {
      options.add(SolverSetup.THREADS);
    }
    return options;
  }

  /** Returns whether a variant can have this value in the place of one that it implies. */
  boolean allows(String variant, String option, String value) {
    return option.equals(PREFERENCE)
        && implied(variant).containsKey(SELECTION)
        && !value.equals("accumulated");
  }

  /** Returns whether a variant sorts by one alpha, and so cannot cycle through them. */
  boolean hasOneAlpha(String variant) {
    return this == SAVINGS_LIST || (this == CONSTRUCTION && variant.startsWith("textbook"));
  }

  /** Returns the settings that a variant's name stands for. */
  Map<String, String> implied(String variant) {
    if (this == THREADS) {
      return Map.of(SolverSetup.THREADS, variant.substring(0, variant.indexOf('-')));
    }
    if (this != CONSTRUCTION) {
      return Map.of();
    }
    return variant.equals("feasible") || variant.equals("list")
        ? Map.of(SELECTION, variant, PREFERENCE, "ends")
        : Map.of(PREFERENCE, variant.endsWith("accumulated") ? "accumulated" : "ends");
  }

  /** Returns the settings that its class has as parameters of its own, with their defaults. */
  Map<String, String> ownParameters() {
    return switch (this) {
      case SAMPLER, CONSTRUCTION -> Map.of(BETA, "0.3");
      case SOLVE -> Map.of(SolverSetup.ITERATIONS, "100");
      default -> Map.of();
    };
  }
}
