package org.topbench.analysis.report.learning;

import java.util.Set;
import org.topbench.analysis.records.Configuration;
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
    return configuration.number(OBSERVATIONS).orElse(Double.POSITIVE_INFINITY);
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

  /** Returns the chance of being on time that it asks of each route, or 0. */
  public static double reliability(Configuration configuration) {
    return configuration.number(Configuration.RELIABILITY).orElse(0.0);
  }

  /** Returns the share of tmax that it leaves unused. */
  public static double slack(Configuration configuration) {
    return configuration.number(Configuration.SLACK).orElse(0.0);
  }
}
