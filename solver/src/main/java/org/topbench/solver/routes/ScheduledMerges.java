package org.topbench.solver.routes;

/** Merged routes under time windows, loads and unlike vehicles. */
final class ScheduledMerges extends MergedRoutes {
  private final Network network;
  private final RouteRules rules;
  // By head, a route's segment without its depots: reached at time t, it is at its tail at
  // max(t + duration, earliestEnd), and keeps its windows if t is at most latestStart.
  private final double[] duration;
  private final double[] earliestEnd;
  private final double[] latestStart;
  private final double[] load;
  // With the depots: the time at each tail, and the latest at each head.
  private final double[] atTail;
  private final double[] atHead;
  private int vehicle;
  private double capacity;

  private ScheduledMerges(Network network) {
    super(network);
    this.network = network;
    rules = network.rules();
    duration = new double[network.customers()];
    earliestEnd = new double[duration.length];
    latestStart = new double[duration.length];
    load = new double[duration.length];
    atTail = new double[duration.length];
    atHead = new double[duration.length];
  }

  /** Keeps this class unloaded for the plain problem, whose calls then need no dispatch. */
  static MergedRoutes create(Network network) {
    return new ScheduledMerges(network);
  }

  @Override
  public void reset(int driver) {
    super.reset(driver);
    vehicle = driver;
    capacity = rules.capacity(driver);
    for (int customer = 0; customer < duration.length; customer++) {
      duration[customer] = 0;
      earliestEnd[customer] = rules.early(customer);
      latestStart[customer] = rules.late(customer);
      load[customer] = rules.demand(customer);
      addDepots(customer, customer);
    }
  }

  private void addDepots(int head, int tail) {
    double reached = rules.reach(RouteRules.AT_START, network.start(vehicle), head);
    atTail[tail] =
        reached > latestStart[head]
            ? RouteRules.TOO_LATE
            : Math.max(reached + duration[head], earliestEnd[head]);
    double leaveBy = rules.late(network.end(vehicle)) - network.time(tail, network.end(vehicle));
    atHead[head] =
        earliestEnd[head] > leaveBy
            ? Double.NEGATIVE_INFINITY
            : Math.min(latestStart[head], leaveBy - duration[head]);
  }

  @Override
  public boolean canJoin(int tail, int head, double time) {
    return atTail[tail] + time <= atHead[head]
        && super.canJoin(tail, head, time)
        && load[head(tail)] + load[head] <= capacity;
  }

  @Override
  public int joinCount(int tail, int head, double time) {
    return canJoin(tail, head, time) ? 1 : 0;
  }

  @Override
  public void join(int tail, int head, double time) {
    int first = head(tail);
    int last = tail(head);
    super.join(tail, head, time);
    latestStart[first] = Math.min(latestStart[first], latestStart[head] - time - duration[first]);
    earliestEnd[first] = Math.max(earliestEnd[head], earliestEnd[first] + time + duration[head]);
    duration[first] += time + duration[head];
    load[first] += load[head];
    addDepots(first, last);
  }

  @Override
  public boolean fits(int head) {
    return tail(head) != head
        || (rules.reach(RouteRules.AT_START, network.start(vehicle), head) <= atHead[head]
            && load[head] <= capacity);
  }
}
