package org.topbench.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.records.Grid;
import org.topbench.analysis.records.Manifest;
import org.topbench.bench.experiment.AlgorithmRegistry;
import org.topbench.bench.experiment.Experiment;
import org.topbench.bench.experiment.FolderLock;
import org.topbench.bench.experiment.ReferenceSearch;
import org.topbench.bench.experiment.Runner;
import org.topbench.bench.experiment.StudyPlan;
import org.topbench.bench.throughput.Throughput;
import org.topbench.instances.catalogue.Library;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Does the main job in one go. */
@Command(
    name = "study",
    description =
        "Measures throughput, sweeps beta and iterations, repeats the paper's Figure 3 and Table 1,"
            + " and writes one report.",
    footer = {"", "Example:", "  topbench study --instances paper"})
final class StudyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--instances",
      paramLabel = "SPEC",
      description =
          "Files, folders, name globs and sets, separated by commas (default: starter, and small for Figure 3).")
  private @Nullable String instances;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "The study's folder, in which stored results are kept (default: study, study-2 and so"
              + " on, in the folder for local reports).")
  private @Nullable Path folder;

  @Mixin private RunnerOptions machine;
  @Mixin private ReportOptions report;
  @Mixin private InputOptions input;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    report.read(input, err);
    ReferenceSearch references = machine.references(report);
    List<Problem> problems = input.all(instances == null ? "starter" : instances, err);
    List<Problem> own = instances == null ? List.of() : StudyPlan.smallAmong(problems);
    List<Problem> small = own.isEmpty() ? Library.standard().all("small") : own;
    List<Problem> all = joined(problems, small);
    AlgorithmRegistry algorithms = new AlgorithmRegistry(List.of());
    List<Grid> plan = new StudyPlan(problems, small, algorithms).grids();
    Function<Path, Experiment> studyIn =
        dir ->
            new Experiment(
                dir, "study", Topbench.withJavaOptions(spec), all, algorithms, plan, Map.of());
    Experiment study = folder == null ? inOwnFolder(studyIn) : studyIn.apply(folder);
    try (Runner runner = machine.open(study, spec)) {
      err.println("Step 1 of 2: the sweep and the paper's comparison");
      runner.completePlan();
      runner.completeReferences(references);
      // JMH's file grows as it measures, and only the report shows that it got to the end.
      if (FolderLock.holdsUnfinished(study.folder(), study.manifest())
          || !Files.exists(study.folder().resolve(Manifest.JMH_FILE))) {
        err.println("Step 2 of 2: throughput, measured by JMH");
        Throughput.forStudy(problems, report.bestBeta(study.folder()), study.folder(), err);
      }
      runner.announcements().forEach(out::println);
      report.write(study.folder()).printAnswers(out, err);
    }
    return Topbench.DONE;
  }

  private static List<Problem> joined(List<Problem> problems, List<Problem> small) {
    Map<String, Problem> byName = new LinkedHashMap<>();
    for (Problem problem : Stream.concat(problems.stream(), small.stream()).toList()) {
      if (!byName.computeIfAbsent(problem.name(), name -> problem).hash().equals(problem.hash())) {
        throw new InvalidInputException(
            problem.name()
                + " differs from the instance of that name in the set small, which Figure 3 needs; rename it, or leave it out");
      }
    }
    return List.copyOf(byName.values());
  }

  /** An unfinished study is resumed. A finished one is kept, and the new one measures afresh. */
  private static Experiment inOwnFolder(Function<Path, Experiment> studyIn) throws IOException {
    for (int number = 1; ; number++) {
      Experiment study =
          studyIn.apply(Topbench.defaultOut(number == 1 ? "study" : "study-" + number));
      if (!Files.exists(study.folder())
          || FolderLock.holdsUnfinished(study.folder(), study.manifest())) {
        return study;
      }
    }
  }
}
