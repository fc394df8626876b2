package org.topbench.instances.problem;

import org.topbench.solver.model.Metric;
import org.topbench.solver.model.TravelTimes;

/** Where the nodes lie. On the globe, x is longitude and y is latitude. */
public final class Geometry {
  private static final double MINUTES_TO_DEGREES = 100.0 / 60;

  private final Metric metric;
  private final double[] x;
  private final double[] y;
  private final double speed;

  /** Takes the coordinates as the metric defines them. */
  public Geometry(Metric metric, double[] x, double[] y, double speed) {
    this.metric = metric;
    this.x = x.clone();
    this.y = y.clone();
    this.speed = speed;
  }

  public TravelTimes times() {
    return TravelTimes.of(metric, x, y, speed);
  }

  public Metric metric() {
    return metric;
  }

  public double speed() {
    return speed;
  }

  /** Returns a node's x and y as the metric defines them. */
  public double[] point(int node) {
    return new double[] {x[node], y[node]};
  }

  public boolean geographic() {
    return metric == Metric.GREAT_CIRCLE || metric == Metric.TSPLIB_GEO;
  }

  /** Returns whether times are unrounded straight lines at speed 1. */
  public boolean plainEuclidean() {
    return metric == Metric.EUCLIDEAN && speed == 1;
  }

  /** Returns each node's x, in decimal degrees on the globe. */
  public double[] x() {
    return forMap(x);
  }

  /** Returns each node's y, in decimal degrees on the globe. */
  public double[] y() {
    return forMap(y);
  }

  private double[] forMap(double[] axis) {
    double[] values = axis.clone();
    if (metric == Metric.TSPLIB_GEO) {
      for (int node = 0; node < values.length; node++) {
        double degrees = (double) (long) values[node];
        values[node] = degrees + (values[node] - degrees) * MINUTES_TO_DEGREES;
      }
    }
    return values;
  }

  void addTo(ContentHash hash) {
    hash.add(metric.name());
    hash.add(speed);
    for (int node = 0; node < x.length; node++) {
      hash.add(x[node]);
      hash.add(y[node]);
    }
  }
}
