package org.topbench.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.topbench.solver.blackbox.BlackBox;
import org.topbench.solver.learning.Learner;
import org.topbench.solver.learning.Term;
import org.topbench.solver.network.Network;
import org.topbench.solver.network.Plan;
import org.topbench.solver.network.VisitValues;
import org.topbench.solver.rewards.Effect;
import org.topbench.solver.rewards.Estimate;
import org.topbench.solver.rewards.Learned;
import org.topbench.solver.run.Clock;
import org.topbench.solver.run.Outcome;

/** Holds a finished plan, and what was learned on the way to it, against the truth. */
final class Evaluation {
  /** The fewest stops of a route that has two different ones between its first and last. */
  private static final int LEAST_PROBE_SIZE = 4;

  private static final double EARLY = 0.1;
  private static final double LATE = 0.9;
  private static final double TENTHS_BETWEEN = 8;

  private final Network network;
  private final Optional<VisitValues> truth;
  private final List<Term> visits = new ArrayList<>();
  private final int probeSize;

  Evaluation(Network network, Optional<BlackBox> blackBox, Plan plan) {
    this.network = network;
    truth = blackBox.isPresent() ? Optional.of(blackBox.get().expected()) : Optional.empty();
    for (int route = 0; route < plan.routes(); route++) {
      int previous = network.start();
      double legs = 0;
      for (int position = 0; position < plan.size(route); position++) {
        int customer = plan.stop(route, position);
        legs += network.time(previous, customer);
        visits.add(
            new Term(1, customer, position, plan.size(route), network.arrival(customer, legs)));
        previous = customer;
      }
    }
    probeSize = Math.max(LEAST_PROBE_SIZE, visits.size() / Math.max(1, plan.routes()));
  }

  /** Returns the measure of a run's progress: the expected reward, where there is a black box. */
  static Clock.Measure measure(Network network, Optional<BlackBox> blackBox) {
    double depot = network.instance().depotReward();
    if (blackBox.isEmpty()) {
      return (plan, believed) -> believed + depot;
    }
    VisitValues expected = blackBox.get().expected();
    return (plan, believed) -> expected.total(network, plan) + depot;
  }

  OptionalDouble expectedReward() {
    return truth(visits, network.instance().depotReward());
  }

  Learned learned(Outcome.Training training) {
    Learner learner = training.learner();
    List<Effect> pattern = new ArrayList<>();
    for (Effect.Kind kind : Effect.Kind.values()) {
      if (!visits.isEmpty()) {
        pattern.add(effect(learner, kind, visits));
      }
    }
    Map<Integer, List<Effect>> customers = new TreeMap<>();
    for (Term visit : visits) {
      customers.put(
          network.node(visit.customer()),
          List.of(
              effect(learner, Effect.Kind.FIRST, List.of(visit)),
              effect(learner, Effect.Kind.LAST, List.of(visit))));
    }
    return new Learned(
        training.observations(),
        training.visits(),
        estimate(learner, visits, network.instance().depotReward()),
        List.copyOf(pattern),
        Collections.unmodifiableMap(customers));
  }

  private Effect effect(Learner learner, Effect.Kind kind, List<Term> of) {
    List<Term> contrast = new ArrayList<>();
    double base = 0;
    for (Term visit : of) {
      contrast.addAll(contrast(kind, visit.customer(), 1.0 / of.size()));
      base += network.reward(visit.customer()) / of.size();
    }
    double offset = kind == Effect.Kind.LEVEL ? -base : 0;
    return new Effect(kind, base, estimate(learner, contrast, offset), truth(contrast, offset));
  }

  /** Returns visits to a route of typical size that differ in one thing alone. */
  private List<Term> contrast(Effect.Kind kind, int customer, double weight) {
    int size = probeSize;
    int middle = size / 2;
    double tmax = network.instance().tmax();
    double leg = tmax / (size + 1);
    return switch (kind) {
      case LEVEL -> List.of(new Term(weight, customer, middle, size, tmax / 2));
      case FIRST ->
          List.of(
              new Term(weight, customer, 0, size, leg), new Term(-weight, customer, 1, size, leg));
      case LAST ->
          List.of(
              new Term(weight, customer, size - 1, size, tmax - leg),
              new Term(-weight, customer, size - 1, size + 1, tmax - leg));
      case POSITION ->
          List.of(
              new Term(weight / (size - 3), customer, size - 2, size, tmax / 2),
              new Term(-weight / (size - 3), customer, 1, size, tmax / 2));
      case ARRIVAL ->
          List.of(
              new Term(weight / TENTHS_BETWEEN, customer, middle, size, LATE * tmax),
              new Term(-weight / TENTHS_BETWEEN, customer, middle, size, EARLY * tmax));
    };
  }

  private static Estimate estimate(Learner learner, List<Term> terms, double offset) {
    return new Estimate(sum(terms, learner.estimates()) + offset, learner.margin(terms));
  }

  private OptionalDouble truth(List<Term> terms, double offset) {
    return truth.isPresent()
        ? OptionalDouble.of(sum(terms, truth.get()) + offset)
        : OptionalDouble.empty();
  }

  private static double sum(List<Term> terms, VisitValues values) {
    return terms.stream().mapToDouble(term -> term.value(values)).sum();
  }
}
