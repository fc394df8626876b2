package org.topbench.solver.savings;

import org.topbench.solver.routes.MergedRoutes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.ScoreOrder;

/**
 * Joins the routes that a neighbour-limited list leaves apart. Such a list strands a route once its
 * ends' neighbours are all taken, and never leads out of a cluster. So the richest routes enter a
 * pool in which every pair is a merge, preferred by the joined route's reward per unit of time.
 */
final class RouteJoiner {
  static final int POOL = 128;
  static final int MAX_MERGES = POOL * (POOL - 1);

  private final Network network;
  private final ScoreOrder waiting;
  private final ScoreOrder ranking = new ScoreOrder(MAX_MERGES);
  private final Merges candidates = new Merges(MAX_MERGES);
  private final Merges sorted = new Merges(MAX_MERGES);
  private final int[] pool = new int[POOL];

  RouteJoiner(Network network) {
    this.network = network;
    waiting = new ScoreOrder(network.customers());
  }

  void join(MergedRoutes routes, Selector selector) {
    waiting.clear();
    for (int customer = 0; customer < network.customers(); customer++) {
      if (routes.isHead(customer)) {
        waiting.add(customer, routes.reward(customer));
      }
    }
    waiting.sort();
    int admitted = 0;
    int pooled = 0;
    // The richest routes that no merge in a crowded pool could extend are finished.
    for (int finished = 0; admitted < waiting.size() && finished < network.vehicles(); ) {
      while (pooled < POOL && admitted < waiting.size()) {
        pool[pooled++] = waiting.item(admitted++);
      }
      listMerges(routes, pooled);
      selector.mergeAll(sorted);
      rankSurvivors(routes, pooled);
      pooled = Math.min(ranking.size(), POOL / 2);
      int leaving = ranking.size() - pooled;
      for (int slot = 0; slot < pooled; slot++) {
        pool[slot] = ranking.item(leaving + slot);
      }
      finished += leaving;
    }
  }

  private void listMerges(MergedRoutes routes, int pooled) {
    candidates.clear();
    ranking.clear();
    for (int first = 0; first < pooled; first++) {
      int tail = routes.tail(pool[first]);
      for (int second = 0; second < pooled; second++) {
        int head = pool[second];
        double time = network.time(tail, head);
        if (routes.canJoin(tail, head, time)) {
          double length = routes.joinedLength(tail, head, time);
          double reward = routes.reward(pool[first]) + routes.reward(head);
          ranking.add(candidates.size(), reward / (length + Double.MIN_NORMAL));
          candidates.add(tail, head, time);
        }
      }
    }
    ranking.sort();
    sorted.arrange(candidates, ranking);
  }

  private void rankSurvivors(MergedRoutes routes, int pooled) {
    ranking.clear();
    for (int slot = 0; slot < pooled; slot++) {
      if (routes.isHead(pool[slot])) {
        ranking.add(pool[slot], routes.reward(pool[slot]));
      }
    }
    ranking.sort();
  }
}
