package org.topbench.bench.throughput;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.topbench.solver.classes.UserClass;
import org.topbench.solver.model.InvalidInputException;

/** A benchmark class, with its variants and the one among them that the others are compared to. */
public enum Suite {
  SAMPLER(SamplerBenchmark.class, "logarithm", "table", "logarithm", "commons-math"),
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
   * Returns the suites of these names, or all of them for no names.
   *
   * @throws InvalidInputException if a name is unknown
   */
  public static List<Suite> named(List<String> names) {
    return names.isEmpty()
        ? List.of(values())
        : names.stream().map(Suite::named).distinct().toList();
  }

  private static Suite named(String name) {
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

  /** Returns its own variants and, for whole solves, the users' classes among the named ones. */
  List<String> variantsBeside(List<String> named) {
    return Stream.concat(
            variants.stream(),
            named.stream().filter(name -> this == SOLVE && UserClass.isNamedBy(name)))
        .distinct()
        .toList();
  }

  /** Returns the variant that does the same job as this one in the usual way. */
  Optional<String> baselineOf(String variant) {
    return Optional.of(variant.endsWith("accumulated") ? "textbook-accumulated" : baseline)
        .filter(variants::contains);
  }
}
