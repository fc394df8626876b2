package org.topbench.solver.search;

import java.util.Optional;
import org.topbench.solver.moves.MoveSettings;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.run.Run;

/** One thread's means of making a member: a start, and then an annealing of each tier of prizes. */
final class SearchThread {
  // The least chance that an annealing settles a higher tier anew, which undoes the lower.
  private static final double HIGHER_TIER = 0.4;
  // Chance that a lower tier starts with another customer of the higher ones forced in.
  private static final double TIER_EXCHANGE = 0.4;

  private final Run run;
  private final Workspace space;
  private final Population population;
  private final StartingPlans starts;
  private final Annealer annealer;
  private final RewardScale scale;

  private final Plan empty;
  private final double fresh;
  private final double reheated;
  private final double cold;
  // Of the start that is laid out: its temperature, and the highest tier that is to be settled.
  private double hot;
  private int top;

  SearchThread(SearchState state, Population population) {
    this.population = population;
    run = state.run();
    scale = state.scale();
    space = state.workspace(MoveSettings.ordinary(run.network()));

    starts = new StartingPlans(space);
    annealer = new Annealer(state, space, population);
    empty = new Plan(run.network());
    fresh = run.settings().real(LnsParameters.START_TEMPERATURE);
    reheated = run.settings().real(LnsParameters.REHEAT_TEMPERATURE);
    cold = run.settings().real(LnsParameters.END_TEMPERATURE);
  }

  void reseed(long stream) {
    space.random().reseed(~run.seed(), stream);
  }

  /** Returns a first plan by insertion alone, which holds until the next annealing. */
  Plan filled(long stream) {
    reseed(stream);
    resume(empty);
    annealTiers(0, 0);
    return annealer.best();
  }

  /** Starts from a good plan. */
  void resume(Plan plan) {
    space.routes().load(plan);
    hot = reheated;
    top = scale.count() - 1;
  }

  /** Starts a first member from a plan, or else from routes toward random customers. */
  void found(Optional<Plan> plan, double heat) {
    space.routes().load(plan.orElse(empty));
    if (plan.isEmpty()) {
      starts.scatter();
    }
    hot = heat * fresh;
    drawTier();
  }

  /** Starts a child from members of the population. */
  void breed(double heat) {
    starts.recombine(population);
    hot = heat * reheated;
    drawTier();
  }

  /** The tiers above the one that is drawn stay much as they are. */
  private void drawTier() {
    top = scale.count() - 1;
    while (top > 0 && !space.chance(Math.max(HIGHER_TIER, scale.share(top)))) {
      top--;
    }
  }

  /** Anneals the start into {@code child}, and returns the iterations that it made. */
  long anneal(long quota, double deadline, Individual child) {
    long done = annealTiers(quota, deadline);
    child.become(annealer.best(), space.valuation());
    return done;
  }

  private long annealTiers(long quota, double deadline) {
    long done = 0;
    for (int level = top; level >= 0; level--) {
      if (level < top) {
        space.routes().load(annealer.best());
      }
      if (level < scale.count() - 1 && space.chance(TIER_EXCHANGE)) {
        // The prices must not be those that this thread last used.
        scale.tier(level).begin(space);
        starts.exchangeAbove(scale.tier(level).ceiling());
      }
      double share = scale.share(level);
      double now = run.clock().seconds();
      long part = level == 0 ? quota - done : (long) (share * (double) (quota - done));
      done += annealer.anneal(scale.tier(level), hot, cold, part, now + share * (deadline - now));
      annealer.finish();
    }
    return done;
  }
}
