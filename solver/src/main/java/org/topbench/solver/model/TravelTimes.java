package org.topbench.solver.model;

/** The time from any node to any other. Immutable. */
public abstract sealed class TravelTimes permits CoordinateTimes, MatrixTimes {
  TravelTimes() {}

  /** Unrounded straight-line distances at speed 1, as in the Chao and Dang sets. */
  public static TravelTimes euclidean(double[] x, double[] y) {
    return of(Metric.EUCLIDEAN, x, y, 1);
  }

  /** Distances under {@code metric}, divided by {@code speed}. */
  public static TravelTimes of(Metric metric, double[] x, double[] y, double speed) {
    return new CoordinateTimes(metric, x, y, speed);
  }

  /**
   * Explicit times, {@code times[from][to]}. They may be asymmetric and may break the triangle
   * inequality. The diagonal is ignored.
   */
  public static TravelTimes matrix(double[][] times) {
    if (times.length > Instance.MAX_MATRIX_NODES) {
      throw new InvalidInputException(
          "a matrix of "
              + times.length
              + " nodes is past the limit of "
              + Instance.MAX_MATRIX_NODES);
    }
    return new MatrixTimes(times);
  }

  /** Returns the number of nodes. */
  public abstract int size();

  /** Returns the time from one node to another, which is 0 from a node to itself. */
  public abstract double between(int from, int to);

  /** Returns the times between some nodes, which it numbers from 0 in the order given. */
  public TravelTimes among(int[] nodes) {
    return select(nodes);
  }

  abstract TravelTimes select(int[] nodes);

  /** Returns whether every trip takes as long as the way back. */
  public abstract boolean symmetric();

  /** Returns whether a detour is known never to be quicker than the direct trip. */
  public abstract boolean obeysTriangleInequality();

  /**
   * Returns a point in space for each node, as {@code [axis][node]}, such that nearer points take
   * less time. Explicit matrices have no axes.
   */
  public abstract double[][] embedding();
}
