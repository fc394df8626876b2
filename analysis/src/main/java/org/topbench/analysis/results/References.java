package org.topbench.analysis.results;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.ReferenceFormat;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.StoredDataException;
import org.topbench.analysis.text.Sentences;

/**
 * What each gap is measured from: under static rewards the best-known value, and else the best of
 * the stored reference solution and all runs under the same black box.
 */
public final class References {
  public static final double FAILURE_GAP = 100;

  private final Map<String, Double> bestKnown = new HashMap<>();
  // By black box and instance.
  private final Map<List<String>, Double> best = new HashMap<>();
  private final Map<List<String>, Double> proven = new HashMap<>();
  private final Map<List<String>, RunRecord> solutions = new HashMap<>();

  private final Map<String, Bound> bounds = new HashMap<>();

  /**
   * An instance's stored upper bound, with the seconds allowed for it and the rules that it
   * relaxes.
   */
  public record Bound(double value, String seconds, String relaxed) {}

  /** The first value of an instance stands. */
  void addBestKnown(String instance, double value, boolean optimal) {
    if (bestKnown.putIfAbsent(instance, value) == null && optimal) {
      proven.put(List.of(Configuration.STATIC, instance), value);
    }
  }

  void addRun(RunRecord run) {
    if (!run.failed()) {
      best.merge(List.of(Configuration.STATIC, run.instance()), run.reward(), Math::max);
      best.merge(key(run), run.value(), Math::max);
    }
    if (run.details().containsKey(ReferenceFormat.PROVEN)) {
      proven.merge(key(run), run.value(), Math::max);
    }
  }

  void addSolution(RunRecord run) {
    addRun(run);
    String bound = run.details().get(ReferenceFormat.BOUND);
    if (bound != null) {
      OptionalDouble value = ReferenceFormat.number(run, ReferenceFormat.BOUND);
      if (value.isEmpty()) {
        throw new StoredDataException(
            "%s has an upper bound on %s that is no number: %s"
                .formatted(ReferenceFormat.FILE, run.instance(), bound));
      }
      bounds.merge(
          run.instance(),
          new Bound(
              value.getAsDouble(),
              run.details().getOrDefault(ReferenceFormat.BOUND_EFFORT, ""),
              run.details().getOrDefault(ReferenceFormat.RELAXED, "")),
          BinaryOperator.minBy(Comparator.comparingDouble(Bound::value)));
    }
    if (!run.failed()) {
      solutions.merge(
          key(run), run, BinaryOperator.maxBy(Comparator.comparingDouble(RunRecord::value)));
    }
  }

  private static List<String> key(RunRecord run) {
    return List.of(run.configuration().blackBox(), run.instance());
  }

  /** Returns what no plan's base reward can pass, if the experiment has looked for that. */
  public Optional<Bound> bound(String instance) {
    return Optional.ofNullable(bounds.get(instance));
  }

  /** Returns the bound's value, or NaN without one. */
  public double upperBound(String instance) {
    return bound(instance).map(Bound::value).orElse(Double.NaN);
  }

  public OptionalDouble bestKnown(String instance) {
    Double value = bestKnown.get(instance);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Returns the highest value of any run or reference solution, or NaN if there is none. */
  public double best(String blackBox, String instance) {
    return best.getOrDefault(List.of(blackBox, instance), Double.NaN);
  }

  /** Returns the reference, or NaN if there is none. */
  public double value(String blackBox, String instance) {
    return isKnown(blackBox, instance)
        ? bestKnown(instance).orElseThrow()
        : best(blackBox, instance);
  }

  private boolean isKnown(String blackBox, String instance) {
    return blackBox.equals(Configuration.STATIC) && bestKnown.containsKey(instance);
  }

  public double gap(String blackBox, String instance, Sample run) {
    return run.gapTo(value(blackBox, instance));
  }

  /** Returns a value's gap in percent. Where every run of an instance failed, that is 100. */
  public double gap(String blackBox, String instance, double value) {
    double reference = value(blackBox, instance);
    return Double.isNaN(reference) ? FAILURE_GAP : RunRecord.gapPercent(reference, value);
  }

  public Reference kind(String blackBox, String instance) {
    List<String> key = List.of(blackBox, instance);
    double value = value(blackBox, instance);
    if ((proven.containsKey(key) && Attainment.meets(value, proven.get(key)))
        || (blackBox.equals(Configuration.STATIC)
            && Attainment.meets(upperBound(instance), value))) {
      return Reference.OPTIMUM;
    }
    if (isKnown(blackBox, instance)) {
      return Reference.BEST_KNOWN;
    }
    return solutions.containsKey(key) ? Reference.SOLUTION : Reference.BEST_RUN;
  }

  /** Returns the kind that fits all of some instances. An optimum is a best-known value too. */
  public Reference kind(String blackBox, List<String> instances) {
    Set<Reference> kinds = kinds(blackBox, instances).keySet();
    if (kinds.equals(Set.of(Reference.OPTIMUM, Reference.BEST_KNOWN))) {
      return Reference.BEST_KNOWN;
    }
    return kinds.size() == 1 ? kinds.iterator().next() : Reference.MIXED;
  }

  /** Returns how many of some instances have each kind. */
  public Map<Reference, Long> kinds(String blackBox, List<String> instances) {
    return instances.stream()
        .collect(
            Collectors.groupingBy(
                name -> kind(blackBox, name), TreeMap::new, Collectors.counting()));
  }

  /** Returns words such as "3 proven optima and 7 reference solutions". */
  public String tally(String blackBox, List<String> instances) {
    return Sentences.list(
        kinds(blackBox, instances).entrySet().stream()
            .map(each -> each.getKey().counted(each.getValue()))
            .toList());
  }

  /** Returns the unproven reference solutions of instances that have no best-known value. */
  public List<RunRecord> solutions() {
    return solutions.values().stream()
        .filter(run -> kind(run.configuration().blackBox(), run.instance()) == Reference.SOLUTION)
        .toList();
  }
}
