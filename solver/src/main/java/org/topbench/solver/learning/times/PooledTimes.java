package org.topbench.solver.learning.times;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.topbench.solver.model.Instance;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;

/**
 * A regression over all trips. A trip takes its nominal time, times a common level plus an effect
 * of the hour plus one of the places at its ends. Its variance grows with its mean, or with the
 * square.
 */
final class PooledTimes implements TimeEstimates {
  private static final int HOURS = 48;

  /** The equal pieces of a trip, each of which is driven at the pace of its own hour. */
  private static final int PIECES = 4;

  private static final int NEAREST = 4;
  private static final double LEAST_FACTOR = 0.05;

  /** The weight of a nominal trip that is added to the log, against wild levels from a few. */
  private static final double PRESUMED_TRIPS = 1;

  private final double dawn;
  private final double hoursPerTime;
  private final SmoothEffect hours;
  private final SmoothEffect places;
  private final double[] weights = new double[TripLog.CAPACITY];
  private final double[] residuals = new double[TripLog.CAPACITY];
  private double level = 1;
  private double noise;
  private boolean proportional;
  private double ratioNoise;

  /** Takes each node's nearest others. */
  PooledTimes(Network network, int[][] nearby) {
    Instance instance = network.instance();
    DoubleSummaryStatistics departures =
        instance.vehicleTypes().stream()
            .mapToDouble(vehicle -> instance.open(vehicle.start()))
            .summaryStatistics();
    dawn = departures.getMin();
    double day = departures.getMax() - dawn + network.rules().horizon();
    hoursPerTime = day > 0 ? HOURS / day : 0;
    hours =
        new SmoothEffect(
            IntStream.range(0, HOURS)
                .mapToObj(hour -> new int[] {Math.max(0, hour - 1), Math.min(HOURS - 1, hour + 1)})
                .toArray(int[][]::new),
            PIECES);
    places = new SmoothEffect(nearby, 2);
  }

  /** Returns each node's nearest customers. Those out of reach, and the depots, have none. */
  static int[][] nearby(Network network) {
    Neighbours neighbours = new Neighbours(network, NEAREST);
    int[][] nearby = new int[network.instance().size()][0];
    for (int customer = 0; customer < network.customers(); customer++) {
      int[] near = new int[neighbours.count()];
      for (int rank = 0; rank < near.length; rank++) {
        near[rank] = network.node(neighbours.of(customer, rank));
      }
      nearby[network.node(customer)] = near;
    }
    return nearby;
  }

  private int hourOf(double clock) {
    return Math.max(0, Math.min(HOURS - 1, (int) ((clock - dawn) * hoursPerTime)));
  }

  /** Finds the hours of each trip's pieces, at the paces that are believed so far. */
  private void placeInTime(TripLog log) {
    for (int k = 0; k < log.size(); k++) {
      double clock = log.start[k];
      for (int piece = 0; piece < PIECES; piece++) {
        int hour = hourOf(clock + level * log.nominal[k] / PIECES / 2);
        hours.place(k, piece, hour);
        clock += log.nominal[k] / PIECES * (level + hours.at(hour));
      }
    }
  }

  @Override
  public void fit(TripLog log) {
    int count = log.size();
    if (count == 0) {
      return;
    }
    for (int k = 0; k < count; k++) {
      places.place(k, 0, log.from[k]);
      places.place(k, 1, log.to[k]);
    }
    double typical = log.sum(log.nominal) / count;
    level = (log.sum(log.time) + PRESUMED_TRIPS * typical) / ((count + PRESUMED_TRIPS) * typical);
    // A route's time is a sum, in which each trip counts by its length.
    for (int k = 0; k < count; k++) {
      weights[k] = log.nominal[k] / typical;
    }
    places.refit(residuals, weights, 0);
    placeInTime(log);
    hours.select(unexplained(log, places), weights, count);
    places.select(unexplained(log, hours), weights, count);
    if (hours.isPresent()) {
      // The hours are now known better, and either effect may have stood in for the other.
      placeInTime(log);
      hours.select(unexplained(log, places), weights, count);
      places.select(unexplained(log, hours), weights, count);
    }
    fitNoise(log, typical);
  }

  private double[] unexplained(TripLog log, SmoothEffect other) {
    for (int k = 0; k < log.size(); k++) {
      residuals[k] = log.time[k] / log.nominal[k] - level - other.ofTrip(k);
    }
    return residuals;
  }

  /** Takes the law that explains the long trips' share of the squared errors better. */
  private void fitNoise(TripLog log, double typical) {
    double squares = 0;
    double means = 0;
    double meanSquares = 0;
    double longSquares = 0;
    double longMeans = 0;
    double longMeanSquares = 0;
    for (int k = 0; k < log.size(); k++) {
      double mean =
          log.nominal[k] * Math.max(LEAST_FACTOR, level + hours.ofTrip(k) + places.ofTrip(k));
      double square = (log.time[k] - mean) * (log.time[k] - mean);
      double isLong = log.nominal[k] > typical ? 1 : 0;
      squares += square;
      means += mean;
      meanSquares += mean * mean;
      longSquares += isLong * square;
      longMeans += isLong * mean;
      longMeanSquares += isLong * mean * mean;
    }
    proportional =
        longSquares / squares > (longMeans / means + 2 * longMeanSquares / meanSquares) / 3;
    noise = squares / (proportional ? meanSquares : means);
    ratioNoise = squares / log.size() / (typical * typical);
  }

  @Override
  public double mean(int from, int to, double nominal, double start) {
    double factor = level + (places.at(from) + places.at(to)) / 2;
    if (!hours.isPresent()) {
      return nominal * Math.max(LEAST_FACTOR, factor);
    }
    double piece = nominal / PIECES;
    double time = 0;
    for (int done = 0; done < PIECES; done++) {
      time +=
          piece
              * Math.max(LEAST_FACTOR, factor + hours.at(hourOf(start + time + level * piece / 2)));
    }
    return time;
  }

  /** Holds the doubt about the places too, or plans would seek out those that were merely lucky. */
  @Override
  public double variance(int from, int to, double nominal, double start) {
    double mean = mean(from, to, nominal, start);
    double doubt = ratioNoise * (places.doubt(from) + places.doubt(to)) / 2;
    return noise * (proportional ? mean * mean : mean) + doubt * nominal * nominal;
  }
}
