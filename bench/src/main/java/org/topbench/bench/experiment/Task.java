package org.topbench.bench.experiment;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunKey;

/**
 * One call of an algorithm.
 *
 * @param rising configurations of which each run is the beginning of the next
 * @param details what to store with each run beside its own details
 */
record Task(String instance, List<Configuration> rising, long seed, Map<String, String> details) {
  RunKey key(Configuration configuration) {
    return new RunKey(instance, configuration, seed);
  }

  Configuration longest() {
    return rising.get(rising.size() - 1);
  }

  /** Returns this task with only the runs that are not stored, of which there may be none. */
  Task without(Predicate<RunKey> stored) {
    List<Configuration> left = rising.stream().filter(each -> !stored.test(key(each))).toList();
    return new Task(instance, left, seed, details);
  }
}
