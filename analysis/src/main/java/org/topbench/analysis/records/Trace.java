package org.topbench.analysis.records;

import java.util.List;

/**
 * A few of a run's improvements, in order of time. Between two points the run held at least the
 * earlier one's reward. A learning algorithm's rewards are its own estimates.
 *
 * @param points the improvements, or none where the run was not traced
 */
public record Trace(List<Point> points) {
  public static final Trace EMPTY = new Trace(List.of());

  /** Copies the points. */
  public Trace {
    points = List.copyOf(points);
  }

  /**
   * A new best plan.
   *
   * @param iterations the iterations until then
   * @param seconds the time until then
   * @param reward its reward
   */
  public record Point(long iterations, double seconds, double reward) {}
}
