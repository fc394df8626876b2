package org.topbench.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.records.Coverage;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.analysis.text.Numbers;
import org.topbench.bench.experiment.Conditions;
import org.topbench.bench.plans.Audit;
import org.topbench.bench.plans.Verdict;
import org.topbench.instances.formats.InstanceFiles;
import org.topbench.instances.formats.ReadOptions;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.solutions.SolutionFile;
import org.topbench.instances.text.TextFile;
import org.topbench.solver.Simulation;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Solution;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.TimeModels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a solution file against its instance, or a whole experiment. */
@Command(
    name = "check",
    description = {
      "Checks a plan against its instance, or every run of an experiment's folder.",
      "It exits 1 if a plan is infeasible, or if a stated reward or cost is wrong."
    },
    customSynopsis = {
      "topbench check INSTANCE SOLUTION [OPTIONS]",
      "       topbench check DIR [OPTIONS]"
    },
    footer = {
      "",
      "Examples:",
      "  topbench solve uniform-100 --json > plan.json",
      "  topbench check uniform-100 plan.json",
      "  topbench check results/beta"
    })
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "INSTANCE|DIR",
      description = "A file or a name from the catalogue, or else an experiment's folder.")
  private String instance = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "SOLUTION",
      description = "The output of solve --json, or an OPLib solution.")
  private @Nullable Path solution;

  @Option(
      names = "--late",
      paramLabel = "RULE",
      description =
          "For a plan under --times: forfeit or keep (default: as the file says, or forfeit).")
  private @Nullable String late;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of its draws (default: the file's, or 1).")
  private @Nullable Long seed;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Their number (default: until the error is under 0.1%%).")
  private @Nullable Long draws;

  @Mixin private AuditOptions against;

  @Mixin private InputOptions input;

  @Override
  public Integer call() throws IOException {
    return solution == null ? checkFolder(Path.of(instance)) : checkFile(solution);
  }

  private int checkFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new InvalidInputException(
          "there is no folder " + folder + "; to check one plan, give INSTANCE and SOLUTION");
    }
    PrintWriter err = spec.commandLine().getErr();
    requireNoSimulationOptions();
    StoredRuns stored = StoredRuns.open(List.of(folder));
    Audit audit = against.audit(against.instances(stored, input, err));
    Coverage coverage = stored.read(audit::check);
    if (audit.checked() == 0) {
      throw AuditOptions.noRoutes(folder);
    }
    audit.checkReferences(stored.references());
    List<String> warnings = new ArrayList<>(audit.warnings());
    if (coverage.missing() > 0) {
      warnings.add("missing from the plan: " + Numbers.count(coverage.missing(), "run"));
    }
    InputOptions.warn(warnings, err);
    audit.faults().forEach(spec.commandLine().getOut()::println);
    spec.commandLine().getOut().println(audit.summary());
    return audit.faults().isEmpty() ? Topbench.DONE : Topbench.CHECK_FAILED;
  }

  private static Lateness statedLateness(SolutionFile claim) {
    return Lateness.KEEP.toString().equals(claim.conditions().get("late"))
        ? Lateness.KEEP
        : Lateness.FORFEIT;
  }

  /** Says why a stated expected reward is not for the conditions in use, if it is not. */
  private Optional<String> whyUnchecked(
      SolutionFile claim, boolean rewardsKnown, Conditions conditions) {
    boolean timed = conditions.times().isPresent();
    String stated = claim.conditions().get("times");
    // A file that names no black box at all is taken to mean those of the options.
    boolean sameTimes =
        stated == null
            ? !timed || claim.rewards().isEmpty()
            : against.times(Optional.empty()).map(stated::equals).orElse(timed);
    if (!sameTimes || conditions.late() != statedLateness(claim)) {
      return Optional.of(
          "the file's expected reward is not checked, since it is for other --times or --late");
    }
    return rewardsKnown || (timed && claim.rewards().isEmpty())
        ? Optional.empty()
        : Optional.of("the expected reward is not checked; name its black box with --rewards");
  }

  private void requireNoSimulationOptions() {
    if (late != null || seed != null || draws != null) {
      throw new InvalidInputException(
          "--late, --seed and --draws are for one plan under dynamic --times");
    }
  }

  private Optional<Simulation> simulation(Conditions conditions, SolutionFile claim) {
    String stated = claim.conditions().getOrDefault("seed", "");
    Optional<Simulation> simulation =
        conditions.simulation(
            seed != null ? seed : stated.matches("-?\\d{1,18}") ? Long.parseLong(stated) : 1);
    simulation.ifPresentOrElse(
        each -> Optional.ofNullable(draws).ifPresent(each::draws),
        this::requireNoSimulationOptions);
    return simulation;
  }

  private int checkFile(Path file) {
    against.requireNoInstances();
    PrintWriter err = spec.commandLine().getErr();
    Problem problem = input.one(instance, err);
    SolutionFile claim = SolutionFile.read(TextFile.read(file));
    Optional<String> model = against.blackBox(claim.rewards());
    List<String> warnings = new ArrayList<>();
    if (claim.hash().filter(hash -> !hash.equals(problem.hash())).isPresent()) {
      warnings.add(file + " was made for another instance, or with other input options");
    }
    Conditions conditions =
        new Conditions(
            model.flatMap(RewardModels::parse),
            against
                .times(Optional.ofNullable(claim.conditions().get("times")))
                .flatMap(TimeModels::parse),
            late == null ? statedLateness(claim) : Lateness.parse(late));
    Optional<String> unchecked =
        whyUnchecked(claim, model.isPresent(), conditions)
            .filter(any -> claim.figures().containsKey(SolutionFile.Figure.EXPECTED_REWARD));
    unchecked.ifPresent(warnings::add);
    InputOptions.warn(warnings, err);
    Verdict verdict =
        Verdict.of(
            problem,
            unchecked.isEmpty() ? claim : claim.withoutExpectedReward(),
            conditions.rewards(),
            simulation(conditions, claim));
    verdict.lines().forEach(spec.commandLine().getOut()::println);
    if (!verdict.feasible()) {
      feasibleRounding(problem, claim.solution()).ifPresent(spec.commandLine().getOut()::println);
    }
    return verdict.passed() ? Topbench.DONE : Topbench.CHECK_FAILED;
  }

  /** Published plans for one file are made under several rules for its distances. */
  private Optional<String> feasibleRounding(Problem problem, Solution plan) {
    try {
      return problem
          .file()
          .filter(Files::isRegularFile)
          .flatMap(
              file ->
                  Stream.of("none", "dimacs", "nearest")
                      .filter(
                          rule -> {
                            ReadOptions rounded =
                                input
                                    .readOptions()
                                    .withRounding(
                                        Objects.requireNonNull(ReadOptions.ROUNDINGS.get(rule)));
                            return Feasibility.violation(
                                    InstanceFiles.read(file, rounded).instance(), plan)
                                .isEmpty();
                          })
                      .map(
                          rule ->
                              "rounding may be the cause: the plan is feasible with --rounding "
                                  + rule)
                      .findFirst());
    } catch (InvalidInputException hasNoStraightLines) {
      return Optional.empty();
    }
  }
}
