package org.topbench.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.records.Coverage;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.analysis.text.Numbers;
import org.topbench.bench.plans.Audit;
import org.topbench.bench.plans.Verdict;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.solutions.SolutionFile;
import org.topbench.instances.text.TextFile;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.rewards.RewardModels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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
    StoredRuns stored = StoredRuns.open(List.of(folder));
    Audit audit = against.audit(against.instances(stored, input, err));
    Coverage coverage = stored.read(audit::check);
    if (audit.checked() == 0) {
      throw AuditOptions.noRoutes(folder);
    }
    List<String> warnings = new ArrayList<>(audit.warnings());
    if (coverage.missing() > 0) {
      warnings.add("missing from the plan: " + Numbers.count(coverage.missing(), "run"));
    }
    InputOptions.warn(warnings, err);
    audit.faults().forEach(spec.commandLine().getOut()::println);
    spec.commandLine().getOut().println(audit.summary());
    return audit.faults().isEmpty() ? Topbench.DONE : Topbench.CHECK_FAILED;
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
    if (model.isEmpty() && claim.figures().containsKey(SolutionFile.Figure.EXPECTED_REWARD)) {
      warnings.add("the expected reward is not checked; name its black box with --rewards");
    }
    InputOptions.warn(warnings, err);
    Verdict verdict = Verdict.of(problem, claim, model.flatMap(RewardModels::parse));
    verdict.lines().forEach(spec.commandLine().getOut()::println);
    return verdict.passed() ? Topbench.DONE : Topbench.CHECK_FAILED;
  }
}
