package org.topbench.instances.problem;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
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

  /** Writes the exact numbers for another process of this version. It is no stored format. */
  public void writeTo(DataOutput out) throws IOException {
    out.writeUTF(metric.name());
    out.writeDouble(speed);
    out.writeInt(x.length);
    for (int node = 0; node < x.length; node++) {
      out.writeDouble(x[node]);
      out.writeDouble(y[node]);
    }
  }

  /** Reads what {@link #writeTo} wrote. */
  public static Geometry readFrom(DataInput in) throws IOException {
    Metric metric = Metric.valueOf(in.readUTF());
    double speed = in.readDouble();
    double[] x = new double[in.readInt()];
    double[] y = new double[x.length];
    for (int node = 0; node < x.length; node++) {
      x[node] = in.readDouble();
      y[node] = in.readDouble();
    }
    return new Geometry(metric, x, y, speed);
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
