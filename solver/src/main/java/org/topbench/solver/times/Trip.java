package org.topbench.solver.times;

/**
 * A leg, or the service at one customer. It is a view that is reused, so it is valid only during
 * the call.
 */
public interface Trip {
  /** Returns the node where it begins. */
  int from();

  /** Returns the node where it ends, which for a service is the same. */
  int to();

  /** Returns the time that the instance gives it, which is more than 0. */
  double nominal();

  /** Returns when it begins, on the clock of the time windows. Without those, routes begin at 0. */
  double start();

  default boolean isService() {
    return from() == to();
  }
}
