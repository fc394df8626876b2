package org.topbench.analysis.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.InstanceFacts;
import org.topbench.analysis.results.Labels;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.statistics.PairedComparison;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** Fails a configuration whose mean gap rose beyond both the measured error and a threshold. */
final class QualityGate {

  private final Results baseline;
  private final Results candidate;
  private final List<String> warnings;

  QualityGate(Results baseline, Results candidate, List<String> warnings) {
    this.baseline = baseline;
    this.candidate = candidate;
    this.warnings = warnings;
  }

  List<Gate.Check> check(double thresholdPoints) {
    if (baseline.runs() == 0 && candidate.runs() == 0) {
      return List.of();
    }
    List<String> instances = sameInstances();
    Map<Configuration, Configuration> pairs =
        Counterparts.of(baseline.configurations(), candidate.configurations(), warnings);
    warnOfGaps("baseline", baseline);
    warnOfGaps("candidate", candidate);
    Labels labels = new Labels(pairs.keySet());
    List<Gate.Check> checks = new ArrayList<>();
    pairs.forEach(
        (before, after) -> {
          List<String> shared =
              candidate.shared(List.of(after), baseline.shared(List.of(before), instances));
          if (!shared.isEmpty()) {
            List<GapChange.Seeds> gaps =
                shared.stream().map(name -> gaps(before, after, name)).toList();
            checks.add(
                judge(labels.of(before), new GapChange(gaps, pairs.size()), thresholdPoints));
          }
        });
    return checks;
  }

  private void warnOfGaps(String side, Results results) {
    results.unfairness().forEach(warning -> warnings.add("In the " + side + ": " + warning));
    if (results.failures() > 0) {
      warnings.add(
          "The %s has %s. Each counts as a gap of 100%%."
              .formatted(side, Numbers.count(results.failures(), "failed run")));
    }
    if (results.coverage().missing() > 0) {
      warnings.add(
          "The %s lacks %s of its plan."
              .formatted(side, Numbers.count(results.coverage().missing(), "run")));
    }
  }

  private List<String> sameInstances() {
    Gate.unmatched("baseline", absent(baseline, candidate), warnings);
    Gate.unmatched("candidate", absent(candidate, baseline), warnings);
    List<String> same = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    for (String name : baseline.instances()) {
      Optional<String> hash = candidate.facts(name).map(InstanceFacts::hash);
      if (hash.isPresent()) {
        (hash.equals(baseline.facts(name).map(InstanceFacts::hash)) ? same : changed).add(name);
      }
    }
    if (!changed.isEmpty()) {
      warnings.add(
          "Not compared, having the same name but other content: " + Sentences.list(changed) + ".");
    }
    return same;
  }

  private static List<String> absent(Results side, Results other) {
    return side.instances().stream().filter(name -> other.facts(name).isEmpty()).toList();
  }

  // One reference serves both sides. Each side's own best run would hide a loss on all seeds.
  private GapChange.Seeds gaps(Configuration before, Configuration after, String instance) {
    double reference =
        DoubleStream.of(
                baseline.references().value(before.blackBox(), instance),
                candidate.references().value(after.blackBox(), instance))
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return new GapChange.Seeds(
        baseline.bySeed(before, instance, run -> run.gapTo(reference)),
        candidate.bySeed(after, instance, run -> run.gapTo(reference)));
  }

  private Gate.Check judge(String subject, GapChange change, double thresholdPoints) {
    double rise = change.after() - change.before();
    double pValue = change.pValue();
    if (Double.isNaN(pValue)) {
      warnings.add(
          "No loss can be detected in "
              + subject
              + ": one run on one instance has no measurable error.");
    }
    boolean beyondError = pValue < PairedComparison.LEVEL;
    boolean real = beyondError && Math.abs(rise) > thresholdPoints;
    String reason = beyondError ? "within the threshold" : "within the error";
    Gate.Outcome direction = rise > 0 ? Gate.Outcome.REGRESSION : Gate.Outcome.IMPROVEMENT;
    return new Gate.Check(
        real ? direction : Gate.Outcome.OK,
        subject,
        "mean gap %s%% to %s%% (%s points, %s, %s); %s"
            .formatted(
                Numbers.fixed(change.before(), 3),
                Numbers.fixed(change.after(), 3),
                Numbers.signed(rise, 3),
                Double.isNaN(pValue) ? "no test" : Numbers.pEquals(pValue),
                real ? "beyond the error and the threshold" : reason,
                change.tally()));
  }
}
