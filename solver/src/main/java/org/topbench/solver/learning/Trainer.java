package org.topbench.solver.learning;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.topbench.solver.learning.rewards.Learner;
import org.topbench.solver.learning.rewards.MeanLearner;
import org.topbench.solver.learning.rewards.PooledLearner;
import org.topbench.solver.learning.times.TimeLearner;
import org.topbench.solver.objective.Objective;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.rewards.History;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.RiskParameters;
import org.topbench.solver.run.Run;
import org.topbench.solver.simulation.Simulator;
import org.topbench.solver.times.LearnedTimes;
import org.topbench.solver.times.TimeModel;

/** Stands between the learners and the black boxes, and keeps count of what is asked of those. */
public final class Trainer {
  /** Far from the streams of the searches, which count up from 0. */
  private static final long NOISE_STREAM = Long.MAX_VALUE;

  /** Sets the observed times apart from all other draws of the run's seed. */
  private static final long TIMES_SALT = 0x2545f4914f6cdd1dL;

  // A learner doubts a route's margin by DOUBT × √((its trips + DOUBTED_TRIPS) / observed trips)
  // deviations.
  private static final double DOUBT = 1.5;
  private static final double DOUBTED_TRIPS = 10;

  private final Run run;
  private final Optional<TimeLearner> timeLearner;
  private final Optional<Simulator> road;
  private Plan driven;
  private final Objective drive;
  private final Learner learner;
  private final long limit;
  private long observations;
  private long visits;
  private long fittedVisits;

  /** Makes the learner that the run asks for, and fits it to the run's history. */
  public Trainer(Run run) {
    this.run = run;
    driven = new Plan(run.network());
    VisitValues visit =
        run.blackBox()
            .map(box -> observed(box.sampled(new RandomStream(run.seed(), NOISE_STREAM))))
            .orElse((customer, position, size, arrival) -> 0);
    drive = new Objective.ByPlace(run.network(), visit);
    PastVisits past =
        new PastVisits(run.network(), run.history().map(History::routes).orElse(List.of()));
    learner =
        switch (run.settings().text(LearningParameters.LEARNER)) {
          case LearningParameters.ORACLE -> new Oracle(run);
          case LearningParameters.POOLED -> new PooledLearner(past.baseRewards(), past.horizon());
          default -> new MeanLearner(past.baseRewards());
        };
    boolean asks =
        (run.blackBox().isPresent() || run.times().dynamic()) && !(learner instanceof Oracle);
    boolean timed = past.hasArrivals() || (asks && run.times().dynamic());
    timeLearner =
        timed
            ? Optional.of(new TimeLearner(run.network(), learner instanceof PooledLearner))
            : Optional.empty();
    timeLearner.ifPresent(times -> times.observe(past.spans()));
    road =
        timeLearner
            .filter(any -> run.times().dynamic())
            .map(
                times ->
                    run.times()
                        .watched(
                            run.network(),
                            times::observe,
                            (route, position, size, node, arrival) ->
                                visit.of(driven.stop(route, position), position, size, arrival)));
    limit = asks ? LearningParameters.observations(run.settings()) : 0;
    past.replay(this::observe);
    fit();
  }

  private VisitValues observed(VisitValues draws) {
    return (customer, position, size, arrival) -> {
      observe(customer, position, size, arrival, draws.of(customer, position, size, arrival));
      return 0;
    };
  }

  public Learner learner() {
    return learner;
  }

  /** Returns how many more plans may be observed. */
  public long remaining() {
    return limit - observations;
  }

  public boolean unlimited() {
    return limit == Long.MAX_VALUE;
  }

  /**
   * Has a plan driven once, unless it lacks a mandatory customer or the observations are used up.
   */
  public void observe(Plan plan) {
    if (remaining() > 0 && run.network().mandatory().missing(plan) == 0) {
      observations++;
      if (road.isPresent()) {
        driven = plan;
        run.network().load(plan, road.get());
        road.get().draw(run.seed() + TIMES_SALT, observations);
      } else {
        drive.of(plan);
      }
    }
  }

  /** Returns what times are believed to be, unless that is their nominal value. */
  public Optional<TimeModel> times() {
    return learner instanceof Oracle oracle
        ? oracle.times()
        : timeLearner.filter(TimeLearner::isSurprised).map(TimeModel.class::cast);
  }

  /** Returns the outlook of these values under the believed times, for routes like this plan's. */
  public Optional<Outlook> outlook(VisitValues values, Plan typical) {
    double trips = DOUBTED_TRIPS + (typical.routes() > 0 ? typical.size(0) : 0);
    double doubt =
        timeLearner.map(times -> DOUBT * Math.sqrt(trips / (double) times.trips())).orElse(0.0);
    return outlook(values, run.settings().real(RiskParameters.RELIABILITY), doubt);
  }

  private Optional<Outlook> outlook(VisitValues values, double reliability, double doubt) {
    return times()
        .map(
            belief ->
                new Outlook(
                    run.network(), belief, values, run.times().lateness(), reliability, doubt));
  }

  /** Returns what routes are believed to be worth, under an outlook of the estimates if any. */
  public Objective belief(Optional<Outlook> outlook) {
    return outlook
        .<Objective>map(Objective.UnderRisk::new)
        .orElseGet(() -> new Objective.ByPlace(run.network(), learner.estimates()));
  }

  private void observe(int customer, int position, int routeSize, double arrival, double reward) {
    visits++;
    learner.observe(customer, position, routeSize, arrival, reward);
  }

  /** Updates the estimates, and returns whether there was anything new. */
  public boolean fit() {
    boolean news = visits > fittedVisits;
    if (news) {
      learner.fit();
      fittedVisits = visits;
    }
    boolean newTimes = timeLearner.isPresent() && timeLearner.get().fit();
    return news || newTimes;
  }

  public Outcome outcome(Plan plan, long iterations) {
    Optional<Outlook> outlook = outlook(learner.estimates(), 0, 0);
    Optional<LearnedTimes> times =
        outlook.map(
            each ->
                new LearnedTimes(
                    timeLearner.map(TimeLearner::trips).orElse(0L),
                    timeLearner.map(TimeLearner::factor).orElse(1.0),
                    IntStream.range(0, plan.routes())
                        .mapToObj(route -> each.forecast().onTime(plan, route))
                        .toList()));
    Outcome.Training training =
        new Outcome.Training(learner, observations, visits, times, belief(outlook).of(plan));
    return new Outcome(plan, iterations, false, Optional.of(training), Optional.empty());
  }
}
