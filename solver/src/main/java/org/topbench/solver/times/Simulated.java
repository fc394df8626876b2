package org.topbench.solver.times;

import java.util.List;

/**
 * What a plan is worth over many draws of its times.
 *
 * @param expectedReward the mean reward
 * @param standardError that of this mean
 * @param onTime for each route, the share of the draws in which it ends in time
 * @param draws how often the plan was driven
 */
public record Simulated(
    double expectedReward, double standardError, List<Double> onTime, long draws) {}
