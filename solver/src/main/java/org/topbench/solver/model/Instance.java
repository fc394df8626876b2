package org.topbench.solver.model;

import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A Team Orienteering Problem. Nodes are numbered from 0; every node but the depots is a customer.
 * It is immutable, and holds neither a name nor a best-known value, so no solver can use them.
 */
public final class Instance {
  /** The most nodes that an instance may have. */
  public static final int MAX_NODES = 100_000;

  /** The most nodes that an explicit matrix may have. */
  public static final int MAX_MATRIX_NODES = 2_500;

  /** The most vehicles that may be listed one by one. */
  public static final int MAX_FLEET = 1_000;

  /** The share by which a load may pass a capacity, since sums of decimals are rounded. */
  static final double LOAD_TOLERANCE = 1e-12;

  private static final double MAX_AMOUNT = 1e15;

  private final TravelTimes times;
  private final double[] rewards;
  private final double[] serviceTimes;
  private final int vehicles;
  private final List<Vehicle> fleet;
  private final List<Vehicle> types;
  private final double tmax;
  private final double tolerance;
  private final double depotReward;
  private final double[] opens;
  private final double[] closes;
  private final double[] demands;
  private final BitSet depots = new BitSet();
  private final BitSet mandatory = new BitSet();
  private final Set<Rule> rules = EnumSet.noneOf(Rule.class);

  private Instance(Builder builder) {
    times = builder.times;
    rewards = builder.rewards.clone();
    serviceTimes = builder.serviceTimes.clone();
    boolean timed = !isAll(builder.opens, 0) || !isAll(builder.closes, Double.POSITIVE_INFINITY);
    opens = timed ? builder.opens.clone() : new double[0];
    closes = timed ? builder.closes.clone() : new double[0];
    demands = isAll(builder.demands, 0) ? new double[0] : builder.demands.clone();
    vehicles = builder.vehicles;
    depotReward = builder.depotReward;
    requireShape();
    requireAmount("the depot's reward", depotReward);
    List<Vehicle> listed =
        builder.fleet.isEmpty()
            ? List.of(new Vehicle(builder.start, builder.end, builder.tmax, builder.capacity))
            : builder.fleet;
    // A record's hash code takes a new JVM some milliseconds to link.
    types = listed.size() == 1 ? listed : listed.stream().distinct().toList();
    fleet = types.size() == 1 ? types : listed;
    double longest = 0;
    double latest = 0;
    for (Vehicle vehicle : types) {
      markDepot(vehicle.start());
      markDepot(vehicle.end().orElse(vehicle.start()));
      longest = Math.max(longest, vehicle.tmax());
      latest = Math.max(latest, open(vehicle.start()) + vehicle.tmax());
    }
    tmax = longest;
    tolerance = Math.max(1e-9, 1e-12 * latest);
    for (int node = 0; node < size(); node++) {
      checkNode(node);
    }
    for (int node : builder.mandatory) {
      if (!isCustomer(node)) {
        throw new InvalidInputException("the mandatory node " + node + " is not a customer");
      }
      mandatory.set(node);
    }
    findRules();
  }

  /** Returns an instance whose routes run from the first node to the last. */
  public static Instance of(TravelTimes times, double[] rewards, int vehicles, double tmax) {
    return builder(times, rewards, vehicles, tmax).build();
  }

  /** Starts an instance with other depots, service times or further {@link Rule}s. */
  public static Builder builder(TravelTimes times, double[] rewards, int vehicles, double tmax) {
    return new Builder(times, rewards, vehicles, tmax);
  }

  private static boolean isAll(double[] values, double usual) {
    for (double value : values) {
      if (value != usual) {
        return false;
      }
    }
    return true;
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
    for (int length : new int[] {opens.length, demands.length}) {
      if ((length != 0 && length != size()) || closes.length != opens.length) {
        throw new InvalidInputException(
            "time windows and demands are given for all " + size() + " nodes, or for none");
      }
    }
    if (vehicles < 1) {
      throw new InvalidInputException("there must be at least 1 vehicle, not " + vehicles);
    }
  }

  private void markDepot(int node) {
    if (node < 0 || node >= size()) {
      throw new InvalidInputException("a depot must be one of the nodes 0 to " + (size() - 1));
    }
    depots.set(node);
  }

  private void checkNode(int node) {
    if (!(isAmount(rewards[node])
        && isAmount(serviceTimes[node])
        && isAmount(open(node))
        && isAmount(demand(node)))) {
      requireAmount("the reward of node " + node, rewards[node]);
      requireAmount("the service time of node " + node, serviceTimes[node]);
      requireAmount("the opening time of node " + node, open(node));
      requireAmount("the demand of node " + node, demand(node));
    }
    if (!(close(node) >= open(node))) {
      throw new InvalidInputException(
          "node " + node + " closes at " + close(node) + ", before it opens at " + open(node));
    }
    requireLimit("a closing time", close(node));
    if (!isCustomer(node)) {
      rewards[node] = 0;
      serviceTimes[node] = 0;
      if (demands.length > 0) {
        demands[node] = 0;
      }
    }
  }

