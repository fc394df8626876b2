package org.topbench.solver.savings;

import java.util.function.BooleanSupplier;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;

/** Shortens a route by reversing stretches of it, for as long as that helps. */
final class TwoOpt {
  // A gain below this share of tmax may be a rounding error, and taking it could cycle.
  private static final double LEAST_GAIN = 1e-11;
  private static final int STOPS_PER_CLOCK_READING = 256;

  private final LinkedRoutes routes;
  private final Neighbours neighbours;
  private final double leastGain;
  // The route's nodes from its start on, and where each of them stands.
  private final int[] stops;
  private final int[] positionOf;
  private int last;

  /** With no neighbours, it tries every reversal. */
  TwoOpt(Network network, LinkedRoutes routes, Neighbours neighbours) {
    this.routes = routes;
    this.neighbours = neighbours;
    leastGain = LEAST_GAIN * network.rules().horizon();
    stops = new int[network.customers() + 1];
    positionOf = new int[network.customers()];
  }

  void shorten(int r, BooleanSupplier expired) {
    stops[0] = routes.start(r);
    last = 1;
    for (int node = routes.next(stops[0]); routes.isCustomer(node); node = routes.next(node)) {
      positionOf[node] = last;
      stops[last++] = node;
    }
    descend(expired);
    routes.remeasure(r);
  }

  private void descend(BooleanSupplier expired) {
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int leg = 0; leg < last; leg++) {
        if ((leg + 1) % STOPS_PER_CLOCK_READING == 0 && expired.getAsBoolean()) {
          return;
        }
        improved |= neighbours.count() == 0 ? tryAll(leg) : tryNeighbours(leg);
      }
    }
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
    if (!routes.reversalShortens(stops[low], stops[high], leastGain)) {
      return false;
    }
    routes.reverse(stops[low + 1], stops[high]);
    for (int position = low + 1; position <= high; position++) {
      stops[position] = routes.next(stops[position - 1]);
      positionOf[stops[position]] = position;
    }
    return true;
  }
}
