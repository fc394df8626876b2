package org.topbench.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.report.Report;
import org.topbench.bench.throughput.BenchmarkChoice;
import org.topbench.bench.throughput.Contest;
import org.topbench.bench.throughput.JmhOptions;
import org.topbench.bench.throughput.Profile;
import org.topbench.bench.throughput.Scores;
import org.topbench.bench.throughput.Throughput;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Measures throughput with JMH. */
@Command(
    name = "bench",
    description = {
      "Measures throughput and allocation per instance with JMH, beside baselines.",
      "With --against or --jvm it says whether one side is faster, and exits with 1 if it is slower."
          + " Solver options take lists and ranges, as in sweep."
    },
    footer = {
      "",
      "Examples:",
      "  topbench bench --instances p4.2.k,p7.4.t --suite construction",
      "  topbench bench --against HEAD --suite construction --variant feasible",
      "  topbench bench --suite iteration --variant lns --jfr"
    })
final class BenchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--instances",
      paramLabel = "SPEC",
      description = "Files, folders, names, globs or sets (default: uniform-100).")
  private @Nullable String instances;

  @Option(
      names = "--suite",
      paramLabel = "NAME",
      split = ",",
      description =
          "Any of sampler, savings-list, construction, iteration, solve, threads and simulator (default: all).")
  private List<String> suites = new ArrayList<>();

  @Option(
      names = "--variant",
      paramLabel = "NAME",
      split = ",",
      description = "Only these variants of the suites, such as feasible,textbook or br-lh.")
  private List<String> variants = new ArrayList<>();

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      split = ",",
      description =
          "Only these algorithms, such as lns,class:Grasp. The suite is then solve by default.")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--beta",
      paramLabel = "BETA",
      split = ",",
      description = "The betas (default: 0.3 in the sampler and construction suites).")
  private List<String> betas = new ArrayList<>();

  @Option(
      names = "--configuration",
      paramLabel = "NAME=SETTINGS",
      description =
          "A whole configuration, such as tuned=best.json or fast='br-h beta=0.8'. Repeatable.")
  private List<String> configurations = new ArrayList<>();

  @Option(
      names = "--jfr",
      description = "Also profile each benchmark with the Flight Recorder, for a flame graph.")
  private boolean jfr;

  @Option(names = "--json", description = "Print the results and the comparisons as JSON.")
  private boolean json;

  @Option(
      names = "--profile",
      paramLabel = "quick|thorough",
      description = "About 7 s for each benchmark in 5 forks (the default), or 30 s in 10.")
  private String profile = "quick";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for jmh.json and the report. An earlier benchmark in it is replaced.")
  private @Nullable Path out;

  @Mixin private SideOptions sides;

  @Mixin
  private SolverOptions solver = new SolverOptions(Set.of("algorithm", "beta", "time", "seed"));

  @Mixin private InputOptions input;
  @Mixin private ReportOptions report;

  @Parameters(
      paramLabel = "-- JMH_OPTION",
      description = "JMH's own options, which override the profile.")
  private List<String> jmhArguments = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    PrintWriter results = spec.commandLine().getOut();
    JmhOptions options = new JmhOptions(Profile.named(profile), jmhArguments);
    BenchmarkChoice choice =
        new BenchmarkChoice(suites, variants, solverOptions(options), configurations);
    for (String option :
        choice.needsInstances()
            ? List.of("--bks", "--group-by")
            : List.of("--bks", "--group-by", "--instances")) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new InvalidInputException(
            option + " would have no effect on these benchmarks: leave it out");
      }
    }
    report.read(input, err);
    Path folder = out == null ? Topbench.defaultOut("bench") : out;
    Throughput.requireRoom(folder);
    List<Problem> problems = input.all(Objects.requireNonNullElse(instances, "uniform-100"), err);
    Contest contest = sides.contest(options, choice.classes(), err);
    Scores scores =
        new Throughput(choice, problems, options, contest, err)
            .record(folder, Topbench.withJavaOptions(spec), jfr);
    (json ? scores.json().lines() : scores.lines().stream()).forEach(results::println);
    results.flush();
    RepeatFile.write(spec, folder);
    Report written = report.write(folder);
    if (contest.sides().size() > 1) {
      written.printAnswers(json ? err : results, err);
    } else {
      written.print(json ? err : results, err);
    }
    return sides.exitCode(scores);
  }

  private Map<String, String> solverOptions(JmhOptions options) {
    Map<String, String> given = solver.given();
    BiConsumer<String, String> add =
        (name, values) -> given.merge(name, values, (first, second) -> first + "," + second);
    algorithms.forEach(name -> add.accept("algorithm", name));
    betas.forEach(beta -> add.accept("beta", beta));
    options.parameters().forEach(add);
    return given;
  }
}
