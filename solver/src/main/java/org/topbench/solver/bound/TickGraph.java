package org.topbench.solver.bound;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.RouteRules;

/**
 * The legs and windows of one type of vehicle, in whole ticks from its departure. All is rounded in
 * the route's favour, so every allowed route is one here too. A leg between customers takes at
 * least a tick, which keeps every path finite.
 *
 * @param out the legs from the start
 * @param home the legs to the end
 * @param early the first tick at which a route can go on from a customer
 * @param late the last; before {@code early} where the vehicle cannot serve it
 */
@SuppressWarnings("ArrayRecordComponent") // The labelling reads them, and nothing compares graphs.
record TickGraph(int[][] legs, int[] out, int[] home, int[] early, int[] late, int horizon) {
  private static final int TICKS = 1 << 17;
  static final int MOST_TICKS = TICKS + ColumnGeneration.MOST_CUSTOMERS;
  private static final int NEVER = 4 * TICKS;

  /** Covers the rounding of a time, in ticks. */
  private static final double MARGIN = 1e-3;

  static TickGraph of(Network network, int vehicle) {
    RouteRules rules = network.rules();
    int customers = network.customers();
    int start = network.start(vehicle);
    int end = network.end(vehicle);
    double dawn = rules.early(start);
    double tolerance = network.instance().tolerance();
    double scale = TICKS / Math.max(tolerance, rules.late(end) + tolerance - dawn);
    int[][] legs = new int[customers][];
    Arrays.setAll(legs, from -> each(customers, to -> scale * network.time(from, to)));
    // A route raises at most one leg into each of these customers, and gets as many ticks more.
    int raised = 0;
    for (int to = 0; to < customers; to++) {
      boolean any = false;
      for (int from = 0; from < customers; from++) {
        any |= from != to && legs[from][to] == 0;
        legs[from][to] = from == to ? NEVER : Math.max(1, legs[from][to]);
      }
      raised += any ? 1 : 0;
    }
    double spare = raised + MARGIN;
    int[] late =
        each(
            customers,
            at ->
                rules.carries(vehicle, rules.demand(at))
                    ? Math.min(TICKS, scale * (rules.late(at) + tolerance - dawn)) + spare
                    : -1);
    return new TickGraph(
            legs,
            each(customers, at -> scale * network.time(start, at)),
            each(customers, at -> scale * network.time(at, end)),
            each(customers, at -> Math.max(0, scale * (rules.early(at) - dawn))),
            late,
            TICKS + raised)
        .tightened()
        .reversed()
        .tightened()
        .reversed();
  }

  private static int[] each(int count, IntToDoubleFunction ticks) {
    return IntStream.range(0, count)
        .map(at -> (int) Math.max(-1, Math.min(NEVER, Math.floor(ticks.applyAsDouble(at)))))
        .toArray();
  }

  int customers() {
    return out.length;
  }

  boolean allows(int from, int to) {
    return early[from] <= late[from]
        && Math.max(early[to], early[from] + legs[from][to]) <= late[to];
  }

  /** Returns the graph as it is driven backwards, with its time counted from the horizon. */
  TickGraph reversed() {
    int[][] back = new int[customers()][];
    Arrays.setAll(
        back, from -> IntStream.range(0, customers()).map(to -> legs[to][from]).toArray());
    IntUnaryOperator left = tick -> horizon - tick;
    return new TickGraph(
        back,
        home,
        out,
        IntStream.of(late).map(left).toArray(),
        IntStream.of(early).map(left).toArray(),
        horizon);
  }

  /** Opens each customer no sooner than any path gets there, by Dijkstra's method. */
  private TickGraph tightened() {
    int[] first = new int[customers()];
    Arrays.setAll(first, at -> Math.max(early[at], out[at]));
    boolean[] done = new boolean[first.length];
    for (int step = 0; step < first.length; step++) {
      int via = -1;
      for (int at = 0; at < first.length; at++) {
        via = !done[at] && (via < 0 || first[at] < first[via]) ? at : via;
      }
      done[via] = true;
      for (int at = 0; at < first.length && first[via] <= late[via]; at++) {
        first[at] = Math.min(first[at], Math.max(early[at], first[via] + legs[via][at]));
      }
    }
    return new TickGraph(legs, out, home, first, late, horizon);
  }
}
