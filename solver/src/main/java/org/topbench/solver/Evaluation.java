package org.topbench.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.topbench.solver.objective.Objective;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.rewards.Effect;
import org.topbench.solver.rewards.Estimate;
import org.topbench.solver.rewards.Learned;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.routes.WeightedVisit;
import org.topbench.solver.run.BlackBox;
import org.topbench.solver.run.Clock;
import org.topbench.solver.run.Estimates;
import org.topbench.solver.run.Outcome;

/** Holds a finished plan, and what was learned on the way to it, against the truth. */
final class Evaluation {

  private static final double EARLY = 0.1;
  private static final double LATE = 0.9;
  private static final double TENTHS_BETWEEN = 8;

  private final Network network;
  private final Optional<VisitValues> truth;
  private final List<WeightedVisit> visits = new ArrayList<>();
  private final int probeSize;

  Evaluation(Network network, Optional<BlackBox> blackBox, Plan plan) {
    this.network = network;
    truth = blackBox.isPresent() ? Optional.of(blackBox.get().expected()) : Optional.empty();
    VisitValues noting =
        (customer, position, size, arrival) -> {
          visits.add(new WeightedVisit(1, customer, position, size, arrival));
          return 0;
        };
    new Objective.ByPlace(network, noting).of(plan);
    probeSize = Valuation.typicalSize(plan);
  }

  /** Returns the measure of a run's progress: the expected reward, where there is a black box. */
  static Clock.Measure measure(Network network, Optional<BlackBox> blackBox) {
    double depot = network.instance().depotReward();

    Optional<Objective> expected =
        blackBox.map(box -> new Objective.ByPlace(network, box.expected()));
    return (plan, believed) ->
        network.mandatory().missing(plan) > 0
            ? Double.NaN
            : depot + (expected.isPresent() ? expected.get().of(plan) : believed);
  }

  OptionalDouble expectedReward() {
    return truth(visits, network.instance().depotReward());
  }

  Learned learned(Outcome.Training training) {
    Estimates learner = training.learner();
    List<Effect> pattern = new ArrayList<>();
    for (Effect.Kind kind : Effect.Kind.values()) {
      if (!visits.isEmpty()) {
        pattern.add(effect(learner, kind, visits));
      }
    }
    Map<Integer, List<Effect>> customers = new TreeMap<>();
    for (WeightedVisit visit : visits) {
      customers.put(
          network.node(visit.customer()),
          List.of(
              effect(learner, Effect.Kind.FIRST, List.of(visit)),
              effect(learner, Effect.Kind.LAST, List.of(visit))));
    }
    return new Learned(
        training.observations(),
        training.visits(),
        training.times().isPresent()
            ? new Estimate(
                training.expected() + network.instance().depotReward(), OptionalDouble.empty())
            : estimate(learner, visits, network.instance().depotReward()),
        List.copyOf(pattern),
        Collections.unmodifiableMap(customers));
  }

  private Effect effect(Estimates learner, Effect.Kind kind, List<WeightedVisit> of) {
    List<WeightedVisit> contrast = new ArrayList<>();
    double base = 0;
    for (WeightedVisit visit : of) {
      contrast.addAll(contrast(kind, visit.customer(), 1.0 / of.size()));
      base += network.reward(visit.customer()) / of.size();
    }
    double offset = kind == Effect.Kind.LEVEL ? -base : 0;
    return new Effect(kind, base, estimate(learner, contrast, offset), truth(contrast, offset));
  }

  /** Returns visits to a route of typical size that differ in one thing alone. */
  private List<WeightedVisit> contrast(Effect.Kind kind, int customer, double weight) {
    int size = probeSize;
    int middle = size / 2;
    double tmax = network.rules().horizon();
    double leg = tmax / (size + 1);
    return switch (kind) {
      case LEVEL -> List.of(new WeightedVisit(weight, customer, middle, size, tmax / 2));
      case FIRST ->
          List.of(
              new WeightedVisit(weight, customer, 0, size, leg),
              new WeightedVisit(-weight, customer, 1, size, leg));
      case LAST ->
          List.of(
              new WeightedVisit(weight, customer, size - 1, size, tmax - leg),
              new WeightedVisit(-weight, customer, size - 1, size + 1, tmax - leg));
      case POSITION ->
          List.of(
              new WeightedVisit(weight / (size - 3), customer, size - 2, size, tmax / 2),
              new WeightedVisit(-weight / (size - 3), customer, 1, size, tmax / 2));
      case ARRIVAL ->
          List.of(
              new WeightedVisit(weight / TENTHS_BETWEEN, customer, middle, size, LATE * tmax),
              new WeightedVisit(-weight / TENTHS_BETWEEN, customer, middle, size, EARLY * tmax));
    };
  }

  private static Estimate estimate(Estimates learner, List<WeightedVisit> terms, double offset) {
    return new Estimate(sum(terms, learner.estimates()) + offset, learner.margin(terms));
  }

  private OptionalDouble truth(List<WeightedVisit> terms, double offset) {
    return truth.isPresent()
        ? OptionalDouble.of(sum(terms, truth.get()) + offset)
        : OptionalDouble.empty();
  }

  private static double sum(List<WeightedVisit> terms, VisitValues values) {
    return terms.stream().mapToDouble(term -> term.value(values)).sum();
  }
}
