package org.topbench.solver.savings;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.topbench.solver.network.Neighbours;
import org.topbench.solver.network.Network;

/** Shortens a route by reversing stretches of it, for as long as that helps. */
final class TwoOpt {
  // A gain below this share of the limit may be a rounding error, and taking it could cycle.
  private static final double LEAST_GAIN = 1e-11;
  private static final int STOPS_PER_CLOCK_READING = 256;

  private final Network network;
  private final Neighbours neighbours;
  private final boolean symmetric;
  private final double leastGain;
  private final int[] stops;
  private final int[] positionOf;
  // legs[k] leads from stop k to stop k + 1.
  private final double[] legs;
  private int last;

  /** With no neighbours, it tries every reversal. */
  TwoOpt(Network network, Neighbours neighbours) {
    this.network = network;
    this.neighbours = neighbours;
    symmetric = network.symmetric();
    leastGain = LEAST_GAIN * network.limit();
    stops = new int[network.customers() + 2];
    positionOf = new int[stops.length];
    legs = new double[stops.length];
    Arrays.fill(stops, network.start());
  }

  void clear() {
    last = 0;
  }

  /** Appends a customer, or the end depot after the last of them. */
  void add(int stop) {
    legs[last] = network.time(stops[last], stop);
    stops[++last] = stop;
    positionOf[stop] = last;
  }

  int size() {
    return last - 1;
  }

  int customer(int position) {
    return stops[position + 1];
  }

  /** Shortens the route and returns its length. */
  double shorten(BooleanSupplier expired) {
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int leg = 0; leg < last; leg++) {
        if ((leg + 1) % STOPS_PER_CLOCK_READING == 0 && expired.getAsBoolean()) {
          return length();
        }
        improved |= neighbours.count() == 0 ? tryAll(leg) : tryNeighbours(leg);
      }
    }
    return length();
  }

  private double length() {
    double length = 0;
    for (int leg = 0; leg < last; leg++) {
      length += legs[leg];
    }
    return length;
  }

  private boolean tryAll(int leg) {
    boolean improved = false;
    for (int other = leg + 2; other < last; other++) {
      improved |= tryReversal(leg, other);
    }
    return improved;
  }

  /** Tries the reversals that link a leg's first stop to a neighbour on the same route. */
  private boolean tryNeighbours(int leg) {
    for (int rank = 0; leg > 0 && rank < neighbours.count(); rank++) {
      int neighbour = neighbours.of(stops[leg], rank);
      int other = positionOf[neighbour];
      if (other < last && stops[other] == neighbour && Math.abs(other - leg) > 1) {
        int low = Math.min(leg, other);
        int high = Math.max(leg, other);
        if (tryReversal(low, high) || tryReversal(low - 1, high - 1)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Reverses the stops between two legs, if that is shorter. */
  private boolean tryReversal(int low, int high) {
    double entry = network.time(stops[low], stops[high]);
    double exit = network.time(stops[low + 1], stops[high + 1]);
    double gain = legs[low] + legs[high] - entry - exit;
    if (gain <= leastGain || (!symmetric && gain - reversalCost(low, high) <= leastGain)) {
      return false;
    }
    for (int left = low + 1; left < low + high + 1 - left; left++) {
      int right = low + high + 1 - left;
      int held = stops[left];
      stops[left] = stops[right];
      stops[right] = held;
    }
    for (int leg = low; leg <= high; leg++) {
      legs[leg] = network.time(stops[leg], stops[leg + 1]);
      positionOf[stops[leg]] = leg;
    }
    return true;
  }

  private double reversalCost(int low, int high) {
    double cost = 0;
    for (int leg = low + 1; leg < high; leg++) {
      cost += network.time(stops[leg + 1], stops[leg]) - legs[leg];
    }
    return cost;
  }
}
