package org.topbench.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.Manifest;
import org.topbench.bench.experiment.AlgorithmRegistry;
import org.topbench.bench.experiment.Axes;
import org.topbench.bench.experiment.Experiment;
import org.topbench.bench.experiment.FolderLock;
import org.topbench.bench.experiment.NamedConfigurations;
import org.topbench.bench.experiment.OptionValues;
import org.topbench.bench.experiment.ReferenceSearch;
import org.topbench.bench.experiment.Runner;
import org.topbench.bench.experiment.Shard;
import org.topbench.bench.slurm.Submission;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs a grid of configurations, here or on a cluster. */
@Command(
    name = "sweep",
    description = {
      "Runs every combination of instances, solver options and seeds, and reports on them.",
      "Each solver option takes a list (0.1,0.3) or a range (from:to:step), and applies to the"
          + " algorithms that have it. The default algorithm is br-h. The same command resumes an"
          + " interrupted sweep, and more seeds or values extend it."
    },
    footer = {
      "",
      "Examples:",
      "  topbench sweep --instances starter --beta 0.1:0.9:0.2 --iterations 100,1000",
      "  topbench sweep --instances my/ --algorithm br-h,lns --time 0.1 --seeds 10"
    })
final class SweepCommand implements Callable<Integer> {
  private static final Set<String> PLACEMENT = Set.of("--out", "--jobs", "--dry-run");

  @Spec private CommandSpec spec;

  @Option(
      names = "--instances",
      required = true,
      paramLabel = "SPEC",
      description = "Files, folders, name globs and sets, separated by commas.")
  private String instances = "";

  @Option(
      names = "--seeds",
      paramLabel = "N",
      description = "The number of seeds, counted from --seed (default 1).")
  private String seeds = "1";

  @Option(
      names = "--configuration",
      paramLabel = "NAME=SETTINGS",
      description =
          "A whole configuration beside the grid, such as tuned=best.json, default=br-h or fast='br-h beta=0.8'. Repeatable.")
  private List<String> configurations = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The experiment's folder (default: sweep, in the folder for local reports).")
  private Path folder = Topbench.defaultOut("sweep");

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only part I of N, into a folder of its own; report merges the folders.")
  private @Nullable String shard;

  @Option(names = "--dry-run", description = "Print what would be run or submitted, and stop.")
  private boolean dryRun;

  @Option(
      names = "--gather",
      description =
          "Make no run of the plan; collect the rows of the shards inside DIR, and report.")
  private boolean gather;

  @Option(
      names = "--retry-failed",
      description = "Make the stored runs that failed again, as after mending an external solver.")
  private boolean retryFailed;

  @Option(names = "--no-report", description = "Store the runs only.")
  private boolean noReport;

  @Mixin private RunnerOptions machine;
  @Mixin private ReportOptions report;
  @Mixin private SlurmOptions slurm;
  @Mixin private SolverOptions solver;
  @Mixin private ExternalOptions external;
  @Mixin private BoundOptions bound;
  @Mixin private InputOptions input;

  @Override
  public Integer call() throws IOException {
    report.read(input, err());
    Experiment experiment = experiment();
    ReferenceSearch references =
        machine.references(report).withBounds(bound.seconds(), experiment.plan());
    if (slurm.shards().isPresent()) {
      submit(experiment, slurm.shards().get(), references);
    } else if (dryRun) {
      describe(experiment);
    } else {
      run(experiment, references);
    }
    return Topbench.DONE;
  }

  private Experiment experiment() {
    NamedConfigurations named = new NamedConfigurations(configurations, solver.given());
    Map<String, String> values = named.everyValue();
    AlgorithmRegistry algorithms =
        external.registry(external.algorithms(values), values, retryFailed);
    Map<String, String> settings = new TreeMap<>(named.settings(algorithms));
    Optional.ofNullable(shard)
        .ifPresent(part -> settings.put(Manifest.SHARD, Shard.parse(part).toString()));
    Optional<Axes> grid = named.grid(algorithms).map(options -> new Axes(options, algorithms));
    List<Configuration> all =
        Stream.concat(
                grid.stream().flatMap(each -> each.inEffect().stream()),
                named.configurations(algorithms).stream())
            .distinct()
            .toList();
    Axes axes =
        grid.orElseGet(
            () ->
                new Axes(
                    solver.given("seed").map(seed -> Map.of("seed", seed)).orElse(Map.of()),
                    algorithms));
    int seedCount = OptionValues.count("seeds", seeds);
    List<Problem> problems = input.all(instances, err());
    List<Grid> plan = List.of(axes.grid(Grid.SWEEP, problems, seedCount, all));
    return new Experiment(
        folder, "sweep", Topbench.typed(spec), problems, algorithms, plan, settings);
  }

  private void run(Experiment experiment, ReferenceSearch references) throws IOException {
    try (Runner runner = machine.open(experiment, spec)) {
      if (retryFailed) {
        runner.dropFailures();
      }
      if (gather) {
        runner.gather();
      } else {
        runner.completePlan(slurm.leftToOthers(experiment));
      }
      runner.completeReferences(references);
      runner.announcements().forEach(out()::println);
      List<String> warnings = runner.finish();
      if (noReport || shard != null) {
        InputOptions.warn(warnings, err());
        out().println("The runs are in " + folder + ". 'topbench report' reads or merges them.");
      } else {
        report.write(folder).print(out(), err());
      }
    }
  }

  private void describe(Experiment experiment) throws IOException {
    FolderLock.requireCompatible(experiment);
    Grid grid = experiment.plan().get(0);
    Shard part = experiment.shard();
    grid.configurations().forEach(out()::println);
    out()
        .printf(
            "%s instances x %s configurations x %s seeds = %s runs, of which %s would be made.%n",
            grid.instances().size(),
            grid.configurations().size(),
            grid.seeds().size(),
            grid.size(),
            experiment.missingByShard(part.count()).getOrDefault(part.index(), 0L));
  }

  private void submit(Experiment experiment, int shards, ReferenceSearch references)
      throws IOException {
    if (shard != null || gather || retryFailed) {
      throw new InvalidInputException(
          "--slurm goes with none of --shard, --gather and --retry-failed");
    }
    int threads =
        experiment.plan().get(0).configurations().stream()
            .mapToInt(Configuration::threads)
            .max()
            .orElse(1);
    boolean jobsGiven = spec.commandLine().getParseResult().hasMatchedOption("--jobs");
    int cores = Math.max(threads, jobsGiven ? machine.cores() : 1);
    Submission submission =
        new Submission(experiment, shards, cores, planArguments(), slurm.sbatchOptions());
    if (dryRun) {
      submission.describe(out());
    } else if (submission.submit(out(), err())) {
      RepeatFile.write(spec, folder);
    } else {
      out().println("All runs are stored, so nothing is submitted.");
      run(experiment, references);
    }
  }

  /** Returns the arguments that say what is run, without those that say where. */
  private List<String> planArguments() {
    List<String> arguments = new ArrayList<>(List.of("sweep"));
    CommandWords.given(spec)
        .forEach(
            (option, values) -> {
              String name = option.names()[0];
              if (!PLACEMENT.contains(name) && !isIn("slurm", name)) {
                arguments.addAll(
                    values.isEmpty()
                        ? List.of(name)
                        : values.stream().map(value -> name + "=" + value).toList());
              }
            });
    return arguments;
  }

  private boolean isIn(String mixin, String option) {
    CommandSpec options = spec.mixins().get(mixin);
    return options != null && options.optionsMap().containsKey(option);
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
