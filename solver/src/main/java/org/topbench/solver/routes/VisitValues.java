package org.topbench.solver.routes;

/** What a visit is taken to be worth. Safe to read from several threads while it is not updated. */
@FunctionalInterface
public interface VisitValues {
  /** Returns the value of visiting a network's customer after {@code position} others. */
  double of(int customer, int position, int routeSize, double arrival);
}
