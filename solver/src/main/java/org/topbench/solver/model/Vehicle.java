package org.topbench.solver.model;

import java.util.OptionalInt;

/**
 * One vehicle's depots and limits.
 *
 * @param start the node where it starts, when that opens
 * @param end the node where it ends. Without one, it ends at its last customer.
 * @param tmax the limit on its travel, waiting and service time
 * @param capacity the limit on its customers' demands, which is infinite if there is none
 */
public record Vehicle(int start, OptionalInt end, double tmax, double capacity) {
  /** Refuses limits that are out of range. */
  public Vehicle {
    Instance.requireAmount("tmax", tmax);
    Instance.requireLimit("a capacity", capacity);
    // Adding zero turns -0 into +0, so that equal limits make equal vehicles.
    tmax += 0.0;
    capacity += 0.0;
  }
}
