package org.topbench.solver.learning.rewards;

/**
 * What the pooled learner knows of a visit: a constant, whether it is first, whether it is last,
 * three curves over its position and three over its arrival time. All are bounded, so that a route
 * longer than any seen before does not get wild estimates.
 */
final class Features {
  static final int COUNT = 9;

  /** The leading features, for which every customer also has an effect of its own. */
  static final int OWN = 3;

  static final int CONSTANT = 0;
  static final int FIRST = 1;
  static final int LAST = 2;
  static final int POSITION = 3;
  static final int ARRIVAL = 6;
  static final int CURVES = 3;

  /** Later positions count as this one. */
  static final int MAX_POSITION = 511;

  /** The numbers of stops over which the position curves level off. */
  private static final double[] STOPS = {4, 20, 100};

  private static final double[] POSITION_CURVES = tabulate();

  private final double perTime;

  /** Takes the latest arrival time that can occur. */
  Features(double horizon) {
    perTime = horizon > 0 ? 1 / horizon : 0;
  }

  private static double[] tabulate() {
    double[] table = new double[(MAX_POSITION + 1) * CURVES];
    for (int cell = 0; cell < table.length; cell++) {
      int position = cell / CURVES;
      table[cell] = -StrictMath.expm1(-position / STOPS[cell % CURVES]);
    }
    return table;
  }

  static double positionCurve(int position, int curve) {
    return POSITION_CURVES[Math.min(position, MAX_POSITION) * CURVES + curve];
  }

  /** Returns an arrival time as a share of the horizon. */
  double elapsed(double arrival) {
    double share = arrival * perTime;
    return share < 1 ? share : 1;
  }

  void fill(double[] target, int position, int routeSize, double arrival) {
    target[CONSTANT] = 1;
    target[FIRST] = position == 0 ? 1 : 0;
    target[LAST] = position == routeSize - 1 ? 1 : 0;
    for (int curve = 0; curve < CURVES; curve++) {
      target[POSITION + curve] = positionCurve(position, curve);
    }
    double elapsed = elapsed(arrival);
    target[ARRIVAL] = elapsed;
    target[ARRIVAL + 1] = bow(elapsed);
    target[ARRIVAL + 2] = wave(elapsed);
  }

  static double bow(double elapsed) {
    return elapsed * (1 - elapsed);
  }

  static double wave(double elapsed) {
    return bow(elapsed) * (1 - 2 * elapsed);
  }
}
