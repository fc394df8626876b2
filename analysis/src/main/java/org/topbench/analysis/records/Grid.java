package org.topbench.analysis.records;

import java.util.List;
import java.util.function.Consumer;

/**
 * A part of a plan: each configuration on each instance with each seed.
 *
 * @param name what the runs are for, by which a report picks those of a figure
 * @param instances the instances' names
 * @param configurations what is run
 * @param seeds the seeds that all configurations share
 */
public record Grid(
    String name, List<String> instances, List<Configuration> configurations, List<Long> seeds) {

  /** The most runs that a plan may hold. */
  public static final int MAX_RUNS = 2_000_000;

  /** A sweep's only grid, and a study's grid of beta and iteration counts. */
  public static final String SWEEP = "sweep";

  /** A study's br-h on static rewards, and br-h and br-lh under the paper's black box. */
  public static final String FIGURE_3 = "figure-3";

  /** A study's br-h with and without polish, at equal iterations. */
  public static final String POLISH = "polish";

  /** A study's two selections of br-h, and lns, at equal time. */
  public static final String EQUAL_TIME = "equal-time";

  /** Copies the lists. */
  public Grid {
    instances = List.copyOf(instances);
    configurations = List.copyOf(configurations);
    seeds = List.copyOf(seeds);
  }

  /** Returns the number of runs. */
  public long size() {
    return (long) instances.size() * configurations.size() * seeds.size();
  }

  public void forEachRun(Consumer<RunKey> action) {
    for (long seed : seeds) {
      for (String instance : instances) {
        for (Configuration configuration : configurations) {
          action.accept(new RunKey(instance, configuration, seed));
        }
      }
    }
  }
}
