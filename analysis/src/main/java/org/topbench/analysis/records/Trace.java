package org.topbench.analysis.records;

import java.util.List;

/**
 * A few of a run's improvements, in order of time. From each point on the run held at least its
 * reward, and the last is its plan's. Under a black box the rewards are expected ones.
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
