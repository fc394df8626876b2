package org.topbench.bench.tuning;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunKey;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.TuningFormat;
import org.topbench.bench.experiment.Progress;
import org.topbench.bench.experiment.RunRequest;
import org.topbench.bench.experiment.Runner;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.parameters.Trait;

/** The gap on the training instances, measured by the runner. A failed run collects nothing. */
final class Training implements CandidateCosts {
  private static final double FAILURE_GAP = 100;

  private final Scenario scenario;
  private final List<Problem> problems;
  private final long firstSeed;
  private final Runner runner;
  private final Progress progress;
  private final Map<String, Double> references = new HashMap<>();
  private int step;
  private int runs;
  private int failures;

  Training(
      Scenario scenario, List<Problem> problems, long firstSeed, Runner runner, Progress progress) {
    this.scenario = scenario;
    this.problems = problems;
    this.firstSeed = firstSeed;
    this.runner = runner;
    this.progress = progress;
  }

  /** Without a seed, a second pass over the instances would only repeat the first. */
  @Override
  public int blocks() {
    return scenario.has(Trait.SEEDED) ? Integer.MAX_VALUE : problems.size();
  }

  @Override
  public double[] costs(int race, List<Trial> trials) throws IOException {
    Map<String, String> details = TuningFormat.training(race, ++step);
    List<RunRecord> records =
        runner.run(trials.stream().map(trial -> request(trial, details)).toList(), progress);
    runs += records.size();
    failures += (int) records.stream().filter(RunRecord::failed).count();
    // Without a best-known value, the first batch to collect anything fixes an instance's scale.
    Map<String, Double> best = new HashMap<>();
    records.forEach(run -> best.merge(run.instance(), run.bks().orElse(run.value()), Math::max));
    best.values().removeIf(value -> value <= 0);
    best.forEach(references::putIfAbsent);
    return records.stream().mapToDouble(this::gap).toArray();
  }

  private double gap(RunRecord run) {
    return run.failed()
        ? FAILURE_GAP
        : RunRecord.gapPercent(references.getOrDefault(run.instance(), 0.0), run.value());
  }

  private RunRequest request(Trial trial, Map<String, String> shared) {
    Configuration configuration = scenario.configuration(trial.candidate());
    Map<String, String> details = new HashMap<>(shared);
    details.put(TuningFormat.UNUSED, String.join(" ", scenario.unused(configuration)));
    details.remove(TuningFormat.UNUSED, "");
    String instance = problems.get(trial.block() % problems.size()).name();
    return new RunRequest(new RunKey(instance, configuration, firstSeed + trial.block()), details);
  }

  int runs() {
    return runs;
  }

  boolean allFailed() {
    return failures == runs;
  }
}
