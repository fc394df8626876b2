package org.topbench.solver.savings;

import java.util.Optional;
import org.topbench.solver.routes.MergedRoutes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.sampling.GeometricSampler;

/**
 * The biased-randomised savings construction. It allocates nothing, and its plan depends only on
 * the list's current ranking, the seed and the iteration. Each thread needs its own. Unlike
 * vehicles get their routes type by type, each from the customers that are left.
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
  private final Network network;
  private final Optional<Completion> completion;
  private final VisitValues baseRewards;
  private final int[] firstOfType;

  private final ScoreOrder byMandatory;
  private long merges;

  public Construction(SavingsList list, double beta) {
    this.list = list;
    network = list.network();
    sampler = new GeometricSampler(beta, 0);
    int capacity = Math.max(list.size(), network.dense() ? 0 : RouteJoiner.MAX_MERGES);
    selector =
        list.selection() == Selection.LIST
            ? new ListSelector(sampler, capacity)
            : new FeasibleSelector(sampler, capacity);
    routes = MergedRoutes.of(network);
    accumulated =
        list.accumulates()
            ? Optional.of(new AccumulatedSelector(list, sampler, routes))
            : Optional.empty();
    joiner = network.dense() ? Optional.empty() : Optional.of(new RouteJoiner(network));
    heads = new int[network.customers()];
    best = new ScoreOrder(network.customers());
    completion = Completion.of(network);
    baseRewards = (customer, position, routeSize, arrival) -> network.reward(customer);
    firstOfType = new int[network.types()];
    for (int vehicle = network.vehicles() - 1; vehicle >= 0; vehicle--) {
      firstOfType[network.type(vehicle)] = vehicle;
    }
    byMandatory = new ScoreOrder(completion.isPresent() ? network.customers() : 0);
  }

  /** Lets the merges of later plans use only this share of a route's time. */
  public void limitTo(double share) {
    routes.limitTo(share);
  }

  /** Returns the merges that all its plans have applied together. */
  public long mergesApplied() {
    return merges;
  }

  /** Fills {@code plan} with the routes of most base reward, and returns their merit. */
  public double build(long seed, long iteration, Plan plan) {
    double reward = construct(seed, iteration, baseRewards, plan);
    return completion.isEmpty() ? reward : network.rules().merit(plan, network.rules().worth(plan));
  }

  /** Fills {@code plan} with the routes that are worth most under {@code values}. */
  public void build(long seed, long iteration, VisitValues values, Plan plan) {
    construct(seed, iteration, values, plan);
  }

  /** Returns the base reward of the merged routes that are kept. */
  private double construct(long seed, long iteration, VisitValues values, Plan plan) {
    sampler.reseed(seed, iteration);
    plan.clear();
    double reward = 0;
    // The type that chooses first changes with the iteration.
    for (int turn = 0; turn < firstOfType.length && heads.length > 0; turn++) {
      int first = firstOfType[Math.floorMod(iteration + turn, firstOfType.length)];
      int count = merge(first, iteration, plan);
      reward += keep(rank(count, values), first, plan);
    }
    if (completion.isPresent()) {
      completion.get().complete(plan, seed, iteration);
    }
    return reward;
  }

  /** Merges the customers that a plan lacks until no merge applies, and returns the routes left. */
  private int merge(int vehicle, long iteration, Plan plan) {
    routes.reset(vehicle);
    int singles = heads.length;
    for (int route = 0; route < plan.routes(); route++) {
      for (int position = 0; position < plan.size(route); position++) {
        routes.withdraw(plan.stop(route, position));
        singles--;
      }
    }
    if (accumulated.isPresent()) {
      accumulated.get().mergeAll(list.alpha(iteration));
    } else {
      selector.mergeAll(list.merges(), routes);
    }
    if (joiner.isPresent()) {
      joiner.get().join(routes, selector);
    }
    int left = routes.listHeads(heads);
    merges += singles - left;
    return left;
  }

  /** Ranks the routes by their mandatory customers, and then by their value. */
  private ScoreOrder rank(int count, VisitValues values) {
    best.clear();
    boolean base = values.equals(baseRewards);
    for (int index = 0; index < count; index++) {
      int head = heads[index];
      if (routes.fits(head)) {
        double value = base ? routes.reward(head) : routes.value(head, values);
        if (value > 0 || (completion.isPresent() && routes.mandatory(head) > 0)) {
          best.add(head, value);
        }
      }
    }
    best.sort();
    if (completion.isEmpty()) {
      return best;
    }
    byMandatory.clear();
    for (int rank = 0; rank < best.size(); rank++) {
      byMandatory.add(best.item(rank), routes.mandatory(best.item(rank)));
    }
    byMandatory.sort();
    return byMandatory;
  }

  /** Gives the best routes to the vehicles of a type, and returns their base reward. */
  private double keep(ScoreOrder ranked, int first, Plan plan) {
    double reward = 0;
    for (int vehicle = first, rank = 0;
        vehicle < network.vehicles() && rank < ranked.size();
        vehicle++) {
      if (network.type(vehicle) == network.type(first)) {
        reward += routes.reward(ranked.item(rank));
        routes.write(ranked.item(rank++), plan, vehicle);
      }
    }
    return reward;
  }
}
