package org.topbench.solver.learnheuristic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.run.RiskParameters;
import org.topbench.solver.run.Run;
import org.topbench.solver.simulation.Simulator;
import org.topbench.solver.times.TimeModel;

/** Chooses among a search's best plans by simulating them under the believed times. */
final class Finalists {
  /** The share of a time budget that is kept for this. */
  static final double TIME_SHARE = 0.04;

  static final int MOST = 4;

  /** Sets these draws apart from the observed ones, and from those that value the result. */
  private static final long SALT = 0x7f4a7c159e3779b9L;

  private static final double TRIPS_PER_SECOND = 2e7;
  private static final double TRIPS_PER_ITERATION = 10;
  private static final int MOST_DRAWS = 50_000;
  private static final int FEWEST_DRAWS = 200;

  /** The standard errors by which simulation has to overrule the approximation. */
  private static final double EVIDENCE = 2;

  private final Run run;
  private final Network network;
  private final Outlook outlook;
  private final Simulator simulator;
  private final Trimmer trimmer;
  private Plan driven;

  Finalists(Run run, TimeModel belief, VisitValues values, Outlook outlook) {
    this.run = run;
    this.outlook = outlook;
    network = run.network();
    trimmer = new Trimmer(network);
    driven = new Plan(network);
    simulator =
        new Simulator(
            network.instance(),
            network.vehicles(),
            belief,
            run.times().lateness(),
            (route, position, size, node, arrival) ->
                values.of(driven.stop(route, position), position, size, arrival));
  }

  /** Returns a copy of the best of some plans, cut short wherever it is not reliable enough. */
  Plan choose(List<Plan> candidates, Budget budget) {
    Map<Double, Plan> byMerit = new TreeMap<>(Comparator.reverseOrder());
    for (Plan candidate : candidates) {
      Plan copy = new Plan(network);
      copy.copyFrom(candidate);
      trimmer.trim(copy, outlook, -1);
      byMerit.putIfAbsent(network.rules().merit(copy, outlook.worth(copy)), copy);
    }
    Plan best = byMerit.values().iterator().next();
    network.load(best, simulator);
    double trips =
        Math.min(
            TIME_SHARE * budget.seconds() * TRIPS_PER_SECOND,
            TRIPS_PER_ITERATION * (double) budget.iterations());
    int draws = (int) Math.min(MOST_DRAWS, trips / MOST / Math.max(1, simulator.trips()));
    if (draws < FEWEST_DRAWS) {
      return best;
    }
    double[] toBeat = reliableRewards(best, draws);
    for (Plan rival : byMerit.values().stream().skip(1).limit(MOST - 1).toList()) {
      if (network.rules().missing(rival) == 0 && !run.clock().expired(budget)) {
        double[] rewards = reliableRewards(rival, draws);
        if (clearlyBeats(rewards, toBeat)) {
          best = rival;
          toBeat = rewards;
        }
      }
    }
    return best;
  }

  /**
   * Returns a plan's reward in each draw, once it has no route that clearly misses the reliability.
   */
  private double[] reliableRewards(Plan plan, int draws) {
    double[] rewards = new double[draws];
    double reliability = run.settings().real(RiskParameters.RELIABILITY);
    double least = reliability * draws - Math.sqrt(reliability * (1 - reliability) * draws);
    driven = plan;
    for (int trips = -1; ; ) {
      network.load(plan, simulator);
      Arrays.setAll(rewards, draw -> simulator.draw(run.seed() + SALT, draw));
      OptionalInt late =
          IntStream.range(0, plan.routes())
              .filter(route -> (double) simulator.punctual(route) < least)
              .findFirst();
      if (late.isEmpty() || trips == simulator.trips()) {
        return rewards;
      }
      trips = simulator.trips();
      trimmer.trim(plan, outlook, late.getAsInt());
    }
  }

  private static boolean clearlyBeats(double[] rewards, double[] others) {
    double sum = 0;
    double squares = 0;
    for (int draw = 0; draw < rewards.length; draw++) {
      sum += rewards[draw] - others[draw];
      squares += (rewards[draw] - others[draw]) * (rewards[draw] - others[draw]);
    }
    return sum > EVIDENCE * Math.sqrt(Math.max(0, squares - sum * sum / rewards.length));
  }

  /** Returns what a budget leaves for the search. */
  static Budget before(Budget budget) {
    return new Budget(budget.iterations(), (1 - TIME_SHARE) * budget.seconds());
  }
}
