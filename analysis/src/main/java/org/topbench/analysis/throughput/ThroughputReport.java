package org.topbench.analysis.throughput;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.records.Commit;
import org.topbench.analysis.results.Results;

/** Writes the chapters that some files of JMH's results support. */
public final class ThroughputReport {
  private ThroughputReport() {}

  public static void write(Results results, Page page) throws IOException {
    List<BenchmarkRun> runs = runs(results);
    if (runs.size() > 1) {
      new HistoryChapter(runs).write(page);
    }
    for (BenchmarkRun run : runs) {
      String source = runs.size() > 1 ? " in " + run.source() : "";
      new SidesChapter(run).write(page, source);
      new RatesChapter(results, run).write(page.chapter("Throughput" + source), source);
      WorkloadChapter.of(run).ifPresent(chapter -> chapter.write(results, page, source));
      ProfileChapter.write(run, page.chapter("Where the time goes" + source));
    }
  }

  /** Returns a sentence on each build and JVM that was measured. */
  public static List<String> environments(Results results) throws IOException {
    List<BenchmarkRun> runs = runs(results);
    return runs.stream()
        .flatMap(
            run ->
                run.environments().stream()
                    .map(text -> (runs.size() > 1 ? run.source() + ": " : "") + text))
        .toList();
  }

  /** Returns the runs in their commits' order if all have one, and else as they were named. */
  private static List<BenchmarkRun> runs(Results results) throws IOException {
    List<BenchmarkRun> runs = new ArrayList<>();
    for (Path file : results.benchmarks().keySet()) {
      runs.add(BenchmarkRun.read(file, results));
    }
    runs.removeIf(run -> run.measurements().isEmpty());
    if (runs.stream().allMatch(run -> run.commit().isPresent())) {
      runs.sort(Comparator.comparing(run -> run.commit().orElseThrow(), Commit.HISTORY));
    }
    return runs;
  }
}