  private void findRules() {
    boolean limited = types.stream().anyMatch(vehicle -> Double.isFinite(vehicle.capacity()));
    for (int node = 0; node < size(); node++) {
      if (open(node) > 0 || Double.isFinite(close(node))) {
        rules.add(Rule.TIME_WINDOWS);
      }
      if (limited && demand(node) > 0) {
        rules.add(Rule.LOADS);
      }
    }
    if (!mandatory.isEmpty()) {
      rules.add(Rule.MANDATORY_STOPS);
    }
    if (types.size() > 1) {
      rules.add(Rule.UNLIKE_VEHICLES);
    }
  }

  static void requireLimit(String what, double value) {
    if (value != Double.POSITIVE_INFINITY) {
      requireAmount(what, value);
    }
  }

  static boolean isAmount(double value) {
    return value >= 0 && value <= MAX_AMOUNT;
  }

  static InvalidInputException badAmount(String what, double value) {
    return new InvalidInputException(what + " must be a number from 0 to 1e15, not " + value);
  }

  static void requireAmount(String what, double value) {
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

  /**
   * Returns the limit on a route's travel, waiting and service time: of unlike vehicles, the
   * longest.
   */
  public double tmax() {
    return tmax;
  }

  /**
   * Returns the rounding error by which a time may pass its limit: 1e-9, or 1e-12 of a large time.
   */
  public double tolerance() {
    return tolerance;
  }

  /** Returns the start depot: of unlike vehicles, the first one's. */
  public int start() {
    return fleet.get(0).start();
  }

  /**
   * Returns that vehicle's end depot, which may be its start. Without one, it ends at any customer.
   */
  public OptionalInt end() {
    return fleet.get(0).end();
  }

  /** Returns the reward that every plan collects once, whatever it visits. */
  public double depotReward() {
    return depotReward;
  }

  public boolean isCustomer(int node) {
    return node >= 0 && node < size() && !depots.get(node);
  }

  /** Returns whether a rule is part of this instance. */
  public boolean has(Rule rule) {
    return rules.contains(rule);
  }

  /** Returns its rules, of which the plain problem has none. */
  public Set<Rule> rules() {
    return Collections.unmodifiableSet(rules);
  }

  /**
   * Returns the earliest start of service at a node, or 0. Vehicles leave when their start opens.
   */
  public double open(int node) {
    return opens.length == 0 ? 0 : opens[node];
  }

  /** Returns the latest start of service at a node, or arrival at an end depot, or infinity. */
  public double close(int node) {
    return closes.length == 0 ? Double.POSITIVE_INFINITY : closes[node];
  }

  public boolean isMandatory(int node) {
    return mandatory.get(node);
  }

  /** Returns a customer's demand, and 0 for a depot. */
  public double demand(int node) {
    return demands.length == 0 ? 0 : demands[node];
  }

  /** Returns a vehicle, counted from 0. */
  public Vehicle vehicle(int index) {
    return fleet.get(types.size() == 1 ? 0 : index);
  }

  /** Returns each different vehicle once, in the order of the fleet. */
  public List<Vehicle> vehicleTypes() {
    return types;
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
    private double[] opens = new double[0];
    private double[] closes = new double[0];
    private double[] demands = new double[0];
    private int[] mandatory = new int[0];
    private double capacity = Double.POSITIVE_INFINITY;
    private List<Vehicle> fleet = List.of();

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

    /** Sets when service may start at each node: from 0 to infinity where it has no window. */
    public Builder timeWindows(double[] open, double[] close) {
      opens = open;
      closes = close;
      return this;
    }

    /** Names the customers that every plan has to visit. */
    public Builder mandatory(int... nodes) {
      mandatory = nodes;
      return this;
    }

    public Builder demands(double[] perNode) {
      demands = perNode;
      return this;
    }

    /** Sets the limit on the demands of each route. */
    public Builder capacity(double limit) {
      capacity = limit;
      return this;
    }

    /** Lists all the vehicles. Their depots and limits replace the builder's own. */
    public Builder fleet(List<Vehicle> each) {
      if (each.size() != vehicles || vehicles > MAX_FLEET) {
        throw new InvalidInputException(
            "a fleet lists all "
                + vehicles
                + " vehicles, and at most "
                + MAX_FLEET
                + ", not "
                + each.size());
      }
      fleet = List.copyOf(each);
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
