package org.topbench.solver.search;

import org.topbench.solver.budget.Budget;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.run.Run;
import org.topbench.solver.savings.Construction;
import org.topbench.solver.search.SearchConstants.Breeding;

/** One thread's means of making a member: a start, and then an annealing. */
final class SearchThread {

  private final long seed;
  private final Workspace space;
  private final Population population;
  private final Construction construction;
  private final StartingPlans startingPlans;
  private final Annealer annealer;

  SearchThread(
      Run run,
      Neighbours neighbours,
      Valuation valuation,
      Population population,
      RewardScale scale,
      Construction construction) {
    this.population = population;
    this.construction = construction;
    seed = run.seed();
    double lengthPrice = run.settings().real(LnsParameters.LENGTH_PRICE);
    int longestString = (int) run.settings().integer(LnsParameters.STRING_LENGTH);
    space = Workspace.of(run.network(), neighbours, valuation, lengthPrice);
    startingPlans = new StartingPlans(space);
    annealer = new Annealer(space, population, scale, longestString, run.clock());
  }

  void buildSavingsPlan(long stream, Plan plan) {
    construction.build(seed, stream, plan);
  }

  /** Switches to an annealing's own random stream, and returns the routes to lay its start in. */
  LinkedRoutes begin(long stream) {
    space.random().reseed(~seed, stream);
    return space.routes();
  }

  /** Starts from a new plan, using {@code buffer} to build it. */
  void startAfresh(long stream, Plan buffer) {
    buffer.clear();
    boolean scattered = space.chance(Breeding.SCATTERED);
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

  /** Anneals the start into {@code child}, and returns the iterations that it made. */
  long anneal(Cooling cooling, long quota, Budget until, long earlierIterations, Individual child) {
    long done = annealer.anneal(cooling, quota, until, earlierIterations);
    child.plan().copyFrom(annealer.best());
    child.assess(space.valuation());
    return done;
  }
}
