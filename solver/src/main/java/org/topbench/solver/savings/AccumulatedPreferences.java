package org.topbench.solver.savings;

import java.util.Arrays;
import org.topbench.solver.routes.MergedRoutes;

/**
 * The accumulated preferences of one construction. A merge's preference and length hold until one
 * of its two routes grows. So a merge belongs to the younger of its routes, which ranks it once,
 * and two lone customers' merge belongs to its tail. A route's age is the step that formed it.
 */
final class AccumulatedPreferences {
  /** The step of a customer that is still alone. */
  static final int LONE = 0;

  private static final int CLOSED = Integer.MAX_VALUE;

  /** Candidates are sifted in other arithmetic than they are ranked in, so with this tolerance. */
  private static final double ROUNDING = 1e-6;

  private final SavingsList list;
  private final Merges merges;
  private final MergedRoutes routes;
  private final boolean countsOverlong;

  private final long[] discarded;
  private final End tails;
  private final End heads;
  private final int[] formedAt;
  private final double[] worth;
  // The tails of the routes of several customers that may still be merged, the youngest last.
  private final int[] growing;
  private int growingCount;
  private double richestLone;
  private double alpha;
  private int steps;

  /** One of a route's two ends, by the customer there. */
  private static final class End {
    final MergeRows rows;
    // The route's length up to that end, what it counts for in a merge, and that times 1 − alpha.
    final double[] lengths;
    final double[] values;
    final double[] weighted;

    End(MergeRows rows, double[] lengths) {
      this.rows = rows;
      this.lengths = lengths;
      values = new double[lengths.length];
      weighted = new double[lengths.length];
    }
  }

  AccumulatedPreferences(SavingsList list, MergedRoutes routes) {
    this.list = list;
    this.routes = routes;
    merges = list.merges();
    countsOverlong = list.selection() == Selection.LIST;

    discarded = new long[countsOverlong ? EndMasks.words(merges.size()) : 0];
    tails = new End(list.byTail(), routes.startToTails());
    heads = new End(list.byHead(), routes.headsToEnd());
    formedAt = new int[list.network().customers()];
    worth = new double[formedAt.length];
    growing = new int[formedAt.length];
  }

  /** Begins a construction, in which each customer is alone. */
  void reset(double weight) {
    alpha = weight;
    steps = 0;
    growingCount = 0;
    Arrays.fill(discarded, 0);
    Arrays.fill(formedAt, LONE);
    richestLone = 0;
    for (int customer = 0; customer < worth.length; customer++) {
      worth[customer] = list.worth(customer);
      value(tails, customer, list.asTail(customer));
      value(heads, customer, list.asHead(customer));
      richestLone = Math.max(richestLone, richerEnd(customer, customer));
    }
  }

  private void value(End end, int customer, double value) {
    end.values[customer] = value;
    end.weighted[customer] = (1 - alpha) * value;
  }

  private double richerEnd(int head, int tail) {
    return Math.max(heads.weighted[head], tails.weighted[tail]);
  }

  /** Returns the step that formed the route of which this customer is an end. */
  int formedAt(int end) {
    return formedAt[end];
  }

  /** Returns whether a merge is as it was at a step. */
  boolean isUnchangedSince(int step, int merge) {
    return Math.max(formedAt[merges.tail(merge)], formedAt[merges.head(merge)]) <= step;
  }

  /** Returns an entry that none of a lone customer's own merges ranks ahead of. */
  long boundOfLone(int tail) {
    int first = tails.rows.start(tail);
    double saving = first < tails.rows.start(tail + 1) ? tails.rows.saving(first) : 0;
    double rest = tails.weighted[tail] + richestLone;
    return MergeQueue.entry(
        alpha * saving + rest + ROUNDING * (Math.abs(saving) + Math.abs(rest)), 0);
  }

  /** Applies a merge, and returns the new route's tail. */
  int apply(int merge) {
    int tail = merges.tail(merge);
    int head = merges.head(merge);
    int first = routes.head(tail);
    int last = routes.tail(head);
    merges.apply(merge, routes);
    worth[first] += worth[head];
    value(heads, first, worth[first] + (list.asHead(first) - list.worth(first)));
    value(tails, last, worth[first] + (list.asTail(last) - list.worth(last)));
    formedAt[tail] = CLOSED;
    formedAt[head] = CLOSED;
    formedAt[first] = ++steps;
    formedAt[last] = steps;
    return last;
  }

  /** Takes a merge that is too long out of the paper's list. */
  void discard(int merge) {
    discarded[merge / Long.SIZE] |= 1L << merge;
  }

  /** Offers the merges that belong to a route. */
  void offerMergesOf(int tail, MergeShortlist shortlist) {
    if (formedAt[tail] == LONE) {
      scan(tails, tail, heads, richestLone, shortlist);
      return;
    }
    double richest =
        list.network().dense() ? richestOlderThan(formedAt[tail]) : Double.MAX_VALUE / 4;
    scan(tails, tail, heads, richest, shortlist);
    scan(heads, routes.head(tail), tails, richest, shortlist);
  }

  /** Notes that the youngest route has merges of its own, so that younger ones reckon with it. */
  void keepGrowing(int tail) {
    growing[growingCount++] = tail;
  }

  private double richestOlderThan(int step) {
    double richest = richestLone;
    for (int index = 0; index < growingCount; index++) {
      int tail = growing[index];
      if (formedAt[tail] < step) {
        richest = Math.max(richest, richerEnd(routes.head(tail), tail));
      }
    }
    return richest;
  }

  private void scan(End own, int customer, End other, double richest, MergeShortlist shortlist) {
    int olderThan = Math.max(LONE + 1, formedAt[customer]);
    MergeRows rows = own.rows;
    double room =
        countsOverlong
            ? Double.MAX_VALUE / 2
            : routes.timeLeft(own.lengths[customer]) + ROUNDING * list.network().rules().horizon();
    int end = rows.start(customer + 1);
    for (int slot = rows.start(customer); slot < end; slot++) {
      double cutoff = shortlist.cutoff();
      double needed =
          cutoff
              - own.weighted[customer]
              - ROUNDING * (Math.abs(cutoff) + Math.abs(own.weighted[customer]) + richestLone);
      slot =
          rows.nextCandidate(
              slot, end, alpha, other.weighted, needed, needed - richest, other.lengths, room);
      if (slot < end && formedAt[rows.partner(slot)] < olderThan && isListed(rows.merge(slot))) {
        double reward = own.values[customer] + other.values[rows.partner(slot)];
        shortlist.offer(
            MergeQueue.entry(alpha * rows.saving(slot) + (1 - alpha) * reward, rows.merge(slot)));
      }
    }
  }

  private boolean isListed(int merge) {
    return countsOverlong
        ? (discarded[merge / Long.SIZE] & 1L << merge) == 0
        : merges.applicable(merge, routes) == 1;
  }
}
