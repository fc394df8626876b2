package org.topbench.bench.cli;

import java.io.IOException;
import org.topbench.bench.experiment.Experiment;
import org.topbench.bench.experiment.ReferenceSearch;
import org.topbench.bench.experiment.Runner;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that say how an experiment uses the machine. They change none of its plan. */
final class RunnerOptions extends ReferenceOptions {

  private static final int MAX_WARM_UP_SECONDS = 3600;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "Time for unrecorded runs that let the JVM compile the solver (default 1).")
  private double warmUp = 1;

  @Option(
      names = "--no-routes",
      description = "Do not store each run's routes, which check and export need.")
  private boolean noRoutes;

  ReferenceSearch references(ReportOptions report) {
    return search(!noRoutes, report);
  }

  double warmUp() {
    if (!(warmUp >= 0 && warmUp <= MAX_WARM_UP_SECONDS)) {
      throw new InvalidInputException(
          "--warm-up must be from 0 to " + MAX_WARM_UP_SECONDS + " seconds, not " + warmUp);
    }
    return warmUp;
  }

  /** Claims the folder, and leaves the file that repeats the command in it. */
  Runner open(Experiment experiment, CommandSpec command) throws IOException {
    Runner runner =
        Runner.open(experiment, cores(), warmUp(), !noRoutes, command.commandLine().getErr());
    try {
      RepeatFile.write(command, experiment.folder());
      return runner;
    } catch (IOException fault) {
      runner.close();
      throw fault;
    }
  }
}
