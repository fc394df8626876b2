package org.topbench.analysis.records;

/**
 * What an instance asks of a benchmark. What does not apply to it is NaN.
 *
 * @param customers those that a route can reach
 * @param listLength the merges in the savings list
 * @param merges the merges that a construction applies, on average
 * @param fullListLimit the most customers for which the list holds all pairs, and not only
 *     neighbours
 */
public record Workload(int customers, double listLength, double merges, double fullListLimit) {
  public boolean neighboursOnly() {
    return customers > fullListLimit;
  }
}
