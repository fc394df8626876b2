package org.topbench.analysis.throughput;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.topbench.analysis.records.JmhFile;
import org.topbench.analysis.report.Folder;
import org.topbench.analysis.report.Jmh;
import org.topbench.analysis.report.Report;
import org.topbench.analysis.statistics.Interval;

class ThroughputReportTest {
  @TempDir Path folder;

  private Report report(Path... files) throws IOException {
    return Folder.report(List.of(files), folder.resolve("out"));
  }

  private Path commit(String name, int ancestors, double rate) throws IOException {
    return new Jmh()
        .annotated(
            "\"commit\": {\"hash\": \"%s\", \"ancestors\": %s, \"modified\": false}"
                .formatted(name.repeat(40), ancestors))
        .forks("feasible", "i0", rate, rate)
        .write(folder.resolve(name));
  }

  @Test
  void anIntervalComesFromTheForksAndNotFromTheirIterations() throws IOException {
    double[] forks =
        DoubleStream.of(1, 2, 0.5, 3, 1.5, 2.5).map(log -> Math.exp(log / 10)).toArray();
    Interval rate = JmhFile.read(new Jmh().forks("v", "i0", forks).write(folder)).get(0).rate();
    // R's t.test gives these logarithms a margin of 0.0982.
    assertThat(Math.log(rate.high() / rate.estimate())).isCloseTo(0.0982, within(1e-4));
    assertThat(JmhFile.read(new Jmh().forks("v", "i0", 5).write(folder)).get(0).rate().isBounded())
        .isFalse();
  }

  @Test
  void severalRunsStandInTheOrderOfTheirCommits() throws IOException {
    assertThat(report(commit("c", 30, 400), commit("a", 10, 100), commit("b", 20, 900)).answers())
        .singleElement()
        .asString()
        .contains("From a (aaaaaaa) to c (ccccccc), throughput is multiplied by 4.00", "--against");
    assertThat(folder.resolve("out/tables/throughput-history.csv"))
        .content()
        .contains("100,900,400");
  }

  @Test
  void theGrowthIsFittedOnEachSideOfTheListsLimit() throws IOException {
    Jmh jmh = new Jmh();
    for (int customers : new int[] {10, 50, 400, 1000, 4000, 9000}) {
      jmh.annotated(
              "\"workload\": {\"reachable_customers\": %s, \"list_length\": 7, \"merges_per_plan\": 3, \"full_list_limit\": 500}"
                  .formatted(customers))
          .forks("feasible", "n" + customers, 1e9 / Math.pow(customers, customers > 500 ? 1 : 2));
    }
    report(jmh.write(folder));
    assertThat(folder.resolve("out/report.md"))
        .content()
        .contains("n400 takes 1,600 times as long as n10", "400 reachable customers against 10")
        .containsPattern("The time of feasible .* power 2.00")
        .containsPattern("With neighbours only, the time .* power 1.00");
  }

  @Test
  void anUndecidedComparisonSaysWhatWouldDecideItAndOtherPlansAreWarnedOf() throws IOException {
    Report report =
        report(
            new Jmh()
                .annotated(
                    """
                    "comparison": {"between": "sides", "baseline": "v1", "candidate": "this build",
                      "pairs": [0.9, 1.1, 0.95, 1.05, 0.9, 1.1], "threshold_percent": 5, "family_size": 1,
                      "sequential": true, "same_plans": false}""")
                .forks("feasible", "i0", 5, 6)
                .write(folder));
    assertThat(report.answers())
        .singleElement()
        .asString()
        .contains(
            "Is this build faster than v1? Undecided",
            "pairs of forks would decide it",
            "--max-time");
    assertThat(report.warnings()).singleElement().asString().contains("different plans");
  }

  @Test
  void aMethodsNameStaysTextInTheFlameGraph() throws IOException {
    Report report =
        report(
            new Jmh()
                .annotated("\"stacks\": {\"A.run;B.</script><b>\": 3, \"A.run\": 1}")
                .forks("v", "i0", 5)
                .write(folder));
    assertThat(report.answers().get(0)).contains("B.</script><b> (75%) and A.run (25%)");
    assertThat(report.page()).content().doesNotContain("<b>", "<script>");
    assertThat(folder.resolve("out/figures/flame-construction-v-i0.html"))
        .content()
        .contains("‹/script›")
        .doesNotContain("</script><b>");
  }
}
