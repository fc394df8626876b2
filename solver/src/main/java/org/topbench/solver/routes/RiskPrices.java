package org.topbench.solver.routes;

/**
 * What a route's length costs in the chance of being late, in constant time. Each route has a curve
 * that is fitted to its last {@link Forecast}. The curves only propose moves, and decide none.
 */
final class RiskPrices {
  // The chance of being late at z deviations past the deadline is about STEEPNESS × (z + ONSET)³.
  private static final double ONSET = 3.2;
  private static final double STEEPNESS = 0.0137;

  /** The share of its reward that a route pays for each deviation that it is too unreliable. */
  private static final double WALL = 0.5;

  /** What a further unit of length earns, as a share of the mean. */
  private static final double MARGINAL_SHARE = 0.7;

  /** The least deviation, as a share of the vehicle's time. */
  private static final double NARROWEST = 0.002;

  /**
   * A route's pace counts as nominal for this share of the vehicle's time, since a short one tells
   * little.
   */
  private static final double PRESUMED = 0.05;

  // By route: the length at which it is as likely late as not, and the length of one deviation.
  private final double[] centre;
  private final double[] width;
  private final double[] stake;
  private final double[] prudent;
  private double steepness;
  private double leastScore;

  RiskPrices(int routes) {
    centre = new double[routes];
    width = new double[routes];
    stake = new double[routes];
    prudent = new double[routes];
  }

  /**
   * Fits a route's curve to a forecast that was just made. At least {@code leastStake} is at risk.
   */
  void fit(int r, Forecast forecast, Outlook outlook, double leastStake) {
    double span = Math.max(forecast.span(), Double.MIN_NORMAL);
    double pace = (forecast.busy() + PRESUMED * span) / (forecast.length() + PRESUMED * span);
    double deviation =
        Math.max(
            NARROWEST * span,
            Math.sqrt(
                forecast.variance() * span / Math.max(span - forecast.spare(), PRESUMED * span)));
    centre[r] =
        forecast.length()
            + (forecast.spare() - forecast.skew() / 2 * Math.sqrt(forecast.variance())) / pace;
    width[r] = deviation / pace;
    stake[r] = Math.max(leastStake, forecast.stake());
    steepness = outlook.forfeits() ? STEEPNESS : 0;
    leastScore = Math.max(outlook.leastScore(), -Normal.REACH);
    double balanced =
        outlook.forfeits()
            ? ONSET - Math.sqrt(MARGINAL_SHARE * deviation / span / (3 * STEEPNESS))
            : -Normal.REACH;
    prudent[r] = centre[r] - Math.max(balanced, leastScore) * width[r];
  }

  /** Returns the length beyond which a route is likely to lose more than it gains. */
  double prudentLength(int r) {
    return prudent[r];
  }

  double of(int r, double length) {
    double z = (length - centre[r]) / width[r];
    double exposed = Rate.positivePart(z + ONSET);
    return stake[r]
        * (steepness * exposed * exposed * exposed + WALL * Rate.positivePart(z + leastScore));
  }
}
