package org.topbench.solver.run;

import java.util.random.RandomGenerator;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.rewards.RewardModel;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.RouteRules;
import org.topbench.solver.routes.VisitValues;

/** A reward model applied to a network's plans. It is the only class that holds the model. */
public final class BlackBox {
  /** Hears what the visits of a plan paid. */
  @FunctionalInterface
  public interface Observer {
    void observe(int customer, int position, int routeSize, double arrival, double reward);
  }

  private static final double MAX_REWARD = 1e18;

  private final Network network;
  private final RewardModel model;
  private final NetworkVisit observed;

  public BlackBox(Network network, RewardModel model) {
    this.network = network;
    this.model = model;
    observed = new NetworkVisit(network);
  }

  /** Drives a plan once and tells what each visit paid. One thread at a time may call it. */
  public void drive(Plan plan, RandomGenerator random, Observer observer) {
    for (int route = 0; route < plan.routes(); route++) {
      int size = plan.size(route);
      int previous = network.start(plan.vehicle(route));
      double prefix = RouteRules.AT_START;
      for (int position = 0; position < size; position++) {
        int customer = plan.stop(route, position);
        prefix = network.rules().reach(prefix, previous, customer);
        double arrival = network.rules().arrival(prefix, customer, plan.vehicle(route));
        visit(customer, position, size, arrival, random, observer);
        previous = customer;
      }
    }
  }

  /** Tells what one visit paid. */
  public void visit(
      int customer,
      int position,
      int routeSize,
      double arrival,
      RandomGenerator random,
      Observer observer) {
    double reward = model.sample(observed.at(customer, position, routeSize, arrival), random);
    observer.observe(customer, position, routeSize, arrival, checked(reward, customer));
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
