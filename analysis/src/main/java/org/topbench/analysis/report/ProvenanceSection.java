package org.topbench.analysis.report;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.topbench.analysis.page.Chapter;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.results.ImportedRuns;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.throughput.ThroughputReport;

/** The machine, the command that repeats the experiment, and how the numbers were made. */
final class ProvenanceSection implements Section {
  @Override
  public void write(Results results, Page page) throws IOException {
    Chapter chapter = page.chapter("Machine and command");
    Map<String, Set<String>> commands = new LinkedHashMap<>();
    for (Manifest manifest : results.manifests().values()) {
      String day = manifest.started().split("T", -1)[0];
      commands
          .computeIfAbsent(
              "Run with topbench "
                  + manifest.productVersion()
                  + " on "
                  + day
                  + ", on "
                  + manifest.machine()
                  + ".",
              unused -> new LinkedHashSet<>())
          .add(manifest.command());
    }
    commands.forEach(
        (machine, lines) ->
            chapter.text(machine + " To repeat it:").code(String.join("\n", lines)));
    ThroughputReport.environments(results).forEach(chapter::text);
    results.definitions().forEach(chapter::text);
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
    if (results.runs() > 0) {
      chapter
          .details("How the numbers are made")
          .text(
              "A gap is 100 × (reference - reward) / reference, so lower is better, and gap points are differences of gaps. The reference is the best-known value. Without one, and for expected rewards under a black box, it is the experiment's best run.")
          .text(
              "The instance is the unit: seeds are averaged first, and comparisons use only the instances that all contenders ran on. A failed run counts as a reward of 0.")
          .text(
              "Intervals are Student's 95% intervals over the instances, widened for small samples and toward the long tail of skewed gaps. None is given for fewer than 6 instances, or where nearly all of them tie. The test is Wilcoxon's two-sided signed-rank test, exact with ties for up to 50 non-zero differences, and corrected by Holm's method over all pairs of contenders. One configuration is said to beat another only when the test and the interval agree.");
    }
  }
}
