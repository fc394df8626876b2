package org.topbench.solver.savings;

import java.util.Optional;
import org.topbench.solver.routes.MergedRoutes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.sampling.GeometricSampler;

/**
 * The biased-randomised savings construction. It allocates nothing, and its plan depends only on
 * the list's current ranking, the seed and the iteration. Each thread needs its own.
 */
public final class Construction {
  /** The beta that always takes the first applicable merge. */
  public static final double GREEDY = 1;

  private final SavingsList list;
  private final GeometricSampler sampler;
  private final Selector selector;
  private final MergedRoutes routes;
  private final Optional<AccumulatedSelector> accumulated;
  private final Optional<RouteJoiner> joiner;
  private final int[] heads;
  private final ScoreOrder best;

  public Construction(SavingsList list, double beta) {
    this.list = list;
    Network network = list.network();
    sampler = new GeometricSampler(beta, 0);
    int capacity = Math.max(list.size(), network.dense() ? 0 : RouteJoiner.MAX_MERGES);
    selector =
        list.selection() == Selection.LIST
            ? new ListSelector(sampler, capacity)
            : new FeasibleSelector(sampler, capacity);
    routes = new MergedRoutes(network);
    accumulated =
        list.accumulates()
            ? Optional.of(new AccumulatedSelector(list, sampler, routes))
            : Optional.empty();
    joiner = network.dense() ? Optional.empty() : Optional.of(new RouteJoiner(network));
    heads = new int[network.customers()];
    best = new ScoreOrder(network.customers());
  }

  /** Fills {@code plan} with the routes of most base reward, and returns that reward. */
  public double build(long seed, long iteration, Plan plan) {
    int count = merge(seed, iteration);
    for (int index = 0; index < count; index++) {
      offer(heads[index], routes.reward(heads[index]));
    }
    keepBest(plan);
    double reward = 0;
    for (int route = 0; route < plan.routes(); route++) {
      reward += routes.reward(plan.stop(route, 0));
    }
    return reward;
  }

  /** Fills {@code plan} with the routes that are worth most under {@code values}. */
  public void build(long seed, long iteration, VisitValues values, Plan plan) {
    int count = merge(seed, iteration);
    for (int index = 0; index < count; index++) {
      offer(heads[index], routes.value(heads[index], values));
    }
    keepBest(plan);
  }

  /** Merges until no merge applies, and returns the number of routes that are left. */
  private int merge(long seed, long iteration) {
    sampler.reseed(seed, iteration);
    routes.reset();
    if (accumulated.isPresent()) {
      accumulated.get().mergeAll(list.alpha(iteration));
    } else {
      selector.mergeAll(list.merges(), routes);
    }
    if (joiner.isPresent()) {
      joiner.get().join(routes, selector);
    }
    best.clear();
    return routes.listHeads(heads);
  }

  private void offer(int head, double value) {
    if (value > 0 && routes.fits(head)) {
      best.add(head, value);
    }
  }

  private void keepBest(Plan plan) {
    best.sort();
    plan.clear();
    int kept = Math.min(best.size(), list.network().vehicles());
    for (int rank = 0; rank < kept; rank++) {
      routes.write(best.item(rank), plan);
    }
  }
}
