package org.topbench.bench.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topbench.bench.plans.Verdict;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.solutions.SolutionFile;
import org.topbench.instances.text.TextFile;
import org.topbench.solver.rewards.RewardModels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Checks a solution file against its instance. */
@Command(
    name = "check",
    description = {
      "Checks a plan against its instance.",
      "It exits 1 if the plan is infeasible, or if a reward or cost that the file states is wrong."
    },
    footer = {
      "",
      "Example:",
      "  topbench solve uniform-100 --json > plan.json",
      "  topbench check uniform-100 plan.json"
    })
final class CheckCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "INSTANCE",
      description = "A file, or a name from the catalogue.")
  private String instance = "";

  @Parameters(
      index = "1",
      paramLabel = "SOLUTION",
      description = "The output of solve --json, or an OPLib solution.")
  private Path solution = Path.of("");

  @Option(
      names = "--rewards",
      paramLabel = "MODEL",
      description = "The black box for the expected reward (default: the one that the file names).")
  private @Nullable String rewards;

  @Mixin private InputOptions input;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Problem problem = input.one(instance, err);
    SolutionFile claim = SolutionFile.read(TextFile.read(solution));
    // A file must not choose a class to load, so it can name only the built-in black boxes.
    Optional<String> model =
        Optional.ofNullable(rewards).or(() -> claim.rewards().filter(CheckCommand::isBuiltIn));
    List<String> warnings = new ArrayList<>();
    if (claim.hash().filter(hash -> !hash.equals(problem.hash())).isPresent()) {
      warnings.add(solution + " was made for another instance, or with other input options");
    }
    if (model.isEmpty() && claim.figures().containsKey(SolutionFile.Figure.EXPECTED_REWARD)) {
      warnings.add("the expected reward is not checked; name its black box with --rewards");
    }
    InputOptions.warn(warnings, err);
    Verdict verdict = Verdict.of(problem, claim, model.flatMap(RewardModels::parse));
    verdict.lines().forEach(spec.commandLine().getOut()::println);
    return verdict.passed() ? Topbench.DONE : Topbench.CHECK_FAILED;
  }

  private static boolean isBuiltIn(String model) {
    return RewardModels.names().contains(model.split(":", -1)[0]);
  }
}
