package org.topbench.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.results.HeldOutTest;
import org.topbench.analysis.results.StoredTuning;
import org.topbench.bench.experiment.OptionValues;
import org.topbench.bench.experiment.ReferenceSearch;
import org.topbench.bench.experiment.Runner;
import org.topbench.bench.external.ExternalAlgorithm;
import org.topbench.bench.tuning.Budgets;
import org.topbench.bench.tuning.Scenario;
import org.topbench.bench.tuning.Tuning;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "tune",
    description = {
      "Finds good parameters by iterated racing, and tests them on unseen instances.",
      "It tunes br-h's beta unless told otherwise. A solver option with a range (from:to) or a list"
          + " is tuned, and one with a single value is fixed. A run has "
          + Scenario.DEFAULT_ITERATIONS
          + " iterations unless given a budget. The same command resumes, and a larger --budget continues."
    },
    footer = {
      "",
      "Examples:",
      "  topbench tune --instances starter --budget 1000 --out tuned",
      "  topbench tune --beta 0.1:0.9 --selection list,feasible --tune alpha",
      "  topbench tune --instances my/ --time 1 --param w=1:100 \\",
      "      --external mine='./solve {instance} {seed} {time} {w=10}'"
    })
final class TuneCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--instances",
      paramLabel = "SPEC",
      description = "Files, folders, globs and sets to tune on (default: starter).")
  private String instances = "starter";

  @Option(
      names = "--test-instances",
      paramLabel = "SPEC",
      description = "The instances that judge the winner (default: a third of --instances).")
  private @Nullable String testInstances;

  @Option(
      names = "--budget",
      paramLabel = "RUNS",
      description = "The most runs, those of the test included (default: 2000).")
  private String budget = "2000";

  @Option(
      names = "--tune",
      paramLabel = "NAME",
      split = ",",
      description = "The parameters to tune over all of their values, in place of beta.")
  private List<String> named = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "The folder for runs and report.")
  private Path folder = Topbench.defaultOut("tune");

  @Option(names = "--no-report", description = "Write the runs and best.json, but no page.")
  private boolean noReport;

  @Mixin private RunnerOptions machine;
  @Mixin private ReportOptions report;
  @Mixin private ExternalOptions external;
  @Mixin private InputOptions input;
  @Mixin private SolverOptions solver;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    report.read(input, err);
    ReferenceSearch references = machine.references(report);
    Map<String, String> options = solver.given();
    options.remove("seed");
    List<ExternalAlgorithm> externals = external.algorithms(options);
    Tuning tuning =
        new Tuning(
            new Scenario(options, named, externals, external.registry(externals, options, false)),
            input.all(instances, err),
            testInstances == null ? List.of() : input.all(testInstances, err),
            Budgets.in(folder, OptionValues.count("budget", budget)),
            solver.seed());
    try (Runner runner = machine.open(tuning.experiment(folder, Topbench.typed(spec)), spec)) {
      Configuration winner = tuning.run(runner, err);
      runner.completeReferences(references);
      String command = tuning.conclude(folder, winner, input.arguments());
      runner.announcements().forEach(out::println);
      List<String> warnings = runner.finish();
      StoredTuning stored = StoredTuning.read(folder, Manifest.read(folder));
      if (noReport) {
        InputOptions.warn(warnings, err);
        InputOptions.warn(stored.seenBefore().stream().toList(), err);
      } else {
        report.write(folder).print(out, err);
      }
      out.println(introduction(stored.test().orElseThrow().verdict()) + command);
    }
    return Topbench.DONE;
  }

  private static String introduction(HeldOutTest.Verdict verdict) {
    return switch (verdict) {
      case BETTER, DEFAULT_WON -> "Winner: ";
      case WORSE -> "Keep the default. The best of the race was worse in the test: ";
      case NO_DIFFERENCE ->
          "The best of the race showed no significant difference from the default: ";
      case TOO_FEW_INSTANCES ->
          "The test has too few instances to tell the best of the race from the default: ";
    };
  }
}
