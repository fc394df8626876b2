package org.topbench.solver.rewards;

/** A visit that a test makes up. */
public record FixedVisit(
    int customer, double baseReward, int position, int routeSize, double arrival, double tmax)
    implements Visit {}
