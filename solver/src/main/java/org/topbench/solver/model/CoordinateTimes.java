package org.topbench.solver.model;

/** Times computed from coordinates on demand, so that memory stays linear in the nodes. */
final class CoordinateTimes extends TravelTimes {
  private static final double MEAN_EARTH_RADIUS_KM = 6371.0088;
  private static final double TSPLIB_EARTH_RADIUS_KM = 6378.388;
  // TSPLIB defines GEO with this value of pi, and its published distances depend on it.
  private static final double TSPLIB_PI = 3.141592;
  private static final double MAX_COORDINATE = 1e15;

  private final Metric metric;
  private final double speed;
  private final boolean plain;
  private final boolean rounded;
  private final double[] x;
  private final double[] y;
  private final double[] z;

  CoordinateTimes(Metric metric, double[] x, double[] y, double speed) {
    if (x.length != y.length) {
      throw new InvalidInputException(x.length + " x coordinates but " + y.length + " y");
    }
    if (!(speed > 0) || Double.isInfinite(speed)) {
      throw new InvalidInputException("the speed must be a positive number, not " + speed);
    }
    this.metric = metric;
    this.speed = speed;
    plain = speed == 1 && metric == Metric.EUCLIDEAN;
    rounded = speed == 1 && metric == Metric.EUCLIDEAN_ROUNDED;
    this.x = x.clone();
    this.y = y.clone();
    this.z = new double[x.length];
    for (int node = 0; node < x.length; node++) {
      if (!(Math.abs(x[node]) <= MAX_COORDINATE && Math.abs(y[node]) <= MAX_COORDINATE)) {
        throw new InvalidInputException("node " + node + " needs coordinates within ±1e15");
      }
      if (metric == Metric.GREAT_CIRCLE) {
        placeOnUnitSphere(node, Math.toRadians(x[node]), Math.toRadians(y[node]));
      } else if (metric == Metric.TSPLIB_GEO) {
        placeOnUnitSphere(node, tsplibRadians(x[node]), tsplibRadians(y[node]));
      }
    }
  }

  private CoordinateTimes(CoordinateTimes all, int[] nodes) {
    metric = all.metric;
    speed = all.speed;
    plain = all.plain;
    rounded = all.rounded;
    x = new double[nodes.length];
    y = new double[nodes.length];
    z = new double[nodes.length];
    for (int k = 0; k < nodes.length; k++) {
      x[k] = all.x[nodes[k]];
      y[k] = all.y[nodes[k]];
      z[k] = all.z[nodes[k]];
    }
  }

  private void placeOnUnitSphere(int node, double longitude, double latitude) {
    x[node] = StrictMath.cos(latitude) * StrictMath.cos(longitude);
    y[node] = StrictMath.cos(latitude) * StrictMath.sin(longitude);
    z[node] = StrictMath.sin(latitude);
  }

  private static double tsplibRadians(double degreesDotMinutes) {
    double degrees = (double) (long) degreesDotMinutes;
    return TSPLIB_PI * (degrees + 5 * (degreesDotMinutes - degrees) / 3) / 180;
  }

  @Override
  public int size() {
    return x.length;
  }

  @Override
  public double between(int from, int to) {
    double dx = x[from] - x[to];
    double dy = y[from] - y[to];
    double planar = dx * dx + dy * dy;
    // The commonest cases are short enough for the compiler to inline into a search's inner loop.
    if (plain) {
      return Math.sqrt(planar);
    }
    return rounded ? Math.floor(Math.sqrt(planar) + 0.5) : inGeneral(from, to, planar);
  }

  private double inGeneral(int from, int to, double planar) {
    double dz = z[from] - z[to];
    double squared = planar + dz * dz;
    double distance =
        switch (metric) {
          case EUCLIDEAN -> Math.sqrt(squared);
          case EUCLIDEAN_ROUNDED -> Math.floor(Math.sqrt(squared) + 0.5);
          case EUCLIDEAN_CEILING -> Math.ceil(Math.sqrt(squared));
          case EUCLIDEAN_FLOOR -> cut(Math.sqrt(squared), 1);
          case EUCLIDEAN_TENTHS -> cut(Math.sqrt(squared), 10);
          case EUCLIDEAN_HUNDREDTHS -> cut(Math.sqrt(squared), 100);
          case PSEUDO_EUCLIDEAN -> Math.ceil(Math.sqrt(squared / 10));
          case TSPLIB_GEO -> from == to ? 0 : Math.floor(TSPLIB_EARTH_RADIUS_KM * arc(squared) + 1);
          case GREAT_CIRCLE -> MEAN_EARTH_RADIUS_KM * arc(squared);
        };
    return distance / speed;
  }

  /** A distance that is a hair below a whole number of parts counts as that number. */
  private static double cut(double distance, double parts) {
    return Math.floor(distance * parts + 1e-9) / parts;
  }

  private static double arc(double squaredChord) {
    return 2 * StrictMath.asin(Math.min(1, Math.sqrt(squaredChord) / 2));
  }

  @Override
  TravelTimes select(int[] nodes) {
    return new CoordinateTimes(this, nodes);
  }

  @Override
  public boolean symmetric() {
    return true;
  }

  @Override
  public boolean obeysTriangleInequality() {
    // Rounding up keeps the inequality; rounding to the nearest, or down, does not.
    return metric != Metric.EUCLIDEAN_ROUNDED
        && metric != Metric.EUCLIDEAN_FLOOR
        && metric != Metric.EUCLIDEAN_TENTHS
        && metric != Metric.EUCLIDEAN_HUNDREDTHS;
  }

  @Override
  public double[][] embedding() {
    return new double[][] {x.clone(), y.clone(), z.clone()};
  }
}
