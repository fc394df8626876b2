package org.topbench.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topbench.bench.throughput.JmhOptions;
import org.topbench.bench.throughput.Profile;
import org.topbench.bench.throughput.Suite;
import org.topbench.bench.throughput.Throughput;
import org.topbench.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Measures throughput with JMH. */
@Command(
    name = "bench",
    description = "Measures throughput and allocation per instance with JMH, beside baselines.",
    footer = {
      "",
      "Examples:",
      "  topbench bench --instances p4.2.k,p7.4.t --suite construction",
      "  topbench bench --suite sampler --beta 0.01,0.3 -- -f 5 -prof stack"
    })
final class BenchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--instances",
      paramLabel = "SPEC",
      description = "Files, folders, names, globs or sets (default: ${DEFAULT-VALUE}).")
  private String instances = "uniform-100";

  @Option(
      names = "--suite",
      paramLabel = "NAME",
      split = ",",
      description =
          "Any of sampler, savings-list, construction, iteration, solve and threads (default: all).")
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
          "The algorithms of the solve suite, such as lns,class:Grasp, with their default parameters.")
  private List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--beta",
      paramLabel = "BETA",
      split = ",",
      description = "The betas of the sampler and construction suites (default: 0.3).")
  private List<String> betas = new ArrayList<>();

  @Option(
      names = "--profile",
      paramLabel = "quick|thorough",
      description = "About 3 s for each benchmark (the default), or 16 s in three forks.")
  private String profile = "quick";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The folder for jmh.json and the report. An earlier benchmark in it is replaced.")
  private @Nullable Path out;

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
    report.read(input, err);
    JmhOptions options = new JmhOptions(Profile.named(profile), betas, jmhArguments);
    List<String> measured =
        Stream.concat(
                variants.stream(), algorithms.stream().map(name -> Solver.of(name).algorithm()))
            .toList();
    List<Suite> chosen =
        suites.isEmpty() && !algorithms.isEmpty() ? List.of(Suite.SOLVE) : Suite.named(suites);
    Throughput throughput =
        new Throughput(chosen, measured, input.all(instances, err), options, err);
    Path folder = out == null ? Topbench.defaultOut("bench") : out;
    throughput.record(folder, Topbench.typed(spec)).lines().forEach(results::println);
    RepeatFile.write(spec, folder);
    report.write(folder).print(results, err);
    return Topbench.DONE;
  }
}
