package org.topbench.solver.search;

import org.topbench.solver.moves.Insertion;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.RoutePrices;
import org.topbench.solver.search.SearchConstants.Rebuilding;

/** Inserts the candidates one by one, each at its cheapest place, in an order drawn at random. */
final class Recreate {

  private static final int SHORT_QUEUE = 48;

  private final Workspace space;
  private final LinkedRoutes routes;
  private final Insertion insertion;
  private final long[] queue;
  private final long[] unsorted = new long[SHORT_QUEUE];

  Recreate(Workspace space, Insertion insertion) {
    this.space = space;
    this.insertion = insertion;
    routes = space.routes();
    queue = new long[space.network().customers()];
  }

  /** A customer whose prize is above {@code ceiling} is only added to the plan where it fits. */
  void apply(double ceiling) {
    int size = enqueue();
    // At times a detour is taken that does not pay, since it may open the way to a cluster.
    double boldness =
        1 - Rebuilding.BOLDNESS + Rebuilding.BOLDNESS / (1 - space.random().nextDouble());
    RoutePrices prices = space.prices();
    for (int k = size - 1; k >= 0; k--) {
      int customer = (int) queue[k];
      int after = insertion.cheapest(customer, true);
      double prize = space.valuation().prize(customer);
      double most = prize + (boldness - 1) * space.netPrize(customer);
      double price = insertion.leastPrice() < most ? prices.ofInsertion(customer, after) : most;
      boolean doubtful = price >= prize || (prize > ceiling && !routes.justLeft(customer));
      if (price < most
          && (!doubtful
              || space.settings().smooth
              || routes.trials().allowsInsertion(customer, after))) {
        routes.insert(customer, after);
      }
    }
  }

  /** Inserts the candidates that fit and earn at least this much for each unit of their detour. */
  void topUp(double leastRate) {
    for (int k = enqueue() - 1; k >= 0; k--) {
      int customer = (int) queue[k];
      int after = insertion.cheapest(customer, true);
      if (routes.trials().allowsInsertion(customer, after)
          && space.valuation().prize(customer)
              > leastRate * Math.max(0, routes.detour(customer, after))) {
        routes.insert(customer, after);
      }
    }
  }

  private int enqueue() {
    boolean byPrize = space.chance(Rebuilding.BY_PRIZE);
    IndexSet candidates = space.candidates();
    int size = 0;
    for (int k = 0; k < candidates.size(); k++) {
      int customer = candidates.get(k);
      double draw = space.random().nextDouble();
      double prize = space.netPrize(customer);
      double urgency = byPrize ? prize * (0.5 + draw) : draw;
      queue[size] = (long) Float.floatToRawIntBits((float) urgency) << 32 | customer;
      size += prize < 0 ? 0 : 1 - routes.visitCount(customer);
    }
    if (size <= SHORT_QUEUE) {
      sortByRank(size);
    } else {
      sort(size);
    }
    return size;
  }

  /** Counts the lesser entries of each, which has no branch to mispredict. */
  private void sortByRank(int size) {
    System.arraycopy(queue, 0, unsorted, 0, size);
    for (int k = 0; k < size; k++) {
      long entry = unsorted[k];
      long rank = 0;
      for (int other = 0; other < size; other++) {
        rank += (unsorted[other] - entry) >>> (Long.SIZE - 1);
      }
      queue[(int) rank] = entry;
    }
  }

  /** Shell's sort, which never allocates. */
  private void sort(int size) {
    for (int gap = size / 32 + 1; gap > 0; gap = gap == 1 ? 0 : gap / 3 + 1) {
      for (int k = gap; k < size; k++) {
        long entry = queue[k];
        int slot = k;
        for (; slot >= gap && queue[slot - gap] > entry; slot -= gap) {
          queue[slot] = queue[slot - gap];
        }
        queue[slot] = entry;
      }
    }
  }
}
