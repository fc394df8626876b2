package org.topbench.bench.throughput;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;

/** The results of a run as a table, with each variant's speed as a multiple of its baseline's. */
public final class Scores {
  private static final List<String> HEADER =
      List.of("suite", "instance", "variant", "score", "error", "time/op", "B/op", "vs baseline");
  private static final int TEXT_COLUMNS = 3;
  private static final List<String> TIME_UNITS = List.of("ns", "us", "ms", "s");
  private static final int THOUSAND = 1000;

  private record Row(BenchmarkCase job, RunResult result) {
    /** Returns all that tells this result from others of its job, such as ", beta 0.3". */
    String setting() {
      BenchmarkParams params = result.getParams();
      StringBuilder words = new StringBuilder();
      params.getParamsKeys().stream()
          .filter(key -> !Set.of("instance", "variant").contains(key))
          .forEach(key -> words.append(", ").append(key).append(' ').append(params.getParam(key)));
      return words
          + (params.getThreads() > 1 ? ", sum of " + params.getThreads() + " JMH threads" : "");
    }

    Mode mode() {
      return result.getParams().getMode();
    }

    double score() {
      return result.getPrimaryResult().getScore();
    }

    /** Returns the speed in a unit that depends on the mode alone. */
    double speed() {
      return mode() == Mode.Throughput ? score() : 1 / score();
    }

    boolean isBaselineOf(Row other) {
      return job.suite() == other.job.suite()
          && job.suite().baselineOf(other.job.variant()).equals(Optional.of(job.variant()))
          && job.problem().equals(other.job.problem())
          && setting().equals(other.setting())
          && mode() == other.mode();
    }
  }

  private final List<Row> rows = new ArrayList<>();

  Scores() {}

  void add(BenchmarkCase job, Collection<RunResult> results) {
    results.forEach(result -> rows.add(new Row(job, result)));
  }

  /** Returns the table's lines. */
  public List<String> lines() {
    List<List<String>> table = new ArrayList<>(List.of(HEADER));
    rows.forEach(row -> table.add(cells(row)));
    StringBuilder format = new StringBuilder();
    for (int column = 0; column < HEADER.size(); column++) {
      int width = 1;
      for (List<String> cells : table) {
        width = Math.max(width, cells.get(column).length());
      }
      format.append(column < TEXT_COLUMNS ? "%-" : "%").append(width).append("s  ");
    }
    return table.stream()
        .map(
            cells -> String.format(Locale.ROOT, format.toString(), cells.toArray()).stripTrailing())
        .toList();
  }

  private List<String> cells(Row row) {
    Result<?> primary = row.result().getPrimaryResult();
    Result<?> allocation =
        row.result().getSecondaryResults().get(SearchAllocation.BYTES_PER_OPERATION);
    double error = 100 * primary.getScoreError() / row.score();
    return List.of(
        row.job().suite().label(),
        row.job().problem().map(problem -> problem.name()).orElse("-"),
        row.job().variant() + row.setting(),
        number(row.score()) + " " + primary.getScoreUnit(),
        Double.isNaN(error) ? "-" : String.format(Locale.ROOT, "±%.1f%%", error),
        duration(row),
        allocation == null ? "-" : String.format(Locale.ROOT, "%,.0f", allocation.getScore()),
        rows.stream()
            .filter(other -> other.isBaselineOf(row))
            .map(base -> base.equals(row) ? "baseline" : number(row.speed() / base.speed()) + "x")
            .findFirst()
            .orElse(""));
  }

  private static String duration(Row row) {
    double time = (double) row.result().getParams().getTimeUnit().toNanos(1) / row.speed();
    int unit = 0;
    for (; time >= THOUSAND && unit < TIME_UNITS.size() - 1; unit++) {
      time /= THOUSAND;
    }
    return number(time) + " " + TIME_UNITS.get(unit);
  }

  /** Gives three significant digits, and every digit of a larger number. */
  private static String number(double value) {
    return String.format(Locale.ROOT, value >= 100 ? "%,.0f" : "%.3g", value);
  }
}
