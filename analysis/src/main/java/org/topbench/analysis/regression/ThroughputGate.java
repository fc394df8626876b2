package org.topbench.analysis.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/**
 * Holds the benchmarks of two separate runs against each other. The machine drifts between runs, so
 * only new allocation and a loss beyond any drift can fail.
 */
final class ThroughputGate {

  /** Allocation aside, a smaller loss between two runs may be the machine's. */
  static final double DRIFT = 0.35;

  private final double threshold;
  private final List<String> warnings;

  ThroughputGate(double thresholdPercent, List<String> warnings) {
    threshold = thresholdPercent / 100;
    this.warnings = warnings;
  }

  List<Gate.Check> check(List<Measurement> baseline, List<Measurement> candidate) {
    List<Measurement> before = new ArrayList<>(baseline);
    List<Measurement> after = new ArrayList<>(candidate);
    List<Gate.Check> checks = new ArrayList<>(pair(before, after, Measurement::name));
    checks.addAll(pair(before, after, ThroughputGate::nameInAnyMode));
    Gate.unmatched("baseline", before.stream().map(Measurement::name).toList(), warnings);
    Gate.unmatched("candidate", after.stream().map(Measurement::name).toList(), warnings);
    return checks;
  }

  /** Every mode but the single shot measures the same steady state. */
  private static String nameInAnyMode(Measurement measurement) {
    boolean cold = "ss".equals(measurement.parameters().get(Measurement.MODE));
    return (cold ? measurement : measurement.with(Measurement.MODE, "")).name();
  }

  /** Checks and removes those that share a name. Namesakes pair in their order. */
  private List<Gate.Check> pair(
      List<Measurement> baseline, List<Measurement> candidate, Function<Measurement, String> name) {
    Map<String, List<Measurement>> waiting =
        candidate.stream().collect(Collectors.groupingBy(name));
    List<Gate.Check> checks = new ArrayList<>();
    List<String> withoutBytes = new ArrayList<>();
    for (Measurement before : List.copyOf(baseline)) {
      List<Measurement> namesakes = waiting.getOrDefault(name.apply(before), List.of());
      if (!namesakes.isEmpty()) {
        Measurement after = namesakes.remove(0);
        baseline.remove(before);
        candidate.remove(after);
        checks.add(check(name.apply(before), before, after));
        if (Double.isNaN(before.allocation().bytes()) != Double.isNaN(after.allocation().bytes())) {
          withoutBytes.add(before.name());
        }
      }
    }
    if (!withoutBytes.isEmpty()) {
      warnings.add("Only one side measured allocation in " + Sentences.list(withoutBytes) + ".");
    }
    return checks;
  }

  private Gate.Check check(String name, Measurement before, Measurement after) {
    Interval from = bestInterval(before);
    Interval to = bestInterval(after);
    double ratio = to.estimate() / from.estimate();
    double clear = 1 - Math.max(DRIFT, threshold);
    Gate.Outcome outcome = Gate.Outcome.UNDECIDED;
    String reason =
        to.high() < from.low() || to.low() > from.high()
            ? "which drift can explain"
            : "within the error";
    if (to.high() < from.low() && ratio < clear) {
      outcome = Gate.Outcome.REGRESSION;
      reason = "beyond the error, the threshold and any drift";
    } else if (to.low() > from.high() && 1 / ratio < clear) {
      outcome = Gate.Outcome.IMPROVEMENT;
      reason = "beyond the error, the threshold and any drift";
    } else if (to.low() >= (1 - threshold) * from.high()) {
      outcome = Gate.Outcome.OK;
      reason = "no loss beyond the threshold shows";
    } else if (!from.isBounded() || !to.isBounded()) {
      reason = "with an unknown error";
    }
    String evidence =
        "%s to %s operations/s (%s%%, %s)"
            .formatted(words(from), words(to), Numbers.signed(100 * (ratio - 1), 1), reason);
    if (after.allocation().exceeds(before.allocation())) {
      outcome = Gate.Outcome.REGRESSION;
      evidence =
          "new allocation, %s to %s bytes/operation; %s"
              .formatted(
                  Numbers.fixed(before.allocation().bytes(), 1),
                  Numbers.fixed(after.allocation().bytes(), 1),
                  evidence);
    }
    return new Gate.Check(outcome, name, evidence);
  }

  private static Interval bestInterval(Measurement measurement) {
    return measurement.rate().isBounded() ? measurement.rate() : measurement.pooledRate();
  }

  private static String words(Interval rate) {
    return Numbers.significant(rate.estimate())
        + (rate.isBounded() ? " ± " + Numbers.significant(rate.estimate() - rate.low()) : "");
  }
}
