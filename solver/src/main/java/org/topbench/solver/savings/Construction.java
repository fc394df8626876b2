package org.topbench.solver.savings;

import java.util.Optional;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.routes.MergedRoutes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.sampling.GeometricSampler;

/**
 * The biased-randomised savings construction of the paper's section 4, which is {@link #build}. It
 * allocates nothing, and its plan depends only on the list's current ranking, the seed and the
 * iteration. Each thread needs its own. Unlike vehicles get their routes type by type, each from
 * the customers that are left.
 */
public final class Construction {
  /** The beta that always takes the first applicable merge. */
  public static final double GREEDY = 1;

  private final SavingsList list;
  private final Positions positions;
  private final Selector selector;
  private final MergedRoutes routes;
  private final Optional<AccumulatedSelector> accumulated;
  private final Optional<RouteJoiner> joiner;
  private final RouteChoice choice;
  private final Network network;
  private final Optional<Completion> completion;

  private final int[] firstOfType;

  private long merges;

  /** Draws positions as the paper does. */
  public Construction(SavingsList list, double beta) {
    this(list, new Positions.Geometric(new GeometricSampler(beta, 0)));
  }

  /** Draws them as the settings say. */
  public Construction(SavingsList list, Settings settings) {
    this(list, Positions.of(settings, longest(list)));
  }

  private Construction(SavingsList list, Positions positions) {
    this.list = list;
    this.positions = positions;
    network = list.network();
    routes = MergedRoutes.of(network);
    LiveMerges live = new LiveMerges(routes, longest(list));
    selector =
        list.selection() == Selection.LIST
            ? new ListSelector(positions, live, routes, longest(list))
            : new FeasibleSelector(positions, live);
    accumulated =
        list.accumulates()
            ? Optional.of(new AccumulatedSelector(list, positions, routes))
            : Optional.empty();
    joiner = network.dense() ? Optional.empty() : Optional.of(new RouteJoiner(network));
    choice = new RouteChoice(list, routes);
    completion = Completion.of(network);

    firstOfType = new int[network.types()];
    for (int vehicle = network.vehicles() - 1; vehicle >= 0; vehicle--) {
      firstOfType[network.type(vehicle)] = vehicle;
    }
  }

  private static int longest(SavingsList list) {
    return Math.max(list.size(), list.network().dense() ? 0 : RouteJoiner.MAX_MERGES);
  }

  /** Lets the merges of later plans use only this share of a route's time. */
  public void limitTo(double share) {
    routes.limitTo(share);
  }

  /** Returns the merges that all its plans have applied together. */
  public long mergesApplied() {
    return merges;
  }

  /** Writes an iteration's plan. */
  public void build(long seed, long iteration, Plan plan) {
    positions.begin(seed, iteration);
    plan.clear();

    // The type of vehicle that chooses first changes with the iteration.
    for (int turn = 0; turn < firstOfType.length && network.customers() > 0; turn++) {
      int vehicle = firstOfType[Math.floorMod(iteration + turn, firstOfType.length)];
      // The dummy solution: each customer has a route of its own.
      int singles = routes.reset(vehicle, plan);
      // Merges are drawn from the sorted savings list by Geometric(beta), and applied if they fit.
      if (accumulated.isPresent()) {
        accumulated.get().mergeAll(iteration);
      } else {
        selector.mergeAll(list.merges(iteration));
      }
      if (joiner.isPresent()) {
        joiner.get().join(routes, selector);
      }
      // The m richest routes are the plan.
      merges += singles - choice.keepBest(vehicle, plan);
    }
    if (completion.isPresent()) {
      completion.get().complete(plan, seed, iteration);
    }
  }
}
