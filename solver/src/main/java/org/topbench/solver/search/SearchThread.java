package org.topbench.solver.search;

import java.util.Optional;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.moves.MoveSettings;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.run.Run;
import org.topbench.solver.savings.Construction;
import org.topbench.solver.savings.SavingsList;
import org.topbench.solver.search.SearchConstants.Breeding;

/** One thread's means of making a member: a start, and then an annealing. */
final class SearchThread {

  private final long seed;
  private final Workspace space;
  private final Population population;
  private final Optional<Construction> construction;
  private final StartingPlans startingPlans;
  private final Annealer annealer;
  private final RewardScale scale;
  private final TierPricing pricing;

  SearchThread(
      Run run,
      Neighbours neighbours,
      Valuation valuation,
      Population population,
      RewardScale scale,
      Optional<SavingsList> savings) {
    this.population = population;
    construction =
        savings.isPresent()
            ? Optional.of(new Construction(savings.get(), Breeding.SAVINGS_BETA))
            : Optional.empty();
    seed = run.seed();
    this.scale = scale;
    double lengthPrice = run.settings().real(LnsParameters.LENGTH_PRICE);
    int longestString = (int) run.settings().integer(LnsParameters.STRING_LENGTH);
    space =
        Workspace.of(
            run.network(),
            neighbours,
            valuation,
            lengthPrice,
            MoveSettings.ordinary(run.network()));
    pricing = new TierPricing(space, scale);
    startingPlans = new StartingPlans(space);
    annealer = new Annealer(space, population, longestString, run.clock());
  }

  /** Writes a savings plan, where there is a savings list. */
  void buildSavingsPlan(long stream, Plan plan) {
    if (construction.isPresent()) {
      construction.get().build(seed, stream, plan);
    }
  }

  /** Switches to an annealing's own random stream, and returns the routes to lay its start in. */
  LinkedRoutes begin(long stream) {
    space.random().reseed(~seed, stream);
    return space.routes();
  }

  /** Starts from a new plan, using {@code buffer} to build it. */
  void startAfresh(long stream, Plan buffer) {
    buffer.clear();
    boolean scattered = space.chance(Breeding.SCATTERED) || construction.isEmpty();
    if (!scattered) {
      buildSavingsPlan(stream, buffer);
    }
    space.routes().load(buffer);
    if (scattered) {
      startingPlans.scatter();
    }
  }

  /** Starts from members of the population. */
  void startFromParents() {
    startingPlans.recombine(population);
  }

  /** Draws the highest tier that an annealing settles. The tiers above it stay much as they are. */
  int drawTier() {
    int level = scale.count() - 1;
    while (level > 0
        && !space.chance(
            Math.max(
                Breeding.HIGHER_TIER,
                (double) scale.tier(level).weight() / scale.weightUpTo(level)))) {
      level--;
    }
    return level;
  }

  /**
   * Anneals the start into {@code child}, for each tier from {@code top} down, and returns the
   * iterations that it made.
   */
  long anneal(
      int top,
      Cooling cooling,
      long quota,
      Budget until,
      long earlierIterations,
      Individual child) {
    long done = 0;
    for (int level = top; level >= 0; level--) {
      double share = (double) scale.tier(level).weight() / scale.weightUpTo(top);
      if (level < top) {
        space.routes().load(annealer.best());
      }
      if (level < scale.count() - 1 && space.chance(Breeding.TIER_EXCHANGE)) {
        // The prices must not be those that this thread last used.
        pricing.at(level).begin();
        startingPlans.exchangeAbove(scale.tier(level).ceiling());
      }
      long part = level == 0 ? quota - done : (long) (share * (double) quota);
      done +=
          annealer.anneal(
              pricing.at(level), cooling.during(share), part, until, earlierIterations + done);
      annealer.finish();
    }
    child.plan().copyFrom(annealer.best());
    child.assess(space.valuation());
    return done;
  }
}
