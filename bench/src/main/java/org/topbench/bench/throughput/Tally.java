package org.topbench.bench.throughput;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.topbench.analysis.records.Annotations;
import org.topbench.analysis.records.JmhFile;
import org.topbench.analysis.records.SpeedComparison;
import org.topbench.analysis.records.Workload;
import org.topbench.analysis.statistics.RatioTest;

/** What the forks of one case on one side have measured so far. */
final class Tally {
  private final Launcher.Entry entry;
  private final Optional<Workload> workload;
  private final List<RunResult> forks = new ArrayList<>();
  private final List<Double> pairs = new ArrayList<>();
  private Optional<Tally> baseline = Optional.empty();
  private RatioTest test = new RatioTest(0, 1, false);
  private Optional<String> plans = Optional.empty();
  private Map<String, Long> stacks = Map.of();
  private Optional<JsonObject> stored = Optional.empty();

  Tally(Launcher.Entry entry, Optional<Workload> workload) {
    this.entry = entry;
    this.workload = workload;
  }

  Launcher.Entry entry() {
    return entry;
  }

  Optional<Tally> baseline() {
    return baseline;
  }

  void compareWith(Tally other, RatioTest rule) {
    baseline = Optional.of(other);
    test = rule;
  }

  void makesPlans(Optional<String> hash) {
    plans = hash;
    stored = Optional.empty();
  }

  /** Adds a fork, and the baseline's that took turns with it. */
  void add(RunResult fork, Optional<RunResult> beside) {
    forks.add(fork);
    beside.ifPresent(other -> pairs.add(rate(fork) / rate(other)));
    stored = Optional.empty();
  }

  void profiled(Map<String, Long> samples) {
    stacks = samples;
    stored = Optional.empty();
  }

  /** All operations over all their time. A median of the turns would hide a collector's pauses. */
  private static double rate(RunResult fork) {
    double operations = 0;
    double time = 0;
    for (IterationResult turn : fork.getAggregatedResult().getIterationResults()) {
      double score = turn.getPrimaryResult().getScore();
      double count = Math.max(1, (double) turn.getMetadata().getMeasuredOps());
      operations += count;
      time += fork.getParams().getMode() == Mode.Throughput ? count / score : count * score;
    }
    return operations / time;
  }

  Optional<SpeedComparison> comparison() {
    return baseline
        .filter(other -> !pairs.isEmpty())
        .map(
            other -> {
              boolean sides = other.entry.job().equals(entry.job());
              return new SpeedComparison(
                  sides ? other.entry.side().name() : other.entry.job().nameBeside(entry.job()),
                  sides ? entry.side().name() : entry.job().nameBeside(other.entry.job()),
                  sides,
                  List.copyOf(pairs),
                  test,
                  plans.flatMap(own -> other.plans.map(own::equals)));
            });
  }

  /** Returns its forks as one result of JMH's, once it has any. */
  Optional<JsonObject> stored(Map<String, String> furtherParameters) {
    if (stored.isEmpty() && !forks.isEmpty()) {
      RunResult all =
          new RunResult(
              forks.get(0).getParams(),
              forks.stream().flatMap(fork -> fork.getBenchmarkResults().stream()).toList());
      ByteArrayOutputStream json = new ByteArrayOutputStream();
      ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(json, true, UTF_8))
          .writeOut(List.of(all));
      Map<String, String> parameters = entry.job().storedParameters();
      parameters.putAll(furtherParameters);
      stored =
          Optional.of(
              JmhFile.stored(
                  json.toString(UTF_8),
                  parameters,
                  forks.size(),
                  new Annotations(entry.side().build().commit(), workload, comparison(), stacks)));
    }
    return stored;
  }
}
