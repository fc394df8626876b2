package org.topbench.bench.throughput;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.routes.Network;

/**
 * One variant of a suite on one instance.
 *
 * @param suite the suite
 * @param variant one of its variants
 * @param problem the instance, which only the sampler does without
 */
record BenchmarkCase(Suite suite, String variant, Optional<Problem> problem) {
  // A call to a search costs a little itself, so it runs many iterations: as many as take some tens
  // of milliseconds, or for lns as many as a short run, since it paces itself by its budget.
  private static final int SAVINGS_BATCH_NODES = 400_000;
  private static final int LARGE_SAVINGS_BATCH_NODES = 100_000;
  private static final int LNS_BATCH = 100_000;

  /**
   * Lists the jobs of some suites, with all their variants or only the named ones. Variants that
   * are compared follow one another, so that they meet the machine in the same state.
   */
  static List<BenchmarkCase> plan(
      List<Suite> suites, List<String> variants, List<Problem> problems, Consumer<String> notes) {
    List<String> known =
        suites.stream().flatMap(s -> s.variantsBeside(variants).stream()).distinct().toList();
    for (String variant : variants) {
      if (!known.contains(variant)) {
        throw new InvalidInputException(
            "there is no variant '" + variant + "' here; choose from " + String.join(", ", known));
      }
    }
    List<BenchmarkCase> jobs = new ArrayList<>();
    if (suites.contains(Suite.SAMPLER)) {
      Suite.SAMPLER
          .variants()
          .forEach(v -> jobs.add(new BenchmarkCase(Suite.SAMPLER, v, Optional.empty())));
    }
    for (Problem problem : problems) {
      jobs.addAll(on(problem, suites, variants, notes));
    }
    jobs.removeIf(job -> !variants.isEmpty() && !variants.contains(job.variant()));
    return jobs;
  }

  private static List<BenchmarkCase> on(
      Problem problem, List<Suite> suites, List<String> variants, Consumer<String> notes) {
    Network network = new Network(problem.instance());
    if (network.customers() == 0) {
      notes.accept(problem.name() + " is left out: no customer can be reached");
      return List.of();
    }
    List<BenchmarkCase> jobs = new ArrayList<>();
    for (Suite suite : suites) {
      if (suite != Suite.SAMPLER) {
        suite
            .variantsBeside(variants)
            .forEach(v -> jobs.add(new BenchmarkCase(suite, v, Optional.of(problem))));
      }
    }
    if (!network.dense() && jobs.removeIf(job -> job.variant().startsWith("textbook"))) {
      notes.accept(problem.name() + " has no textbook baseline: its full list would be too long");
    }
    if (!problem.instance().rules().isEmpty()
        && jobs.removeIf(job -> job.variant().startsWith("textbook"))) {
      notes.accept(problem.name() + " has no textbook baseline, which knows tmax alone");
    }
    return jobs;
  }

  /** Returns the iterations that each call runs, in the suites that advance a search. */
  Optional<Integer> batch() {
    if (suite != Suite.ITERATION && suite != Suite.THREADS) {
      return Optional.empty();
    }
    int nodes = problem.orElseThrow().instance().size();
    int work = nodes <= Network.DENSE_LIMIT ? SAVINGS_BATCH_NODES : LARGE_SAVINGS_BATCH_NODES;
    return Optional.of(variant.startsWith("lns") ? LNS_BATCH : work / nodes);
  }

  String describe() {
    return suite.label() + " " + variant + problem.map(each -> " on " + each.name()).orElse("");
  }
}
