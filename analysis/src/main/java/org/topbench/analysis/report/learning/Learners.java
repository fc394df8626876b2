package org.topbench.analysis.report.learning;

import java.util.List;
import java.util.Set;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.results.Cohort;
import org.topbench.analysis.results.Results;
import org.topbench.analysis.text.Numbers;

/** Reads how a configuration learns. */
public final class Learners {
  static final String ESTIMATES = "estimates";
  static final String STEER = "steer";

  private static final String LEARNER = "learner";
  private static final String OBSERVATIONS = "observations";

  static final Set<String> PARAMETERS =
      Set.of(LEARNER, OBSERVATIONS, ESTIMATES, Configuration.RELIABILITY);

  private Learners() {}

  /** Returns the learner's name, which is empty for an algorithm that does not learn. */
  public static String name(Configuration configuration) {
    return configuration.parameter(LEARNER).orElse("");
  }

  public static boolean isOracle(Configuration configuration) {
    return name(configuration).equals("oracle");
  }

  public static boolean steers(Configuration configuration) {
    return configuration.parameter(ESTIMATES).orElse(STEER).equals(STEER);
  }

  /** Returns the limit on observations, which is infinite where there is none. */
  public static double observations(Configuration configuration) {
    return configuration
        .parameter(OBSERVATIONS)
        .filter(text -> text.matches("\\d{1,18}"))
        .map(Double::parseDouble)
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Returns "1,000" or "unlimited". */
  public static String limit(Configuration configuration) {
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

  /** Returns words such as "pooled with 30 observations". */
  public static String described(Configuration learner) {
    return isOracle(learner) ? "the oracle" : name(learner) + " with " + observed(learner);
  }

  static long runs(Results results, Configuration configuration) {
    return Cohort.of(results, List.of(configuration)).allRuns(configuration).count();
  }

  /** Returns the chance of being on time that it asks of each route, or 0. */
  public static double reliability(Configuration configuration) {
    return share(configuration, Configuration.RELIABILITY);
  }

  /** Returns the share of tmax that it leaves unused. */
  public static double slack(Configuration configuration) {
    return share(configuration, Configuration.SLACK);
  }

  private static double share(Configuration configuration, String name) {
    return configuration
        .parameter(name)
        .filter(text -> text.matches("0\\.\\d{1,30}"))
        .map(Double::parseDouble)
        .orElse(0.0);
  }
}
