package org.topbench.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topbench.bench.experiment.BestKnownWatch;
import org.topbench.bench.experiment.Interrupt;
import org.topbench.bench.plans.Answer;
import org.topbench.bench.plans.PlanFile;
import org.topbench.bench.plans.PlanJson;
import org.topbench.bench.plans.PlanText;
import org.topbench.bench.plans.PlanWarnings;
import org.topbench.bench.plans.SolveProgress;
import org.topbench.instances.formats.HistoryLog;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.problem.Wording;
import org.topbench.instances.text.TextFile;
import org.topbench.solver.NoPlanException;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.rewards.History;
import org.topbench.solver.rewards.RewardModels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Solves one instance and prints the plan. */
@Command(
    name = "solve",
    description = {
      "Plans routes for one instance.",
      "It runs lns for 1 second, or lns-lh with dynamic --rewards or --times, or a --history. Ctrl-C prints the"
          + " best plan so far."
    },
    footer = {
      "",
      "Examples:",
      "  topbench solve uniform-100 --plot routes.png",
      "  topbench solve p4.2.k --algorithm br-h --beta 0.3 --iterations 10000",
      "  topbench solve places.csv --vehicles 2 --tmax 4h --speed 40km/h --csv -"
    })
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "INSTANCE", description = "A file, or a name from the catalogue.")
  private String instance = "";

  @Option(names = "--json", description = "Print the plan as one JSON object.")
  private boolean json;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the routes on a map: .png, .svg or .pdf.")
  private @Nullable Path plot;

  @Option(
      names = "--timeline",
      description = "Let --plot draw the routes over time, against their windows.")
  private boolean timeline;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "Write a row for each stop; - is standard output.")
  private @Nullable Path csv;

  @Option(
      names = "--geojson",
      paramLabel = "FILE",
      description = "Write the routes and places as GeoJSON; - is standard output.")
  private @Nullable Path geojson;

  @Option(
      names = "--history",
      paramLabel = "FILE",
      description =
          "Learn from past visits: route, position, customer, and reward or arrival or both.")
  private @Nullable Path history;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description =
          "The draws that value the plan under --times (default: until the error is under 0.1%%).")
  private @Nullable Long draws;

  @Mixin private BoundOptions bound;
  @Mixin private InputOptions input;
  @Mixin private SolverOptions options;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    if (history == null) {
      options.requireTimesUnless(false);
    }
    Solver solver =
        options.solver(
            options.dynamic() || options.times().isPresent() || history != null ? "lns-lh" : "lns");
    if (bound.seconds() > 0) {
      solver.bound(bound.seconds());
    }
    if (draws != null) {
      if (options.times().isEmpty()) {
        throw new InvalidInputException("--draws would be ignored without dynamic --times");
      }
      solver.draws(draws);
    }
    if (history != null) {
      input.alsoReads(HistoryLog.COLUMNS);
    }
    Problem problem = input.one(instance, err);
    List<PlanFile> files = outputs(problem);
    teach(solver, problem, err);
    // The interrupt stays open while the plan is written, since it is what keeps the JVM alive.
    try (Interrupt interrupt = new Interrupt()) {
      Result result;
      double seconds = solver.budget().seconds() + bound.seconds();
      try (SolveProgress progress = new SolveProgress(err, seconds, options.times().isEmpty())) {
        result = solver.cancelWhen(interrupt).onProgress(progress).solve(problem.instance());
      } catch (NoPlanException none) {
        err.println("topbench: " + Wording.of(String.valueOf(none.getMessage()), problem, 0));
        return interrupt.getAsBoolean() ? Topbench.INTERRUPTED : Topbench.CHECK_FAILED;
      }
      Optional<String> rewards =
          options.given("rewards").filter(any -> options.dynamic()).map(RewardModels::canonical);
      Answer answer =
          new Answer(
              problem,
              solver,
              options.seed(),
              rewards,
              options.times(),
              options.late(),
              result,
              interrupt.getAsBoolean());
      deliver(answer, files, err);
      return answer.interrupted() ? Topbench.INTERRUPTED : Topbench.DONE;
    }
  }

  private void teach(Solver solver, Problem problem, PrintWriter err) {
    if (history == null) {
      return;
    }
    if (!solver.has(Trait.LEARNING)) {
      throw new InvalidInputException(
          solver.algorithm() + " would ignore --history: leave it out, or choose lns-lh or br-lh");
    }
    if (!options.dynamic()
        && options.times().isEmpty()
        && options.given("observations").isPresent()) {
      throw new InvalidInputException(
          "--observations would be ignored: with --history alone there is no black box to ask");
    }
    TextFile log = TextFile.read(history, input.text());
    History past = HistoryLog.read(log, problem);
    options.requireTimesUnless(past.routes().get(0).get(0).arrival().isPresent());
    solver.history(past);
    InputOptions.tell(log.remarks(), err);
  }

  private List<PlanFile> outputs(Problem problem) throws IOException {
    List<PlanFile> files = new ArrayList<>();
    Optional.ofNullable(csv).ifPresent(path -> files.add(new PlanFile(PlanFile.Kind.CSV, path)));
    Optional.ofNullable(geojson)
        .ifPresent(path -> files.add(new PlanFile(PlanFile.Kind.GEOJSON, path)));
    Optional.ofNullable(plot)
        .ifPresent(
            path ->
                files.add(
                    new PlanFile(timeline ? PlanFile.Kind.TIMELINE : PlanFile.Kind.PLOT, path)));
    if (timeline && plot == null) {
      throw new InvalidInputException("--timeline needs --plot FILE");
    }
    if (files.stream().map(f -> f.path().toAbsolutePath().normalize()).distinct().count()
        < files.size()) {
      throw new InvalidInputException("--csv, --geojson and --plot each need a file of their own");
    }
    if (files.stream().filter(PlanFile::isStandardOutput).count() > (json ? 0 : 1)) {
      throw new InvalidInputException(
          "only one of --json, --csv and --geojson can use standard output");
    }
    List<Path> inputs = new ArrayList<>();
    problem.file().ifPresent(inputs::add);
    input.readOptions().matrix().ifPresent(inputs::add);
    input.readOptions().fleet().ifPresent(inputs::add);
    Optional.ofNullable(history).ifPresent(inputs::add);
    for (PlanFile file : files) {
      file.requireWritable(problem, inputs);
    }
    if (geojson != null && !problem.geometry().orElseThrow().geographic()) {
      InputOptions.warn(
          List.of("map programs will take x and y in the GeoJSON for longitude and latitude"),
          spec.commandLine().getErr());
    }
    return files;
  }

  /** Prints the plan first, so that a file that fails does not lose it. */
  private void deliver(Answer answer, List<PlanFile> files, PrintWriter err) throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Optional<PlanFile> printed = files.stream().filter(PlanFile::isStandardOutput).findFirst();
    if (json || printed.isPresent()) {
      out.print(printed.map(file -> file.text(answer)).orElseGet(() -> PlanJson.of(answer) + "\n"));
      if (!json && answer.result().upperBound().isPresent()) {
        PlanText.headline(answer).forEach(err::println);
      }
      answer.whyEmpty().ifPresent(why -> err.println("The plan is empty: " + why + "."));
    } else {
      PlanText.lines(answer).forEach(out::println);
    }
    out.flush();
    InputOptions.warn(PlanWarnings.of(answer), err);
    BestKnownWatch.inspect(
            answer.problem(),
            answer.result().solution(),
            answer.solver().algorithm(),
            answer.seed(),
            Topbench.defaultOut("new-best"))
        .ifPresent(err::println);
    for (PlanFile file : files) {
      if (!file.isStandardOutput()) {
        file.write(answer);
        err.println("Wrote " + file.path());
      }
    }
    err.flush();
  }
}
