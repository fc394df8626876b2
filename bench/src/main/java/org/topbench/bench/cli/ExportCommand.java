package org.topbench.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;
import org.topbench.bench.experiment.CheckFailedException;
import org.topbench.bench.experiment.KeptInstances;
import org.topbench.bench.plans.Audit;
import org.topbench.bench.plans.BestPlans;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes the best plans of an experiment. */
@Command(
    name = "export",
    description = "Checks and writes the best stored plan for each instance, as solve's JSON.",
    footer = {"", "Example:", "  topbench export results/beta --out plans"})
final class ExportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "Experiment folders.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write them (default: best-plans, in the first folder).")
  private @Nullable Path out;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      split = ",",
      description = "Only the runs of these algorithms.")
  private List<String> algorithms = new ArrayList<>();

  @Mixin private AuditOptions against;
  @Mixin private InputOptions input;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    StoredRuns stored = StoredRuns.open(folders);
    BestPlans best = new BestPlans();
    Set<String> present = new TreeSet<>();
    stored.forEach(
        run -> {
          present.add(run.configuration().algorithm());
          if (algorithms.isEmpty() || algorithms.contains(run.configuration().algorithm())) {
            best.offer(run);
          }
        });
    if (!present.containsAll(algorithms)) {
      throw new InvalidInputException(
          "--algorithm: the stored runs are of " + Sentences.list(present));
    }
    if (best.runs().isEmpty()) {
      throw AuditOptions.noRoutes(folders.get(0));
    }
    KeptInstances instances = against.instances(stored, input, err);
    Audit audit = against.audit(instances);
    best.runs().forEach(audit::check);
    if (!audit.faults().isEmpty()) {
      throw new CheckFailedException("nothing was written:\n" + String.join("\n", audit.faults()));
    }
    InputOptions.warn(audit.warnings(), err);
    if (!best.lost().isEmpty()) {
      InputOptions.warn(
          List.of("the best run has no stored routes on " + Sentences.list(best.lost())), err);
    }
    Path target = out == null ? folders.get(0).resolve("best-plans") : out;
    best.write(target, instances::named);
    spec.commandLine()
        .getOut()
        .println("Wrote " + Numbers.count(best.runs().size(), "plan") + " to " + target);
    return Topbench.DONE;
  }
}
