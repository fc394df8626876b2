package org.topbench.bench.experiment;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.topbench.analysis.records.Configuration;
import org.topbench.instances.problem.Problem;

/** Runs each code path for a while and keeps nothing, so that the first runs meet compiled code. */
final class WarmUp {
  private static final int SLICES = 20;
  private static final long NANOS_PER_SECOND = 1_000_000_000;

  private final AlgorithmRegistry algorithms;
  private final List<Problem> problems;
  private final long nanos;
  private final Set<List<String>> warmPaths = new HashSet<>();

  WarmUp(AlgorithmRegistry algorithms, List<Problem> problems, double seconds) {
    this.algorithms = algorithms;
    this.problems = problems;
    nanos = (long) (seconds * NANOS_PER_SECOND);
  }

  /** Warms up those of the configurations whose code has not run yet. */
  void prepare(Collection<Configuration> configurations) throws IOException {
    List<Configuration> cold = new ArrayList<>();
    for (Configuration configuration : configurations) {
      if (algorithms.named(configuration.algorithm()) instanceof SolverAlgorithm
          && warmPaths.add(codePath(configuration))) {
        cold.add(configuration);
      }
    }
    long start = System.nanoTime();
    long slice = nanos / Math.max(SLICES, cold.size());
    for (int turn = 0; !cold.isEmpty() && System.nanoTime() - start < nanos; turn++) {
      Configuration configuration = cold.get(turn % cold.size());
      run(configuration, problemOf(turn / cold.size()), turn, slice);
    }
  }

  private void run(Configuration configuration, Problem problem, long seed, long slice)
      throws IOException {
    ExperimentAlgorithm algorithm = algorithms.named(configuration.algorithm());
    // A user's class may watch its budget, and never hear that it is cancelled.
    Configuration brief =
        algorithm instanceof ClassAlgorithm
            ? configuration.withBudget(
                configuration.iterations(), OptionalDouble.of((slice + 1.0) / NANOS_PER_SECOND))
            : configuration;
    long start = System.nanoTime();
    try {
      algorithm.attempt(problem, List.of(brief), seed, () -> System.nanoTime() - start > slice);
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }

  /** Sets run from small to large, and the smallest may leave an algorithm nothing to do. */
  private Problem problemOf(int round) {
    return problems.get(problems.size() - 1 - round % problems.size());
  }

  /** Words select code, whereas numbers only steer it. */
  private static List<String> codePath(Configuration configuration) {
    return configuration.options().values().stream()
        .filter(value -> !value.isEmpty() && Character.isLetter(value.charAt(0)))
        .toList();
  }
}
