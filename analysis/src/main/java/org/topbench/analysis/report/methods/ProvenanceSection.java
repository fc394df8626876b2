package org.topbench.analysis.report.methods;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.page.Section;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.results.ImportedRuns;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.throughput.ThroughputReport;

/** The machine, and the command that repeats the experiment. */
public final class ProvenanceSection implements Section {
  @Override
  public void write(Results results, Page page) throws IOException {
    Chapter chapter = page.chapter("Machine and command");
    Map<String, Set<String>> commands = new LinkedHashMap<>();
    for (Manifest manifest : results.manifests().values()) {
      String day = manifest.started().split("T", -1)[0];
      commands
          .computeIfAbsent(
              "Run with topbench %s on %s, on %s."
                  .formatted(manifest.productVersion(), day, manifest.machine()),
              unused -> new LinkedHashSet<>())
          .add(manifest.command());
    }
    commands.forEach(
        (machine, lines) ->
            chapter.text(machine + " To repeat it:").code(String.join("\n", lines)));
    ThroughputReport.environments(results).forEach(chapter::text);
    results.selection().definitions().forEach(chapter::text);
    for (ImportedRuns imported : results.imports()) {
      chapter.text(
          Numbers.count(imported.runs().size(), "run")
              + " from "
              + imported.source()
              + ", taken as given: topbench has not checked their routes. "
              + imported.note());
    }
    if (results.coverage().duplicates() > 0) {
      chapter.text(
          Numbers.count(results.coverage().duplicates(), "stored row")
              + " repeated a run. Each run counts once.");
    }
  }
}
