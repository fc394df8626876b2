package org.topbench.bench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.topbench.analysis.regression.Gate;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The regression gate. */
@Command(
    name = "compare",
    description = {
      "Holds a candidate's results against a baseline's, as a regression gate.",
      "It exits with 1 only for a loss beyond both the measured error and a threshold, or for new allocation."
          + " Separate runs show only a large loss of throughput; see bench --against."
    },
    footer = {"", "Example:", "  topbench compare results/main results/branch --threshold 10"})
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "BASELINE",
      description = "A folder that bench, sweep or study wrote, or a file of JMH's JSON.")
  private Path baseline = Path.of("");

  @Parameters(index = "1", paramLabel = "CANDIDATE", description = "The same, after the change.")
  private Path candidate = Path.of("");

  @Option(
      names = "--threshold",
      paramLabel = "PERCENT",
      defaultValue = "5",
      description = "The loss of throughput that still passes. Default: ${DEFAULT-VALUE}.")
  private double throughputPercent;

  @Option(
      names = "--gap-threshold",
      paramLabel = "POINTS",
      defaultValue = "0.1",
      description = "The rise in mean gap that still passes. Default: ${DEFAULT-VALUE}.")
  private double gapPoints;

  @Option(names = "--strict", description = "Exit with 1 also for what is undecided.")
  private boolean strict;

  @Override
  public Integer call() throws IOException {
    Gate.Thresholds thresholds =
        new Gate.Thresholds(
            checked("--threshold", throughputPercent), checked("--gap-threshold", gapPoints));
    Gate gate = Gate.of(baseline, candidate, thresholds);
    InputOptions.warn(gate.warnings(), spec.commandLine().getErr());
    gate.lines().forEach(spec.commandLine().getOut()::println);
    boolean failed =
        gate.count(Gate.Outcome.REGRESSION) > 0
            || (strict && gate.count(Gate.Outcome.UNDECIDED) > 0);
    return failed ? Topbench.CHECK_FAILED : Topbench.DONE;
  }

  private static double checked(String option, double threshold) {
    if (!(threshold >= 0 && threshold <= 100)) {
      throw new InvalidInputException(option + " must be from 0 to 100, not " + threshold);
    }
    return threshold;
  }
}
