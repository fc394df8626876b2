package org.topbench.solver.learnheuristic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.topbench.solver.learning.LearningParameters;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.RouteRules;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.run.Run;
import org.topbench.solver.savings.Construction;
import org.topbench.solver.savings.GreedyStart;
import org.topbench.solver.savings.Polisher;
import org.topbench.solver.savings.SavingsParameters;

/** The savings construction, with a learner's estimates in the place of the base rewards. */
final class SteeredSavings {
  /** The fewest stops of a route that has a first, a middle and a last. */
  private static final int LEAST_SIZE = 3;

  /** Most customers never end a kept route, and counting their end effects in full bends tours. */
  private static final double END_WEIGHT = 0.25;

  private final Run run;
  private final GreedyStart start;
  private final VisitValues estimates;
  private final boolean steered;
  private final Optional<VisitValues> steering;
  private final List<Construction> constructions = new ArrayList<>();
  private final List<Polisher> polishers = new ArrayList<>();
  private final List<RouteDirection> directions = new ArrayList<>();
  private final List<Trimmer> trimmers = new ArrayList<>();
  private final double[] within;
  private final double[] asTail;
  private final double[] asHead;
  private final RoundSettings aims;
  private Optional<Outlook> outlook = Optional.empty();

  SteeredSavings(Run run, GreedyStart start, VisitValues estimates) {
    this.run = run;
    this.start = start;
    this.estimates = estimates;
    steered = LearningParameters.steer(run.settings());
    steering = Optional.of(estimates).filter(any -> steered);
    for (int worker = 0; worker < run.workers().count(); worker++) {
      constructions.add(
          new Construction(start.list(), run.settings().real(SavingsParameters.BETA)));
      trimmers.add(new Trimmer(run.network()));
      directions.add(new RouteDirection(run.network(), estimates));
      if (run.settings().flag(SavingsParameters.POLISH)) {
        polishers.add(new Polisher(run.network()));
      }
    }
    asTail = new double[run.network().customers()];
    asHead = new double[asTail.length];
    within = new double[asTail.length];
    aims =
        new RoundSettings(
            start.alpha(),
            run.settings().text(SavingsParameters.ALPHA).equals(SavingsParameters.AUTO));
  }

  /**
   * Ranks the merges by the current estimates. After a merge its tail is no longer last and its
   * head no longer first, so each counts as a stop in mid-route, less part of what it gives up.
   */
  void rerank(Optional<Outlook> random, Plan best) {
    outlook = random;
    if (!steered) {
      return;
    }
    if (outlook.isPresent() && best.routes() > 0) {
      aims.expect(outlook.get().prudentShare(best, 0));
    }
    RouteRules rules = run.network().rules();
    Plan typical = start.plan();
    int size = Math.max(LEAST_SIZE, typical.routes() > 0 ? typical.size(0) : 0);

    for (int customer = 0; customer < asTail.length; customer++) {
      double arrival =
          Math.min(
              rules.horizon(),
              (rules.earliestArrival(customer) + rules.latestArrival(customer)) / 2);
      double middle = estimates.of(customer, size / 2, size, arrival);
      double first = estimates.of(customer, 0, size, arrival);
      double second = estimates.of(customer, 1, size, arrival);
      double last = estimates.of(customer, size / 2, size / 2 + 1, arrival);
      within[customer] = middle;
      asTail[customer] = middle - END_WEIGHT * (last - middle);
      asHead[customer] = middle - END_WEIGHT * (first - second);
    }
    start.list().revalue(within, asTail, asHead);
  }

  private boolean isAiming() {
    return steered && outlook.isPresent();
  }

  /** Readies the iterations from this one on, and returns how many may be built together. */
  long prepare(long iteration) {
    if (!isAiming()) {
      return Long.MAX_VALUE;
    }
    double ranked = aims.alpha();
    aims.reach(iteration);
    if (aims.alpha() != ranked) {
      start.list().rank(aims.alpha());
    }
    return RoundSettings.leftInRound(iteration);
  }

  /** Notes that this iteration made the best plan so far. */
  void succeeded(long iteration) {
    if (isAiming()) {
      aims.succeeded(iteration);
    }
  }

  /** Fills the plan and returns its estimated value. */
  double build(int worker, long iteration, Plan plan, BooleanSupplier expired) {
    if (isAiming()) {
      constructions.get(worker).limitTo(aims.share(iteration));
    }
    constructions.get(worker).build(run.seed(), iteration, steering, plan);
    if (!polishers.isEmpty()) {
      polishers.get(worker).polish(plan, expired);
    }
    RouteRules rules = run.network().rules();
    if (outlook.isPresent()) {
      if (steered) {
        directions.get(worker).choose(plan);
        trimmers.get(worker).trim(plan, outlook.get(), -1);
      }
      return rules.merit(plan, outlook.get().worth(plan));
    }
    return rules.merit(
        plan, steered ? directions.get(worker).choose(plan) : rules.worth(plan, estimates));
  }
}
