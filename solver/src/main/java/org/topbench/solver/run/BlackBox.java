package org.topbench.solver.run;

import java.util.random.RandomGenerator;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.rewards.RewardModel;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.VisitValues;

/** A reward model applied to a network's plans. It is the only class that holds the model. */
public final class BlackBox {
  private static final double MAX_REWARD = 1e18;

  private final Network network;
  private final RewardModel model;

  public BlackBox(Network network, RewardModel model) {
    this.network = network;
    this.model = model;
  }

  /** Returns values that are drawn anew for each visit. They serve one thread. */
  public VisitValues sampled(RandomGenerator random) {
    NetworkVisit visit = new NetworkVisit(network);
    return (customer, position, routeSize, arrival) ->
        checked(model.sample(visit.at(customer, position, routeSize, arrival), random), customer);
  }

  /** Returns the exact mean rewards. Only the evaluation, the oracle and exact may ask. */
  public VisitValues expected() {
    // A visit of its own for each call keeps the values safe to share among threads.
    return (customer, position, routeSize, arrival) ->
        checked(
            model.expected(new NetworkVisit(network).at(customer, position, routeSize, arrival)),
            customer);
  }

  private double checked(double reward, int customer) {
    return checked(model, network.node(customer), reward);
  }

  /** Returns what a model gave for a node, unless that is no reward. */
  public static double checked(RewardModel model, int node, double reward) {
    if (Math.abs(reward) <= MAX_REWARD) {
      return reward;
    }
    throw new InvalidInputException(
        "the reward model "
            + model.getClass().getName()
            + " gave "
            + reward
            + " for node "
            + node
            + "; a reward must be a number from -1e18 to 1e18");
  }
}
