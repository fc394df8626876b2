package org.topbench.analysis.regression;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Labels;

/** Finds each baseline configuration's counterpart, also where a default has changed since. */
final class Counterparts {
  private final Set<Configuration> baseline;
  private final Set<Configuration> candidate;
  private final Map<Configuration, Configuration> pairs = new LinkedHashMap<>();

  private Counterparts(List<Configuration> baseline, List<Configuration> candidate) {
    this.baseline = new LinkedHashSet<>(baseline);
    this.candidate = new LinkedHashSet<>(candidate);
  }

  static Map<Configuration, Configuration> of(
      List<Configuration> baseline, List<Configuration> candidate, List<String> warnings) {
    Counterparts search = new Counterparts(baseline, candidate);
    search.match(each -> each);
    // Looser matches are tried only when nothing is the same, as when one setting was changed.
    List<Function<Configuration, Object>> looser =
        List.of(
            each -> List.of(each.algorithm(), each.blackBox(), Labels.budget(each)),
            Configuration::withoutBudget,
            Configuration::blackBox);
    for (Function<Configuration, Object> key : looser) {
      if (search.pairs.isEmpty()) {
        search.match(key);
        search.pairs.forEach(
            (before, after) ->
                warnings.add(
                    "The settings differ: " + before + " is compared with " + after + "."));
      }
    }
    Gate.unmatched("baseline", search.baseline, warnings);
    Gate.unmatched("candidate", search.candidate, warnings);
    return search.pairs;
  }

  // Pairs those that are alone with their key on both sides.
  private void match(Function<Configuration, Object> key) {
    Map<Object, List<Configuration>> before = baseline.stream().collect(Collectors.groupingBy(key));
    Map<Object, List<Configuration>> after = candidate.stream().collect(Collectors.groupingBy(key));
    for (Configuration each : List.copyOf(baseline)) {
      List<Configuration> others = after.getOrDefault(key.apply(each), List.of());
      if (others.size() == 1 && before.getOrDefault(key.apply(each), List.of()).size() == 1) {
        pairs.put(each, others.get(0));
        baseline.remove(each);
        candidate.remove(others.get(0));
      }
    }
  }
}
