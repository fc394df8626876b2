package org.topbench.solver.learning;

import java.util.List;
import java.util.Optional;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.rewards.History;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.RouteRules;
import org.topbench.solver.run.BlackBox;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.Run;

/** Stands between a learner and the black box, and keeps count of what is asked of the box. */
final class Trainer {
  /** Far from the streams of the searches, which count up from 0. */
  private static final long NOISE_STREAM = Long.MAX_VALUE;

  private final Optional<BlackBox> blackBox;
  private final Learner learner;
  private final RouteRules rules;
  private final long limit;
  private final RandomStream noise;
  private final BlackBox.Observer observer = this::observe;
  private long observations;
  private long visits;
  private long fittedVisits;

  /** Makes the learner that the run asks for, and fits it to the run's history. */
  Trainer(Run run) {
    blackBox = run.blackBox();
    rules = run.network().rules();
    noise = new RandomStream(run.seed(), NOISE_STREAM);
    PastVisits past =
        new PastVisits(run.network(), run.history().map(History::routes).orElse(List.of()));
    learner =
        switch (run.settings().text(LearningParameters.LEARNER)) {
          case LearningParameters.ORACLE -> new Oracle(run);
          case LearningParameters.POOLED -> new PooledLearner(past.baseRewards(), past.horizon());
          default -> new MeanLearner(past.baseRewards());
        };
    boolean asks = blackBox.isPresent() && !(learner instanceof Oracle);
    limit = asks ? LearningParameters.observations(run.settings()) : 0;
    past.replay(observer);
    fit();
  }

  Learner learner() {
    return learner;
  }

  /** Returns how many more plans may be observed. */
  long remaining() {
    return limit - observations;
  }

  boolean unlimited() {
    return limit == Long.MAX_VALUE;
  }

  /**
   * Has a plan driven once, unless it lacks a mandatory customer or the observations are used up.
   */
  void observe(Plan plan) {
    if (remaining() > 0 && rules.missing(plan) == 0) {
      observations++;
      blackBox.orElseThrow().drive(plan, noise, observer);
    }
  }

  private void observe(int customer, int position, int routeSize, double arrival, double reward) {
    visits++;
    learner.observe(customer, position, routeSize, arrival, reward);
  }

  /** Updates the estimates, and returns whether there was anything new. */
  boolean fit() {
    boolean news = visits > fittedVisits;
    if (news) {
      learner.fit();
      fittedVisits = visits;
    }
    return news;
  }

  Outcome outcome(Plan plan, long iterations) {
    return new Outcome(
        plan, iterations, false, Optional.of(new Outcome.Training(learner, observations, visits)));
  }
}
