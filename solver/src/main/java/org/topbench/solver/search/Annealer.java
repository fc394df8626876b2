package org.topbench.solver.search;

import org.topbench.solver.moves.Insertion;
import org.topbench.solver.moves.LocalSearch;
import org.topbench.solver.moves.Removal;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.run.Clock;

/** Ruin and recreate under simulated annealing. Each thread has its own; it allocates nothing. */
public final class Annealer {
  // Iterations at one temperature and penalty. Fewer adapt sooner, but on a noisier share.
  private static final int EPOCH = 50;
  // Epochs between exact sums. Fewer cost time; more let rounding add up.
  private static final int EPOCHS_PER_RESTART = 256;
  // Mean rewards by which a move may miss and still get local search: time against finds.
  private static final double POLISH_MARGIN = 1.8;
  // Share of iterations that only reorder, where place matters: order against choice.
  private static final double REORDERING = 0.3;
  // A repair drops customers together that pay up to this many times what the worst does.
  private static final double HASTE = 1.1;
  private static final double NEGLIGIBLE = 1e-9;

  private final Workspace space;
  private final LinkedRoutes routes;

  private final Clock clock;
  private final Stages stages;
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

  public Annealer(SearchState state, Workspace space, Population donors) {
    this.space = space;

    clock = state.run().clock();
    stages = state.stages();
    routes = space.routes();
    score = new RunningValue(space);
    Insertion insertion = new Insertion(space);
    removal = new Removal(space, (int) state.run().settings().integer(LnsParameters.STRING_LENGTH));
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
   * Anneals the workspace's routes from one temperature to another, for at most {@code quota}
   * iterations and until a time on the clock, and returns how many it made. The routes may be too
   * long until {@link #finish}.
   */
  public long anneal(Pricing pricing, double hot, double cold, long quota, double deadline) {
    best.clear();
    bestValue = 0;
    bestLength = 0;
    pauseLeft = 0;
    pricing.begin(space);
    unit = pricing.unit();
    ceiling = pricing.ceiling();
    ruin.begin();
    for (int r = 0; r < routes.count() && Double.isFinite(ceiling); r++) {
      // No penalty would drive out a higher tier's customer that does not fit.
      removal.repair(r, HASTE);
    }
    restart();
    for (int r = 0; r < routes.count() && space.valuation().underRisk(); r++) {
      // No small move could tell apart the routes that are all but sure to be late.
      removal.trim(routes.start(r));
    }
    fill();
    pricing.filled();
    double begin = clock.seconds();
    double fall = StrictMath.log(Math.max(1, hot / cold));
    long done = 0;
    for (int epoch = 1; done < quota && begin < deadline && !stages.expired(); epoch++) {
      double progress =
          Math.max((double) done / quota, (clock.seconds() - begin) / (deadline - begin));
      if (progress >= 1) {
        break;
      }
      int steps = (int) Math.min(EPOCH, quota - done);
      unit = pricing.unit();
      // StrictMath gives the same routes on every machine. Its pow allocates on Java 17.
      holdAt(unit * cold * StrictMath.exp((1 - progress) * fall), steps, pricing, progress);
      done += steps;
      if (epoch % EPOCHS_PER_RESTART == 0) {
        restart();
      }
      clock.offer(stages.iterations() + done, best, space.valuation().net(bestValue));
    }
    return done;
  }

  /** Makes the routes fit, so that they count for {@link #best}. */
  public void finish() {
    for (int r = 0; r < routes.count(); r++) {
      removal.repair(r, HASTE);
    }
    restart();
  }

  /** Offers every unvisited customer a place. */
  private void fill() {
    if (space.valuation().underRisk()) {
      restart();
    }
    space.candidates().clear();
    for (int customer = 0; customer < space.network().customers(); customer++) {
      space.candidates().addUnless(customer, routes.visitCount(customer));
    }
    recreate.apply(ceiling);
    localSearch.shorten();
    restart();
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
    pricing.adapt(space.prices(), progress, steps, (double) late / all, (double) overloaded / all);
  }

  /** Makes one move, and keeps it if it gains more than {@code threshold}, which is negative. */
  private void iterate(double threshold) {
    boolean byPlace = space.valuation().byPlace();
    boolean reordered = byPlace && space.chance(REORDERING);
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
    if (!settled && !unchanged && gain > threshold - POLISH_MARGIN * unit) {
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
