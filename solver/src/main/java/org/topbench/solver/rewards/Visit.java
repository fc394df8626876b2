package org.topbench.solver.rewards;

/** One stop of a plan. It is a view that is reused, so it is valid only during the call. */
public interface Visit {
  /** Returns the customer's node number in the instance. */
  int customer();

  double baseReward();

  /** Returns how many customers come before this one in its route. */
  int position();

  /** Returns how many customers the route has. */
  int routeSize();

  /** Returns the time since the route began. */
  double arrival();

  double tmax();

  default boolean first() {
    return position() == 0;
  }

  /** Returns whether this is its route's last customer. A route's only customer is also first. */
  default boolean last() {
    return position() == routeSize() - 1;
  }
}
