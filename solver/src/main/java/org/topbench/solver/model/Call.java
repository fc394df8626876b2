package org.topbench.solver.model;

/**
 * A vehicle's call at a node. Times are on the clock of the time windows.
 *
 * @param node the customer or depot
 * @param arrival when it gets there
 * @param start when service starts, which is later if the node has not opened yet
 * @param load the demands of the route's customers so far, this one's included
 */
public record Call(int node, double arrival, double start, double load) {
  /** Returns how long the vehicle waits for the node to open. */
  public double waiting() {
    return start - arrival;
  }
}
