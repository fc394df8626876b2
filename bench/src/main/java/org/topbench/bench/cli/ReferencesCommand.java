package org.topbench.bench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.bench.experiment.FolderLock;
import org.topbench.bench.experiment.ReferenceSearch;
import org.topbench.bench.experiment.Shard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Adds reference solutions to a stored experiment, of whichever version. */
@Command(
    name = "references",
    description =
        "Finds the reference solutions, and with --bound the upper bounds, that an experiment's folder lacks, and writes its report again. The runs stay as they are.",
    footer = {"", "Example:", "  topbench references results/beta --reference-time 30"})
final class ReferencesCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "An experiment's folder.")
  private Path folder = Path.of("");

  @Mixin private ReferenceOptions effort;
  @Mixin private BoundOptions bound;
  @Mixin private AuditOptions against;
  @Mixin private ReportOptions report;
  @Mixin private InputOptions input;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    report.read(input, err);
    ReferenceSearch search = effort.search(true, report);
    Manifest.read(folder);
    FolderLock claim = FolderLock.take(folder, err);
    try (claim) {
      StoredRuns stored = StoredRuns.open(List.of(folder));
      if (stored.plan().stream()
          .flatMap(grid -> grid.configurations().stream())
          .anyMatch(each -> !against.mayLoad(each))) {
        InputOptions.warn(
            List.of("a class: black box gets references only if --rewards or --times names it"),
            err);
      }
      String added =
          search
              .withBounds(bound.seconds(), stored.plan())
              .complete(
                  folder,
                  stored,
                  Shard.WHOLE,
                  against.instances(stored, input, err)::named,
                  key -> against.mayLoad(key.configuration()),
                  err);
      spec.commandLine().getOut().println("Added " + added + ".");
      report.write(folder).print(spec.commandLine().getOut(), err);
    }
    return Topbench.DONE;
  }
}
