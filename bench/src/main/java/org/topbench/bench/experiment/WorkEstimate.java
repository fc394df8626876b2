package org.topbench.bench.experiment;

import org.topbench.analysis.records.Configuration;

/** A rough guess at a task's core-seconds. The ETA needs only the proportions to be right. */
final class WorkEstimate {
  private static final double SET_UP_SECONDS_PER_NODE = 3e-5;
  private static final double SECONDS_PER_ITERATION_AND_NODE = 2e-7;

  private WorkEstimate() {}

  static double of(Configuration configuration, int nodes) {
    double timed = configuration.seconds().orElse(Double.POSITIVE_INFINITY);
    double counted =
        configuration.iterations().isPresent()
            ? SECONDS_PER_ITERATION_AND_NODE * nodes * configuration.iterations().getAsLong()
            : Double.POSITIVE_INFINITY;
    double search = Math.min(timed * configuration.threads(), counted);
    return SET_UP_SECONDS_PER_NODE * nodes + (Double.isFinite(search) ? search : 0);
  }
}
