package org.topbench.analysis.records;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What an experiment keeps of an instance.
 *
 * @param name its name in the rows
 * @param nodes its size, depots included
 * @param vehicles the most routes
 * @param tmax the limit on each route
 * @param hash the hash of its parsed content
 * @param bks its static best-known value
 * @param proven whether that value is a proven optimum
 * @param reach what is within reach, which older folders lack
 */
public record InstanceFacts(
    String name,
    int nodes,
    int vehicles,
    double tmax,
    String hash,
    OptionalDouble bks,
    boolean proven,
    Optional<Reachable> reach) {
  /** The customers that some route can visit, and the reward of them all. */
  public record Reachable(int customers, double reward) {}
}
