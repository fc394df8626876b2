package org.topbench.solver.rewards;

import java.util.OptionalDouble;

/**
 * How much more a visit pays when one thing about it changes.
 *
 * @param kind what changes
 * @param baseReward the base reward to compare the change with: one customer's, or their mean
 * @param learned the change as the learner sees it
 * @param truth the change in the black box's expected reward, where there is one
 */
public record Effect(Kind kind, double baseReward, Estimate learned, OptionalDouble truth) {
  /** What changes about a visit. */
  public enum Kind {
    LEVEL("a stop in mid-route, against its base reward"),
    FIRST("the first stop, against the second"),
    LAST("the last stop, against one that is not last"),
    POSITION("each further stop before it"),
    ARRIVAL("each tenth of tmax that it arrives later");

    private final String description;

    Kind(String description) {
      this.description = description;
    }

    /** Returns the comparison in words. */
    public String description() {
      return description;
    }
  }
}
