package org.topbench.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Solution;
import org.topbench.solver.rewards.ExpectedReward;
import org.topbench.solver.rewards.RewardModel;
import org.topbench.solver.run.BlackBox;
import org.topbench.solver.simulation.Simulator;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.Simulated;
import org.topbench.solver.times.TimeModel;

/**
 * Values a plan from any source under random times: {@code Simulation.of(model).value(instance,
 * plan)}. The setters change this simulation and return it. Under one seed, plans share their
 * draws, and no search has seen them.
 */
public final class Simulation {
  /** Sets these draws apart from all that a search with the same seed makes. */
  private static final long SALT = 0x5851f42d4c957f2dL;

  private static final double WANTED_ERROR = 0.0009;

  /**
   * A plan that keeps less than this share of its reward gets the error of one that keeps this
   * much.
   */
  private static final double LEAST_SHARE = 0.2;

  private static final long BATCH = 20_000;
  private static final long MOST_TRIPS = 300_000_000;
  private static final long MOST_DRAWS = 1_000_000_000;

  private final TimeModel times;
  private Optional<RewardModel> rewards = Optional.empty();
  private Lateness lateness = Lateness.FORFEIT;
  private long seed = 1;
  private long draws;

  private Simulation(TimeModel times) {
    this.times = times;
  }

  /** Returns one with static rewards and seed 1, which draws until its error is under 0.1%. */
  public static Simulation of(TimeModel times) {
    return new Simulation(times);
  }

  /** Lets each visit pay its mean under a black box, at the time when it really arrives. */
  public Simulation rewards(RewardModel model) {
    rewards = Optional.of(model);
    return this;
  }

  public Simulation late(Lateness rule) {
    lateness = rule;
    return this;
  }

  public Simulation seed(long value) {
    seed = value;
    return this;
  }

  /** Fixes the number of draws, whatever error that leaves. */
  public Simulation draws(long count) {
    draws = requireDraws(count);
    return this;
  }

  static long requireDraws(long count) {
    if (count < 2 || count > MOST_DRAWS) {
      throw new InvalidInputException("draws must be from 2 to " + MOST_DRAWS + ", not " + count);
    }
    return count;
  }

  /**
   * Returns what a solution is worth.
   *
   * @throws InvalidInputException if it is infeasible at the nominal times
   */
  public Simulated value(Instance instance, Solution solution) {
    Optional<String> violation = Feasibility.violation(instance, solution);
    if (violation.isPresent()) {
      throw new InvalidInputException("an infeasible plan has no value: " + violation.get());
    }
    Simulator simulator =
        new Simulator(
            instance, solution.routes().size(), times.on(instance), lateness, pay(instance));
    simulator.load(solution);
    double least = LEAST_SHARE * solution.reward(instance);
    long most = draws > 0 ? draws : Math.max(2, MOST_TRIPS / Math.max(1, simulator.trips()));
    long done = 0;
    double mean = 0;
    double squares = 0;
    double error;
    do {
      for (long end = Math.min(most, done + BATCH); done < end; ) {
        double deviation = simulator.draw(seed + SALT, done++) - mean;
        mean += deviation / (double) done;
        squares += deviation * deviation * (1 - 1 / (double) done);
      }
      error = Math.sqrt(squares / (double) (done - 1) / (double) done);
    } while (done < most && (draws > 0 || error > WANTED_ERROR * Math.max(least, Math.abs(mean))));
    double count = (double) done;
    List<Double> onTime =
        IntStream.range(0, solution.routes().size())
            .mapToObj(route -> (double) simulator.punctual(route) / count)
            .toList();
    return new Simulated(mean + instance.depotReward(), error, onTime, done);
  }

  private Simulator.Pay pay(Instance instance) {
    if (rewards.isEmpty()) {
      return (route, position, size, node, arrival) -> instance.reward(node);
    }
    RewardModel model = rewards.get();
    return (route, position, size, node, arrival) ->
        BlackBox.checked(
            model, node, ExpectedReward.ofVisit(instance, model, node, position, size, arrival));
  }
}
