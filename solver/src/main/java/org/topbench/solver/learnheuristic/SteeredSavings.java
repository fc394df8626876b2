package org.topbench.solver.learnheuristic;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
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
  private final Run run;
  private final GreedyStart start;
  private final VisitValues estimates;
  private final boolean steered;
  private final List<Builder> builders;
  private final RoundSettings rounds;
  private Optional<Outlook> outlook = Optional.empty();

  /** What one thread builds with. */
  private record Builder(Construction construction, Optional<Polisher> polisher, Trimmer trimmer) {}

  SteeredSavings(Run run, GreedyStart start, VisitValues estimates) {
    this.run = run;
    this.start = start;
    this.estimates = estimates;
    steered = LearningParameters.steer(run.settings());
    builders =
        Stream.generate(
                () ->
                    new Builder(
                        new Construction(start.list(), run.settings()),
                        Polisher.of(run.network(), run.settings()),
                        new Trimmer(run.network())))
            .limit(run.workers().count())
            .toList();
    rounds =
        new RoundSettings(
            start.alpha(),
            !start.list().cycles()
                && run.settings().text(SavingsParameters.ALPHA).equals(SavingsParameters.AUTO));
  }

  /**
   * Ranks the merges by the current estimates if they steer, and trims plans for an outlook from
   * now on, the best one too.
   */
  void rerank(Optional<Outlook> random, Plan best) {
    outlook = random;
    if (outlook.isPresent()) {
      builders.get(0).trimmer.trim(best, outlook.get());
    }
    if (steered) {
      if (outlook.isPresent() && best.routes() > 0) {
        rounds.expect(outlook.get().prudentShare(best, 0));
      }
      start.list().valuation().use(estimates, start.plan());
      start.list().rank(rounds.alpha());
    }
  }

  /** Readies the iterations from this one on, and returns how many may be built together. */
  long prepare(long iteration) {
    if (outlook.isEmpty() || !steered) {
      return Long.MAX_VALUE;
    }
    double ranked = rounds.alpha();
    rounds.reach(iteration);
    if (rounds.alpha() != ranked) {
      start.list().rank(rounds.alpha());
    }
    return RoundSettings.leftInRound(iteration);
  }

  /** Notes that this iteration made the best plan so far. */
  void succeeded(long iteration) {
    if (outlook.isPresent()) {
      rounds.succeeded(iteration);
    }
  }

  void build(int worker, long iteration, Plan plan, BooleanSupplier expired) {
    Builder own = builders.get(worker);
    own.construction.limitTo(outlook.isPresent() && steered ? rounds.share(iteration) : 1);
    own.construction.build(run.seed(), iteration, plan);
    if (own.polisher.isPresent()) {
      own.polisher.get().polish(plan, expired);
    }
    for (int route = 0; steered && route < plan.routes(); route++) {
      turnIfBetter(plan, route);
    }
    if (outlook.isPresent()) {
      own.trimmer.trim(plan, outlook.get());
    }
  }

  private void turnIfBetter(Plan plan, int route) {
    RouteRules rules = run.network().rules();
    double forwards = rules.worth(plan, route, estimates);
    plan.reverse(route);
    if (rules.worth(plan, route, estimates) <= forwards || !rules.allows(plan, route)) {
      plan.reverse(route);
    }
  }
}
