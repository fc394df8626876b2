package org.topbench.solver.search;

import org.topbench.solver.budget.Budget;
import org.topbench.solver.moves.Insertion;
import org.topbench.solver.moves.LocalSearch;
import org.topbench.solver.moves.Removal;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.run.Clock;
import org.topbench.solver.search.SearchConstants.Annealing;

/** Ruin and recreate under simulated annealing. Each thread has its own; it allocates nothing. */
public final class Annealer {
  private static final double NEGLIGIBLE = 1e-9;

  private final Workspace space;
  private final LinkedRoutes routes;

  private final Clock clock;
  private final RunningValue score;
  private final Removal removal;
  private final Ruin ruin;
  private final Recreate recreate;
  private final LocalSearch localSearch;
  private final Reordering reordering;
  private final Plan best;
  private double bestValue;
  private double bestLength;
  private double unit;
  private double ceiling;

  private int pauseLeft;

  public Annealer(Workspace space, Population donors, int longestString, Clock clock) {
    this.space = space;

    this.clock = clock;
    routes = space.routes();
    score = new RunningValue(space);
    Insertion insertion = new Insertion(space);
    removal = new Removal(space, longestString);
    localSearch = new LocalSearch(space);
    ruin =
        new Ruin(
            space, donors, removal, new ForcedInsertion(space, insertion, removal, localSearch));
    recreate = new Recreate(space, insertion);
    reordering = new Reordering(space);
    best = new Plan(space.network());
  }

  /** Returns the best feasible plan of the last annealing. */
  public Plan best() {
    return best;
  }

  /**
   * Anneals the workspace's routes for at most {@code quota} iterations, and returns how many. The
   * routes may be too long until {@link #finish}.
   */
  public long anneal(
      Pricing pricing, Cooling cooling, long quota, Budget deadline, long earlierIterations) {
    best.clear();
    bestValue = 0;
    bestLength = 0;
    pauseLeft = 0;
    pricing.begin();
    unit = pricing.unit();
    ceiling = pricing.ceiling();
    ruin.begin();
    if (Double.isFinite(
        ceiling)) { // No penalty would drive out a higher tier's customer that does not fit.
      finish();
    } else {
      restart();
    }
    if (space.valuation().underRisk()) {
      ease();
    }
    double called = clock.seconds();
    fill();
    pricing.filled();
    double begin = clock.seconds();
    double seconds =
        Math.min(
            cooling.seconds() - (space.settings().smooth ? begin - called : 0),
            deadline.seconds() - begin);
    long done = 0;
    for (int epoch = 1; done < quota && seconds > 0 && !clock.expired(deadline); epoch++) {
      double progress = Math.max((double) done / quota, (clock.seconds() - begin) / seconds);
      if (progress >= 1) {
        break;
      }
      int steps = (int) Math.min(Annealing.EPOCH, quota - done);
      unit = pricing.unit();
      holdAt(unit * cooling.temperature(progress), steps, pricing, progress);
      done += steps;
      if (epoch % Annealing.EPOCHS_PER_RESTART == 0) {
        restart();
      }
      clock.offer(earlierIterations + done, best, space.valuation().net(bestValue));
    }
    return done;
  }

  /** Makes the routes fit, so that they count for {@link #best}. */
  public void finish() {
    for (int r = 0; r < routes.count(); r++) {
      removal.repair(r);
    }
    restart();
  }

  /**
   * Shortens the routes that are too likely to be late, since no small move could tell them apart.
   */
  private void ease() {
    for (int r = 0; r < routes.count(); r++) {
      removal.trim(routes.start(r));
    }
    restart();
  }

  /** Offers every unvisited customer a place. */
  private void fill() {
    offerAll();
    recreate.apply(ceiling);
    localSearch.shorten();
    restart();
  }

  /** Uses up the time that a large plan's best has left, since smooth prices seldom end at tmax. */
  public void topUp() {
    routes.load(best);
    for (double share = 1; share > Annealing.LEAST_TOPPING_SHARE; share /= 2) {
      offerAll();
      recreate.topUp(share * space.prices().tariff().time().margin());
    }
    restart();
  }

  private void offerAll() {
    space.candidates().clear();
    for (int customer = 0; customer < space.network().customers(); customer++) {
      space.candidates().addUnless(customer, routes.visitCount(customer));
    }
  }

  private void restart() {
    score.restart();
    keepIfBest();
  }

  /** Iterates at one temperature, and then adapts the prices. */
  private void holdAt(double temperature, int steps, Pricing pricing, double progress) {
    long late = 0;
    long overloaded = 0;
    for (int step = 0; step < steps; step++) {
      iterate(temperature * StrictMath.log(1 - space.random().nextDouble()));
      late += score.late();
      overloaded += score.overloaded();
    }
    pauseLeft -= steps;
    double all = (double) steps * routes.count();
    pricing.adapt(progress, steps, (double) late / all, (double) overloaded / all);
  }

  /** Makes one move, and keeps it if it gains more than {@code threshold}, which is negative. */
  private void iterate(double threshold) {
    boolean byPlace = space.valuation().objective().byPlace();
    boolean reordered = byPlace && space.chance(Annealing.REORDERING);
    if (reordered) {
      reordering.apply();
    } else {
      ruin.apply();
      recreate.apply(ceiling);
    }
    double gain = score.gain();
    // Local search knows only length, so it would undo a detour that pays by its place.
    boolean settled = reordered || (byPlace && gain > threshold && space.chance(0.5));
    boolean unchanged = Math.abs(gain) < NEGLIGIBLE * unit;
    if (!settled && !unchanged && gain > threshold - Annealing.POLISH_MARGIN * unit) {
      localSearch.improve();
      gain = score.gain();
    }
    if (!unchanged && pauseLeft <= 0) {
      keepIfBest();
    }
    if (gain > threshold && (gain <= ceiling || score.feasible())) {
      score.accept();
    } else {
      score.reject();
    }
  }

  private void keepIfBest() {
    double margin = NEGLIGIBLE * unit;
    if (!score.feasible() || score.value() < bestValue - margin) {
      return;
    }
    double length = 0;
    for (int r = 0; r < routes.count(); r++) {
      length += routes.isEmpty(r) ? 0 : routes.length(r);
    }
    boolean better = score.value() > bestValue + margin || length < bestLength * (1 - NEGLIGIBLE);
    if (better && routes.trials().surelyFit()) {
      bestValue = score.value();
      bestLength = length;
      routes.writeTo(best);
      pauseLeft = space.settings().keepingPause;
    }
  }
}
