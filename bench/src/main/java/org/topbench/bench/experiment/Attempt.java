package org.topbench.bench.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.topbench.analysis.records.Trace;
import org.topbench.solver.model.Solution;

/** What a contestant made of one run: a feasible solution, or a failure and no routes. */
record Attempt(
    Solution solution,
    OptionalDouble expectedReward,
    long iterations,
    double seconds,
    Optional<String> failure,
    Trace trace,
    Map<String, String> details) {

  static Attempt failed(String failure, double seconds) {
    return new Attempt(
        new Solution(List.of()),
        OptionalDouble.empty(),
        0,
        seconds,
        Optional.of(failure),
        Trace.EMPTY,
        Map.of());
  }
}
