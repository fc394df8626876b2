package org.topbench.solver.savings;

import java.util.Arrays;
import org.topbench.solver.kit.Merge;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.Network;

/** What a preference is told of each merge of a list, under a valuation's present prizes. */
final class MergeView implements Merge {
  /** Most customers never end a kept route, and counting their end effects in full bends tours. */
  private static final double END_WEIGHT = 0.25;

  private final Network network;
  private final Merges merges;
  private final double[] fromStart;
  private final double[] toEnd;
  // What each customer is worth inside a route, and where a merge links it to a successor or a
  // predecessor.
  final double[] worth;
  final double[] asTail;
  final double[] asHead;
  private double meanReward;
  private double alpha;
  private int tail;
  private int head;
  private double time;

  MergeView(Network network, Merges merges) {
    this.network = network;
    this.merges = merges;
    fromStart = new double[network.customers()];
    toEnd = new double[fromStart.length];
    worth = new double[fromStart.length];
    asTail = new double[fromStart.length];
    asHead = new double[fromStart.length];
    Arrays.setAll(fromStart, network::fromStart);
    Arrays.setAll(toEnd, network::toEnd);
  }

  /**
   * After a merge its tail is no longer last and its head no longer first, so each counts less by a
   * part of what it gives up. A mandatory customer counts for as much as the richest.
   */
  void follow(Valuation valuation) {
    double richest = 0;
    double sum = 0;
    for (int customer = 0; customer < worth.length; customer++) {
      richest = Math.max(richest, valuation.pay(customer));
      sum += valuation.pay(customer);
    }
    meanReward = sum > 0 ? sum / worth.length : 1;
    for (int customer = 0; customer < worth.length; customer++) {
      worth[customer] = Math.min(richest, valuation.prize(customer));
      asTail[customer] = worth[customer] - END_WEIGHT * valuation.lastBonus(customer);
      asHead[customer] = worth[customer] - END_WEIGHT * valuation.firstBonus(customer);
    }
  }

  MergeView at(int merge, double weight) {
    alpha = weight;
    tail = merges.tail(merge);
    head = merges.head(merge);
    time = merges.time(merge);
    return this;
  }

  @Override
  public double saving() {
    return saving(tail, head, time);
  }

  /** The same for any merge, which threads may ask at once. */
  double saving(int from, int to, double leg) {
    double saving = toEnd[from] + fromStart[to] - leg;
    return network.rules().hasWindows() ? saving - network.rules().leastWait(from, to) : saving;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public double routeTime() {
    return fromStart[tail] + time + toEnd[head];
  }

  @Override
  public double tailReward() {
    return asTail[tail];
  }

  @Override
  public double headReward() {
    return asHead[head];
  }

  @Override
  public double meanReward() {
    return meanReward;
  }

  @Override
  public double tmax() {
    return network.rules().horizon();
  }

  @Override
  public double alpha() {
    return alpha;
  }

  @Override
  public String toString() {
    return "the merge of node "
        + network.node(tail)
        + " and node "
        + network.node(head)
        + " at alpha "
        + alpha;
  }
}
