package org.topbench.bench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.records.JmhFile;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.RunsFile;
import org.topbench.analysis.records.StoredRuns;
import org.topbench.analysis.results.ImportedRuns;
import org.topbench.analysis.text.Sentences;
import org.topbench.bench.experiment.ResultsTable;
import org.topbench.instances.catalogue.Catalogue;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.TextOptions;
import org.topbench.solver.model.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a report from stored runs, and from people's own results. */
@Command(
    name = "report",
    description = "Writes the HTML report, with its figures and tables, from stored runs alone.",
    footer = {
      "",
      "Examples:",
      "  topbench report results/beta",
      "  topbench report results/lns my-solver.csv --out results/side-by-side"
    })
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR|CSV",
      description =
          "Experiment folders or shards, files of JMH's JSON, and tables of results: instance, reward, and optionally algorithm, seed, seconds, bks and status; or instance and a column for each algorithm.")
  private List<Path> sources = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Where to write it. Default: the experiment's own folder, if only one is named.")
  private @Nullable Path out;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description =
          "A workbook's sheet of results (default: the first with a column of instances).")
  private @Nullable String sheet;

  @Mixin private TableOptions tables;
  @Mixin private ReportOptions report;

  @Option(
      names = "--accept-changed-code",
      description = "Merge folders although an external solver's or a class's files differ.")
  private boolean acceptChangedCode;

  @Override
  public Integer call() throws IOException {
    report.read(this::text, spec.commandLine().getErr());
    List<Path> folders = new ArrayList<>();
    List<Path> benchmarks = new ArrayList<>();
    List<Path> results = new ArrayList<>();
    for (Path source : sources) {
      if (Files.isDirectory(source)) {
        folders.add(source);
      } else if (!Files.exists(source)) {
        throw new InvalidInputException("there is no folder or file " + source);
      } else if (source.endsWith(RunsFile.FILE) && Manifest.existsIn(source.resolveSibling(""))) {
        // Read as a plain CSV, an experiment's own rows would pool all its configurations.
        folders.add(source.toAbsolutePath().resolveSibling(""));
      } else if (JmhFile.recognises(source)) {
        benchmarks.add(source);
      } else {
        results.add(source);
      }
    }
    Path alone =
        sources.size() == 1 && folders.size() == 1 ? folders.get(0) : Topbench.defaultOut("report");
    Path target = Objects.requireNonNullElse(out, alone);
    StoredRuns stored = StoredRuns.open(folders);
    List<ImportedRuns> imports = results.stream().map(source -> imported(source, stored)).toList();
    if (folders.size() > 1 && !stored.unlikeCode().isEmpty() && !acceptChangedCode) {
      throw new InvalidInputException(
          "the folders hold runs of different versions of "
              + Sentences.list(stored.unlikeCode().stream().map(Object::toString).toList())
              + ". Set them side by side with 'topbench compare', or pool them with --accept-changed-code.");
    }
    // First, because it refuses a target that holds another experiment.
    stored.mergeInto(target, Topbench.typed(spec));
    RepeatFile.write(spec, target);
    report
        .write(Stream.concat(folders.stream(), benchmarks.stream()).toList(), imports, target)
        .print(spec.commandLine().getOut(), spec.commandLine().getErr());
    return Topbench.DONE;
  }

  private TextOptions text() {
    return tables.text(
        Stream.concat(ResultsTable.COLUMNS.stream(), report.columns().stream()).toList());
  }

  private ImportedRuns imported(Path source, StoredRuns stored) {
    TextFile file =
        TextFile.read(source, text(), Optional.ofNullable(sheet), ResultsTable::recognises);
    List<InstanceFacts> known =
        stored.manifests().values().stream()
            .flatMap(manifest -> manifest.instances().stream())
            .toList();
    ImportedRuns runs =
        ResultsTable.read(
            file,
            String.valueOf(source.getFileName()),
            Catalogue.standard(),
            entry ->
                known.stream()
                    .anyMatch(
                        own ->
                            own.name().equals(entry.name()) && !own.hash().equals(entry.hash())));
    InputOptions.tell(file.remarks(), spec.commandLine().getErr());
    return runs;
  }
}
