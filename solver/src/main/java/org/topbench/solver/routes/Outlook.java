package org.topbench.solver.routes;

import org.topbench.solver.simulation.TripView;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.TimeModel;

/** What routes are taken to be worth when times are random. Threads may share it. */
public final class Outlook {
  /**
   * The standard deviations by which a route aims above its reliability, for the approximation's
   * error.
   */
  private static final double MARGIN = 0.06;

  private static final int PROBES = 16;

  private final Network network;
  private final Lateness lateness;
  private final double leastScore;
  private final ThreadLocal<Forecast> forecasts;

  /**
   * Takes what times and visits are believed to be.
   *
   * @param reliability the least chance that a route is on time, or 0
   * @param doubt the standard deviations by which the belief may be too hopeful
   */
  public Outlook(
      Network network,
      TimeModel belief,
      VisitValues values,
      Lateness lateness,
      double reliability,
      double doubt) {
    this.network = network;
    this.lateness = lateness;
    double least =
        reliability > 0
            ? Math.min(Normal.REACH - 1, Normal.quantile(reliability) + MARGIN + doubt)
            : Double.NEGATIVE_INFINITY;
    leastScore = least;
    boolean byClock = dependsOnTheClock(network, belief);
    forecasts =
        ThreadLocal.withInitial(
            () -> new Forecast(network, belief, byClock, values, lateness, least));
  }

  private static boolean dependsOnTheClock(Network network, TimeModel belief) {
    TripView trip = new TripView();
    for (int probe = 0; probe < PROBES * PROBES; probe++) {
      int from = probe / PROBES * network.customers() / PROBES;
      int to = (from + 1) % (network.customers() + 1);
      double nominal = network.nominal(from, to);
      double dawn = network.rules().early(network.start());
      double later = dawn + network.rules().horizon() * (probe % PROBES + 1) / PROBES;
      if (nominal > 0
          && belief.mean(trip.of(network.node(from), network.node(to), nominal, dawn))
              != belief.mean(trip.of(network.node(from), network.node(to), nominal, later))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the calling thread's own. */
  public Forecast forecast() {
    return forecasts.get();
  }

  /** Returns whether a late route loses all, so that the order of its visits matters little. */
  public boolean forfeits() {
    return lateness == Lateness.FORFEIT;
  }

  /** Returns whether being late costs a route enough to make it shorter. */
  public boolean isWary() {
    return forfeits() || Double.isFinite(leastScore);
  }

  /** Returns the standard deviations that a route has to leave before its deadline, if any. */
  double leastScore() {
    return leastScore;
  }

  /** Returns the share of its time that a vehicle like that of a route had best plan to use. */
  public double prudentShare(Plan plan, int route) {
    RiskPrices prices = new RiskPrices(network.vehicles());
    Forecast forecast = forecast();
    forecast.of(plan, route);
    prices.fit(0, forecast, this, 1);
    return prices.prudentLength(0) / network.rules().span(plan.vehicle(route));
  }
}
