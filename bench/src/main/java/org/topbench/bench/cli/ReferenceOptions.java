package org.topbench.bench.cli;

import org.topbench.bench.experiment.ReferenceSearch;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.Option;

/** The options for the search of reference solutions, which shares the runs' cores. */
class ReferenceOptions {
  private static final int MAX_JOBS = 4096;
  private static final int MAX_SECONDS = 86_400;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Cores to use (default: all). A run on several threads takes as many of them.")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--reference-time",
      paramLabel = "SECONDS",
      description =
          "The most time for the reference solution of an instance that has no best-known value, or is under a black box (default 3). With 0, gaps there are to the best run.")
  private double seconds = 3;

  int cores() {
    if (jobs < 1 || jobs > MAX_JOBS) {
      throw new InvalidInputException("--jobs must be from 1 to " + MAX_JOBS + ", not " + jobs);
    }
    return jobs;
  }

  ReferenceSearch search(boolean keepsRoutes, ReportOptions report) {
    if (!(seconds >= 0 && seconds <= MAX_SECONDS)) {
      throw new InvalidInputException(
          "--reference-time must be from 0 to " + MAX_SECONDS + " seconds, not " + seconds);
    }
    return new ReferenceSearch(seconds, 0, cores(), keepsRoutes, report::suppliesBestKnown);
  }
}
