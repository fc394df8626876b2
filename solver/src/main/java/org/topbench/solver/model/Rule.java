package org.topbench.solver.model;

/** What may restrict an instance's plans, beside tmax. */
public enum Rule {
  /** Service starts within a window, and an early vehicle waits. */
  TIME_WINDOWS,
  /** Every plan visits certain customers. */
  MANDATORY_STOPS,
  /** A route's demands fit its vehicle's capacity. */
  LOADS,
  /** The vehicles differ in their depots or limits. */
  UNLIKE_VEHICLES
}
