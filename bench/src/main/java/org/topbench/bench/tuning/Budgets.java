package org.topbench.bench.tuning;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.topbench.analysis.records.Manifest;
import org.topbench.analysis.records.TuningFormat;
import org.topbench.analysis.results.StoredTuning;
import org.topbench.bench.experiment.OptionValues;

/**
 * A tuning's budget, after the smaller ones that it continues. Its stored runs replay those.
 *
 * @param rising the most runs at each stage, counted from the start
 * @param testSeen whether an earlier stage has made test runs
 */
public record Budgets(List<Integer> rising, boolean testSeen) {
  /**
   * Returns the budgets of the tuning in a folder, if there is one, and this one if it is larger.
   */
  public static Budgets in(Path folder, int budget) throws IOException {
    Manifest manifest = Manifest.existsIn(folder) ? Manifest.read(folder) : null;
    if (manifest == null || !manifest.kind().equals(TuningFormat.KIND)) {
      return new Budgets(List.of(budget), false);
    }
    StoredTuning stored = StoredTuning.read(folder, manifest);
    int last = OptionValues.count("budget", stored.setting(TuningFormat.BUDGET));
    if (budget < last) {
      return new Budgets(List.of(budget), false);
    }
    Stream<Integer> earlier =
        Stream.of(stored.setting(TuningFormat.EARLIER_BUDGETS).split(","))
            .filter(text -> !text.isEmpty())
            .map(text -> OptionValues.count("budget", text));
    return new Budgets(
        Stream.concat(earlier, Stream.of(last, budget)).distinct().toList(),
        stored.seenBefore().isPresent() || (budget > last && stored.testRuns() > 0));
  }

  int last() {
    return rising.get(rising.size() - 1);
  }

  boolean continued() {
    return rising.size() > 1;
  }

  Map<String, String> settings() {
    Map<String, String> settings =
        new TreeMap<>(Map.of(TuningFormat.BUDGET, Integer.toString(last())));
    if (continued()) {
      settings.put(
          TuningFormat.EARLIER_BUDGETS,
          rising.subList(0, rising.size() - 1).stream()
              .map(String::valueOf)
              .collect(Collectors.joining(",")));
      settings.put(TuningFormat.TEST_SEEN, Boolean.toString(testSeen));
    }
    return settings;
  }
}
