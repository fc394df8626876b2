package org.topbench.solver.routes;

import java.util.Arrays;

/**
 * The routes of a construction, which start as one for each customer and are merged end to end. A
 * route is known by its head, which is its first customer; its tail is its last. This class knows
 * tmax alone, and {@link ScheduledMerges} the other rules.
 */
public sealed class MergedRoutes permits ScheduledMerges {
  // An infinite time marks a customer that is no longer a tail, or a head, so that one sum tests
  // both the ends and the length of a merge.
  private static final double CLOSED = Double.POSITIVE_INFINITY;
  private static final long CLOSED_BITS = Double.doubleToRawLongBits(CLOSED);

  private final Network network;
  private double limit;
  private int vehicle = -1;
  private double share = 1;
  private final double[] fromStart;
  private final double[] toEnd;
  private final double[] baseRewards;
  private final int[] identity;

  private final double[] startToTail;
  private final double[] headToEnd;
  private final double[] rewards;
  private final int[] otherEnd;
  private final int[] next;

  MergedRoutes(Network network) {
    this.network = network;

    int customers = network.customers();
    fromStart = new double[customers];
    toEnd = new double[customers];
    baseRewards = new double[customers];
    identity = new int[customers];

    Arrays.setAll(baseRewards, network::reward);
    Arrays.setAll(identity, customer -> customer);
    startToTail = new double[customers];
    headToEnd = new double[customers];
    rewards = new double[customers];
    otherEnd = new int[customers];
    next = new int[customers];
  }

  /** Returns routes that know all of a network's rules. */
  public static MergedRoutes of(Network network) {
    return network.plain() ? new MergedRoutes(network) : ScheduledMerges.create(network);
  }

  /** Gives each customer a route of its own, for vehicles like this one. */
  public void reset(int driver) {
    if (driver != vehicle) {
      vehicle = driver;

      for (int customer = 0; customer < identity.length; customer++) {
        fromStart[customer] = network.time(network.start(vehicle), customer);
        toEnd[customer] = network.time(customer, network.end(vehicle));
      }
    }
    limit = share * network.rules().span(vehicle);
    int count = identity.length;
    System.arraycopy(fromStart, 0, startToTail, 0, count);
    System.arraycopy(toEnd, 0, headToEnd, 0, count);
    System.arraycopy(baseRewards, 0, rewards, 0, count);
    System.arraycopy(identity, 0, otherEnd, 0, count);
  }

  /** Lets routes use only this share of their time, from the next reset on. */
  public void limitTo(double usedShare) {
    share = usedShare;
  }

  /** The same, for the customers that a plan lacks. Returns their number. */
  public int reset(int driver, Plan plan) {
    reset(driver);
    int singles = identity.length;
    for (int route = 0; route < plan.routes(); route++) {
      singles -= plan.size(route);
      for (int position = 0; position < plan.size(route); position++) {
        startToTail[plan.stop(route, position)] = CLOSED;
        headToEnd[plan.stop(route, position)] = CLOSED;
      }
    }
    return singles;
  }

  /**
   * Returns the duration, without waiting, of the route that a merge would make, which is infinite
   * at closed ends.
   */
  public double joinedLength(int tail, int head, double time) {
    return startToTail[tail] + time + headToEnd[head];
  }

  /** Returns the time from the start to each tail, which is infinite for other customers. */
  public double[] startToTails() {
    return startToTail;
  }

  /** Returns the time from each head to the end, which is infinite for other customers. */
  public double[] headsToEnd() {
    return headToEnd;
  }

  /** Returns the time that a stretch of this duration leaves for the rest of its route. */
  public double timeLeft(double duration) {
    return limit - duration;
  }

  /** Returns whether two routes can be joined by a leg of this time. */
  public boolean canJoin(int tail, int head, double time) {
    return joinedLength(tail, head, time) <= limit && otherEnd[tail] != head;
  }

  /** Returns 1 if {@link #canJoin} and 0 if not, with no branch to mispredict. */
  public int joinCount(int tail, int head, double time) {
    double slack = limit - joinedLength(tail, head, time);
    long sameRoute = (otherEnd[tail] ^ head) - 1L;
    return (int) (~(Double.doubleToRawLongBits(slack) | sameRoute) >>> (Long.SIZE - 1));
  }

  public void join(int tail, int head, double time) {
    double length = joinedLength(tail, head, time);
    int first = otherEnd[tail];
    int last = otherEnd[head];
    next[tail] = head;
    startToTail[tail] = CLOSED;
    headToEnd[head] = CLOSED;
    startToTail[last] = length - toEnd[last];
    headToEnd[first] = length - fromStart[first];
    otherEnd[first] = last;
    otherEnd[last] = first;
    rewards[first] += rewards[head];
  }

  /** Writes the head of every route, and returns their number. */
  public int listHeads(int[] heads) {
    int count = 0;
    for (int customer = 0; customer < heads.length; customer++) {
      heads[count] = customer;
      // Counts by the sign bit, since a branch here would be mispredicted for every route.
      long belowClosed =
          (Double.doubleToRawLongBits(headToEnd[customer]) & Long.MAX_VALUE) - CLOSED_BITS;
      count += (int) (belowClosed >>> (Long.SIZE - 1));
    }
    return count;
  }

  public boolean isHead(int customer) {
    return headToEnd[customer] != CLOSED;
  }

  public int tail(int head) {
    return otherEnd[head];
  }

  public int head(int tail) {
    return otherEnd[tail];
  }

  public double reward(int head) {
    return rewards[head];
  }

  /** Merged routes always fit. A lone customer's may not, where a detour is quicker. */
  public boolean fits(int head) {
    return otherEnd[head] != head || fromStart[head] + toEnd[head] <= limit;
  }

  public void write(int head, Plan plan, int driver) {
    int tail = otherEnd[head];
    for (int customer = head; customer != tail; customer = next[customer]) {
      plan.add(customer);
    }
    plan.add(tail);
    plan.endRoute(driver);
  }
}
