package org.topbench.solver.model;

import java.util.OptionalInt;

/**
 * A Team Orienteering Problem. Nodes are numbered from 0; every node but the depots is a customer.
 * It is immutable, and holds neither a name nor a best-known value, so no solver can use them.
 */
public final class Instance {
  /** The most nodes that an instance may have. */
  public static final int MAX_NODES = 100_000;

  /** The most nodes that an explicit matrix may have. */
  public static final int MAX_MATRIX_NODES = 2_500;

  private static final double MAX_AMOUNT = 1e15;

  private final TravelTimes times;
  private final double[] rewards;
  private final double[] serviceTimes;
  private final int vehicles;
  private final double tmax;
  private final int start;
  private final OptionalInt end;
  private final double depotReward;

  private Instance(Builder builder) {
    times = builder.times;
    rewards = builder.rewards.clone();
    serviceTimes = builder.serviceTimes.clone();
    vehicles = builder.vehicles;
    tmax = builder.tmax;
    start = builder.start;
    end = builder.end;
    depotReward = builder.depotReward;
    requireShape();
    requireAmount("tmax", tmax);
    requireAmount("the depot's reward", depotReward);
    for (int node = 0; node < size(); node++) {
      requireAmount("the reward of node " + node, rewards[node]);
      requireAmount("the service time of node " + node, serviceTimes[node]);
      if (!isCustomer(node)) {
        rewards[node] = 0;
        serviceTimes[node] = 0;
      }
    }
  }

  /** Returns an instance whose routes run from the first node to the last. */
  public static Instance of(TravelTimes times, double[] rewards, int vehicles, double tmax) {
    return builder(times, rewards, vehicles, tmax).build();
  }

  /** Starts an instance with other depots, service times or an open end. */
  public static Builder builder(TravelTimes times, double[] rewards, int vehicles, double tmax) {
    return new Builder(times, rewards, vehicles, tmax);
  }

  private void requireShape() {
    if (size() < 1 || size() > MAX_NODES) {
      throw new InvalidInputException(
          "an instance has from 1 to " + MAX_NODES + " nodes, not " + size());
    }
    if (rewards.length != size() || serviceTimes.length != size()) {
      throw new InvalidInputException(
          "each of the " + size() + " nodes needs one reward and one service time");
    }
    if (vehicles < 1) {
      throw new InvalidInputException("there must be at least 1 vehicle, not " + vehicles);
    }
    int last = end.orElse(start);
    if (Math.min(start, last) < 0 || Math.max(start, last) >= size()) {
      throw new InvalidInputException("a depot must be one of the nodes 0 to " + (size() - 1));
    }
  }

  static boolean isAmount(double value) {
    return value >= 0 && value <= MAX_AMOUNT;
  }

  static InvalidInputException badAmount(String what, double value) {
    return new InvalidInputException(what + " must be a number from 0 to 1e15, not " + value);
  }

  private static void requireAmount(String what, double value) {
    if (!isAmount(value)) {
      throw badAmount(what, value);
    }
  }

  /** Returns the number of nodes, depots included. */
  public int size() {
    return times.size();
  }

  public TravelTimes times() {
    return times;
  }

  /** Returns a customer's base reward, and 0 for a depot. */
  public double reward(int node) {
    return rewards[node];
  }

  /** Returns the time spent at a customer, and 0 for a depot. */
  public double serviceTime(int node) {
    return serviceTimes[node];
  }

  public int vehicles() {
    return vehicles;
  }

  /** Returns the limit on a route's travel and service time. */
  public double tmax() {
    return tmax;
  }

  /** Returns the rounding error by which a route may pass tmax: 1e-9, or 1e-12 of a large tmax. */
  public double tolerance() {
    return Math.max(1e-9, 1e-12 * tmax);
  }

  public int start() {
    return start;
  }

  /** Returns the end depot, which may be the start. Without one, routes end at any customer. */
  public OptionalInt end() {
    return end;
  }

  /** Returns the reward that every plan collects once, whatever it visits. */
  public double depotReward() {
    return depotReward;
  }

  public boolean isCustomer(int node) {
    return node >= 0 && node < size() && node != start && node != end.orElse(start);
  }

  /** Collects an instance's optional parts. */
  public static final class Builder {
    private final TravelTimes times;
    private final double[] rewards;
    private final int vehicles;
    private final double tmax;
    private double[] serviceTimes;
    private int start;
    private OptionalInt end;
    private double depotReward;

    private Builder(TravelTimes times, double[] rewards, int vehicles, double tmax) {
      this.times = times;
      this.rewards = rewards;
      this.vehicles = vehicles;
      this.tmax = tmax;
      this.serviceTimes = new double[times.size()];
      this.end = OptionalInt.of(times.size() - 1);
    }

    public Builder start(int node) {
      start = node;
      return this;
    }

    public Builder end(int node) {
      end = OptionalInt.of(node);
      return this;
    }

    /** Lets each route end at its last customer. */
    public Builder openEnd() {
      end = OptionalInt.empty();
      return this;
    }

    public Builder serviceTimes(double[] perNode) {
      serviceTimes = perNode;
      return this;
    }

    /** Sets a reward that every plan collects once, as OPLib's depot score is. */
    public Builder depotReward(double reward) {
      depotReward = reward;
      return this;
    }

    /**
     * Returns the instance.
     *
     * @throws InvalidInputException if a number is out of range or the parts disagree in size
     */
    public Instance build() {
      return new Instance(this);
    }
  }
}
