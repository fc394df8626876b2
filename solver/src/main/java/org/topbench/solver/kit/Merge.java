package org.topbench.solver.kit;

/**
 * The linking of a route's last customer, the <i>tail</i>, to another's first, the <i>head</i>. It
 * is a view that is reused, so it is valid only during the call.
 */
public interface Merge {
  /** Returns t(tail, end) + t(start, head) − t(tail, head), less any wait that windows force. */
  double saving();

  /** Returns t(tail, head), with half the service time of each. */
  double time();

  /** Returns t(start, tail) + t(tail, head) + t(head, end): the route of these two alone. */
  double routeTime();

  /** Returns the tail's reward: in {@code br-lh}, its estimate. */
  double tailReward();

  double headReward();

  /** Returns the mean reward of the reachable customers, or 1 if that is 0. */
  double meanReward();

  double tmax();

  /** Returns {@code --alpha}, from 0 to 1, which a formula may use as a parameter of its own. */
  double alpha();
}
