package org.topbench.analysis.report;

import java.util.List;
import java.util.Set;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.text.Numbers;

/** Reads how a configuration learns. */
final class Learners {
  static final String ESTIMATES = "estimates";
  static final String STEER = "steer";

  private static final String LEARNER = "learner";
  private static final String OBSERVATIONS = "observations";

  static final Set<String> PARAMETERS = Set.of(LEARNER, OBSERVATIONS, ESTIMATES);

  private Learners() {}

  /** Returns the learner's name, which is empty for an algorithm that does not learn. */
  static String name(Configuration configuration) {
    return configuration.parameter(LEARNER).orElse("");
  }

  static boolean isOracle(Configuration configuration) {
    return name(configuration).equals("oracle");
  }

  static boolean steers(Configuration configuration) {
    return configuration.parameter(ESTIMATES).orElse(STEER).equals(STEER);
  }

  /** Returns the limit on observations, which is infinite where there is none. */
  static double observations(Configuration configuration) {
    return configuration
        .parameter(OBSERVATIONS)
        .filter(text -> text.matches("\\d{1,18}"))
        .map(Double::parseDouble)
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns "1,000" or "unlimited". */
  static String limit(Configuration configuration) {
    double limit = observations(configuration);
    return Double.isFinite(limit) ? Numbers.natural(limit) : "unlimited";
  }

  /** Returns "30 observations". */
  static String observed(Configuration configuration) {
    double limit = observations(configuration);
    return Double.isFinite(limit)
        ? Numbers.count((long) limit, "observation")
        : "unlimited observations";
  }

  static int runs(Results results, Configuration configuration) {
    return results.samples(configuration, results.instances()).stream().mapToInt(List::size).sum();
  }
}
