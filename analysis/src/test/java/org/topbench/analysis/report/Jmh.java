package org.topbench.analysis.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.topbench.analysis.records.Manifest;

/** Builds a file in JMH's JSON from made-up scores. */
public final class Jmh {
  private final StringJoiner results = new StringJoiner(",", "[", "]");

  private String annotations = "";

  public Jmh add(String variant, double rate, double error, double bytes) {
    return add(variant, "thrpt", "ops/s", rate, error, bytes);
  }

  public Jmh add(
      String variant, String mode, String unit, double score, double error, double bytes) {
    results.add(
        """
        {"benchmark": "x.ConstructionBenchmark.construct", "mode": "%s", "threads": 1,
         "measurementTime": "100 ms", "params": {"instance": "i0", "variant": "%s"},
         "primaryMetric": {"score": %s, "scoreError": %s, "scoreUnit": "%s"},
         "secondaryMetrics": {"gc.alloc.rate.norm": {"score": %s, "scoreError": 0}}}
        """
            .formatted(mode, variant, score, Double.isNaN(error) ? "\"NaN\"" : error, unit, bytes));
    return this;
  }

  /** Adds a result with two iterations in each of some forks, which differ by 1%. */
  public Jmh forks(String variant, String instance, double... rates) {
    results.add(
        """
        {"benchmark": "x.ConstructionBenchmark.construct", "mode": "thrpt", "forks": %s,
         "params": {"instance": "%s", "variant": "%s"}, "topbench": {%s},
         "primaryMetric": {"score": %s, "scoreError": 0, "scoreUnit": "ops/s", "rawData": %s}}
        """
            .formatted(
                rates.length,
                instance,
                variant,
                annotations,
                Arrays.stream(rates).average().orElseThrow(),
                Arrays.stream(rates)
                    .mapToObj(rate -> List.of(0.995 * rate, 1.005 * rate))
                    .toList()));
    return this;
  }

  /** Gives the later results of {@link #forks} these fields of topbench's own. */
  public Jmh annotated(String fields) {
    annotations = fields;
    return this;
  }

  public Path write(Path folder) throws IOException {
    return Files.writeString(
        Files.createDirectories(folder).resolve(Manifest.JMH_FILE), results.toString());
  }
}
