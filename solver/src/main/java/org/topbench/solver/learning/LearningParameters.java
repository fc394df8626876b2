package org.topbench.solver.learning;

import java.util.List;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Settings;

/** The parameters that the learning algorithms share. */
public final class LearningParameters {
  static final String MEAN = "mean";
  static final String POOLED = "pooled";
  static final String ORACLE = "oracle";

  private static final String UNLIMITED = "unlimited";
  private static final String STEER = "steer";

  public static final Parameter LEARNER =
      Parameter.choice(
          "learner",
          List.of(MEAN, POOLED, ORACLE),
          MEAN,
          "Estimates rewards by each customer's own mean, by a pattern pooled over all customers,"
              + " or, as a yardstick, by reading the truth.");

  public static final Parameter OBSERVATIONS =
      Parameter.integer(
              "observations",
              0,
              Integer.MAX_VALUE,
              0,
              "The most whole plans that the black box is asked about.")
          .orWords(UNLIMITED);

  public static final Parameter ESTIMATES =
      Parameter.choice(
          "estimates",
          List.of(STEER, "rank"),
          STEER,
          "Whether the learner's estimates steer the search, or only rank its finished plans.");

  private LearningParameters() {}

  static long observations(Settings settings) {
    return settings.text(OBSERVATIONS).equals(UNLIMITED)
        ? Long.MAX_VALUE
        : settings.integer(OBSERVATIONS);
  }

  public static boolean steer(Settings settings) {
    return settings.text(ESTIMATES).equals(STEER);
  }
}
