package org.topbench.analysis.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.topbench.analysis.records.Manifest;

/** Builds a file in JMH's JSON from made-up scores. */
public final class Jmh {
  private final StringJoiner results = new StringJoiner(",", "[", "]");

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

  public Path write(Path folder) throws IOException {
    return Files.writeString(
        Files.createDirectories(folder).resolve(Manifest.JMH_FILE), results.toString());
  }
}
