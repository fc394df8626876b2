package org.topbench.analysis.regression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.topbench.analysis.records.Measurement;
import org.topbench.analysis.text.Numbers;
import org.topbench.analysis.text.Sentences;

/** Fails a benchmark that is slower beyond both JMH's error and a threshold, or allocates more. */
final class ThroughputGate {
  private static final double PERCENT = 100;

  /** Allocation that was there already may grow by this share, as the JIT's choices vary. */
  private static final double ALLOCATION_GROWTH = 0.05;

  private final double thresholdPercent;
  private final List<String> warnings;

  ThroughputGate(double thresholdPercent, List<String> warnings) {
    this.thresholdPercent = thresholdPercent;
    this.warnings = warnings;
  }

  List<Gate.Check> check(List<Measurement> baseline, List<Measurement> candidate) {
    Map<String, Measurement> waiting = byName(candidate);
    List<Gate.Check> checks = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    List<String> withoutError = new ArrayList<>();
    List<String> withoutBytes = new ArrayList<>();
    for (Map.Entry<String, Measurement> named : byName(baseline).entrySet()) {
      Measurement before = named.getValue();
      Measurement after = waiting.remove(named.getKey());
      if (after == null) {
        dropped.add(named.getKey());
        continue;
      }
      checks.add(check(named.getKey(), before, after));
      if (!(before.rate().low() > 0) || !Double.isFinite(after.rate().high())) {
        withoutError.add(before.name());
      }
      if (Double.isNaN(before.bytes()) != Double.isNaN(after.bytes())) {
        withoutBytes.add(before.name());
      }
    }
    Gate.unmatched("baseline", dropped, warnings);
    Gate.unmatched("candidate", waiting.keySet(), warnings);
    if (!withoutError.isEmpty()) {
      warnings.add(
          "No slowdown can be detected in "
              + Sentences.list(withoutError)
              + ": JMH's error is unknown or as large as the score. Measure more iterations.");
    }
    if (!withoutBytes.isEmpty()) {
      warnings.add("Only one side measured allocation in " + Sentences.list(withoutBytes) + ".");
    }
    return checks;
  }

  /** A file that was joined from several runs may hold a name twice. Those pair in their order. */
  private static Map<String, Measurement> byName(List<Measurement> measurements) {
    Map<String, Measurement> named = new LinkedHashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Measurement each : measurements) {
      int use = uses.merge(each.name(), 1, Integer::sum);
      named.put(each.name() + (use > 1 ? " (result " + use + ")" : ""), each);
    }
    return named;
  }

  private Gate.Check check(String name, Measurement before, Measurement after) {
    double change = PERCENT * (after.rate().estimate() / before.rate().estimate() - 1);
    boolean beyondError =
        after.rate().high() < before.rate().low() || after.rate().low() > before.rate().high();
    boolean real = beyondError && Math.abs(change) > thresholdPercent;
    String reason = beyondError ? "within the threshold" : "within the error";
    String evidence =
        "%s to %s operations/s (%s%%, %s)"
            .formatted(
                rate(before),
                rate(after),
                Numbers.signed(change, 1),
                real ? "beyond the error and the threshold" : reason);
    if (allocatesMore(before, after)) {
      String bytes = Numbers.fixed(before.bytes(), 1) + " to " + Numbers.fixed(after.bytes(), 1);
      return new Gate.Check(
          Gate.Outcome.REGRESSION,
          name,
          "new allocation, " + bytes + " bytes/operation; " + evidence);
    }
    Gate.Outcome direction = change < 0 ? Gate.Outcome.REGRESSION : Gate.Outcome.IMPROVEMENT;
    return new Gate.Check(real ? direction : Gate.Outcome.OK, name, evidence);
  }

  private static boolean allocatesMore(Measurement before, Measurement after) {
    double error =
        DoubleStream.of(before.bytesError(), after.bytesError()).filter(Double::isFinite).sum();
    double allowed =
        Math.max(after.bytesNoise(), Math.max(error, ALLOCATION_GROWTH * before.bytes()));
    return after.bytes() - before.bytes() > allowed;
  }

  private static String rate(Measurement measurement) {
    double rate = measurement.rate().estimate();
    return Numbers.significant(rate)
        + " ± "
        + Numbers.significant(rate * measurement.relativeError());
  }
}
