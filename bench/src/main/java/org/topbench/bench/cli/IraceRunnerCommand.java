package org.topbench.bench.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.topbench.analysis.records.Decimals;
import org.topbench.analysis.records.RunRecord;
import org.topbench.bench.experiment.OptionValues;
import org.topbench.bench.external.CommandTemplate;
import org.topbench.bench.tuning.Scenario;
import org.topbench.instances.problem.BestKnown;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.parameters.Trait;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "irace-runner",
    description = {
      "Makes one run for irace, and prints its cost.",
      "The cost is the gap in percent or, without a best-known value, minus the reward. The"
          + " algorithm is br-h, for "
          + Scenario.DEFAULT_ITERATIONS
          + " iterations, unless told otherwise."
    },
    customSynopsis = "topbench irace-runner CONFIG_ID INSTANCE_ID SEED INSTANCE [BOUND] [OPTIONS]",
    footer = {"", "Example:", "  topbench irace-runner 1 1 42 uniform-050 --beta 0.3"})
final class IraceRunnerCommand implements Callable<Integer> {
  private static final int SEED = 2;
  private static final int INSTANCE = 3;
  private static final int BOUND = 4;
  private static final int DECIMALS = 6;
  private static final double MICROSECONDS = 1e6;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "ARGUMENT",
      description = "What irace passes. BOUND, which it adds under capping, limits the seconds.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--print-time", description = "Print the seconds too, as irace's maxTime needs.")
  private boolean printTime;

  @Option(
      names = "--stdin",
      description =
          "Read one run's arguments from each input line, so that one JVM makes them all.")
  private boolean fromInput;

  @Mixin private InputOptions input;
  @Mixin private SolverOptions options;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (!fromInput) {
      out.println(cost());
      return Topbench.DONE;
    }
    if (Topbench.arguments(spec).size() > 2) {
      throw new InvalidInputException("with --stdin, all other arguments go on the input lines");
    }
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      IraceRunnerCommand run = new IraceRunnerCommand();
      List<String> words = CommandTemplate.split(line);
      CommandLine parser = Topbench.parser(run);
      SolverOptions.admit(parser.getCommandSpec(), UserClasses.algorithmsIn(words));
      parser.parseArgs(words.toArray(String[]::new));
      out.println(run.cost());
    }
    return Topbench.DONE;
  }

  /** The instance's warnings go unprinted, because irace reads both streams as the answer. */
  private String cost() {
    if (arguments.size() <= INSTANCE || arguments.size() > BOUND + 1) {
      throw new InvalidInputException(
          "irace-runner takes CONFIG_ID INSTANCE_ID SEED INSTANCE [BOUND], not " + arguments);
    }
    Problem problem = input.library().one(arguments.get(INSTANCE));
    options.requireTimesUnless(false);
    Result result = solver().solve(problem.instance());
    double value = result.expectedReward().orElse(result.reward());
    double cost =
        problem
            .bestKnown()
            .map(BestKnown::value)
            .map(best -> RunRecord.gapPercent(best, value))
            .orElse(-value);
    return Decimals.rounded(cost, DECIMALS)
        + (printTime ? " " + printedTime(result.seconds()) : "");
  }

  /** irace aborts on a time of 0, and on one above the bound, which set-up alone can pass. */
  private String printedTime(double seconds) {
    return Decimals.plain(
        Math.min(bound(), Math.ceil(Math.max(seconds * MICROSECONDS, 1)) / MICROSECONDS));
  }

  private double bound() {
    return arguments.size() > BOUND
        ? OptionValues.number("bound", arguments.get(BOUND))
        : Double.POSITIVE_INFINITY;
  }

  private Solver solver() {
    if (options.given("seed").isPresent()) {
      throw new InvalidInputException("irace gives the seed: leave --seed out");
    }
    Solver solver = options.solver("br-h").seed(OptionValues.whole("seed", arguments.get(SEED)));
    if (solver.has(Trait.ITERATIVE)
        && options.given("iterations").isEmpty()
        && options.given("time").isEmpty()) {
      solver.budget(Budget.ofIterations(Long.parseLong(Scenario.DEFAULT_ITERATIONS)));
    }
    if (arguments.size() > BOUND) {
      double seconds = Math.min(solver.budget().seconds(), bound());
      solver.budget(new Budget(solver.budget().iterations(), seconds));
    }
    return solver;
  }
}
