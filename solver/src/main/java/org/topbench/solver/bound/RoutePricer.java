package org.topbench.solver.bound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Finds the richest ng-routes of one type of vehicle, by labelling from both depots to the middle
 * of its time (Righini and Salani, 2006). The backward labels bound what a forward one can still
 * gain.
 */
final class RoutePricer {
  private static final int TICKS_PER_CELL = 512;

  private final HalfRoutes forward;
  private final HalfRoutes backward;
  private final Dominance table;
  private final int horizon;

  // By customer and time left: the most that the rest of a route can add.
  private final double[][] completions;

  // The best route that is joined, or ends, at each customer.
  private final double[] best;
  private final int[] fronts;
  private final int[] backs;

  RoutePricer(TickGraph graph, NgSets sets, Dominance table, LabelPool ahead, LabelPool behind) {
    this.table = table;
    forward = new HalfRoutes(graph, sets, table, ahead);
    backward = new HalfRoutes(graph.reversed(), sets, table, behind);
    horizon = graph.horizon();
    completions = new double[graph.customers()][horizon / 2 / TICKS_PER_CELL + 1];
    best = new double[graph.customers()];
    fronts = new int[best.length];
    backs = new int[best.length];
  }

  /** Lets every pricing try the legs of a route from now on. */
  void admit(int[] route) {
    for (int stop = 1; stop < route.length; stop++) {
      forward.admit(route[stop - 1], route[stop]);
      backward.admit(route[stop], route[stop - 1]);
    }
  }

  /**
   * Returns the highest prize of a route, or the floor if none passes that, or NaN if time or
   * memory ran out.
   *
   * @param typical about the prize of a good route
   */
  double price(
      double[] prizes, double floor, double typical, Effort effort, BooleanSupplier expired) {
    double margin = effort.leastGain * typical;
    Arrays.fill(best, floor);
    Arrays.fill(fronts, LabelPool.NONE);
    if (!backward.label(
        prizes, effort, margin, horizon / 2, (customer, time, prize) -> false, expired)) {
      return Double.NaN;
    }
    tabulateCompletions(prizes);
    if (!forward.label(
        prizes,
        effort,
        margin,
        horizon - horizon / 2,
        (customer, time, prize) ->
            prize + completions[customer][(horizon - time) / TICKS_PER_CELL] > floor,
        expired)) {
      return Double.NaN;
    }
    LabelPool ahead = forward.pool;
    for (int place = 0; place < forward.count(); place++) {
      int label = forward.settled(place);
      if (ahead.times[label] + forward.graph.home()[ahead.customers[label]] <= horizon) {
        keep(label, LabelPool.NONE, ahead.prizes[label]);
      }
    }
    join(prizes);

    return Arrays.stream(best).max().orElse(floor);
  }

  private void tabulateCompletions(double[] prizes) {
    LabelPool behind = backward.pool;
    for (double[] row : completions) {
      Arrays.fill(row, Double.NEGATIVE_INFINITY);
    }
    for (int place = 0; place < backward.count(); place++) {
      int label = backward.settled(place);
      double[] row = completions[behind.customers[label]];
      int cell = behind.times[label] / TICKS_PER_CELL;
      row[cell] = Math.max(row[cell], behind.prizes[label] - prizes[behind.customers[label]]);
    }
    for (double[] row : completions) {
      for (int cell = 1; cell < row.length; cell++) {
        row[cell] = Math.max(row[cell], row[cell - 1]);
      }
    }
  }

  /** The later a forward label, the fewer backward ones fit. So one sweep serves them all. */
  private void join(double[] prizes) {
    LabelPool ahead = forward.pool;
    LabelPool behind = backward.pool;
    table.clear(false);
    int fitting = 0;
    for (int time = horizon; time > horizon - horizon / 2; time--) {
      for (int label = ahead.poll(time); label != LabelPool.NONE; label = ahead.poll(time)) {
        for (;
            fitting < backward.count() && behind.times[backward.settled(fitting)] <= horizon - time;
            fitting++) {
          int back = backward.settled(fitting);
          table.add(behind.customers[back], behind.memories[back], behind.prizes[back], back);
        }
        int customer = ahead.customers[label];
        int others = ~ahead.memories[label];
        keep(
            label,
            table.label(customer, others),
            ahead.prizes[label] + table.prize(customer, others) - prizes[customer]);
      }
    }
  }

  private void keep(int front, int back, double prize) {
    int customer = forward.pool.customers[front];
    if (prize > best[customer]) {
      best[customer] = prize;
      fronts[customer] = front;
      backs[customer] = back;
    }
  }

  /** Returns up to so many routes above the last pricing's floor, the richest first. */
  List<int[]> routes(int most) {
    return IntStream.range(0, best.length)
        .filter(customer -> fronts[customer] != LabelPool.NONE)
        .boxed()
        .sorted(Comparator.comparingDouble(customer -> -best[customer]))
        .limit(most)
        .map(this::route)
        .toList();
  }

  private int[] route(int customer) {
    int[] front = forward.pool.path(fronts[customer]).toArray();
    return IntStream.concat(
            IntStream.range(0, front.length).map(stop -> front[front.length - 1 - stop]),
            backward.pool.path(backs[customer]).skip(1))
        .toArray();
  }
}
