package org.topbench.solver.times;

import java.util.List;

/**
 * What a learning algorithm came to believe of the times.
 *
 * @param trips the legs and services that it learned from
 * @param factor their time as a multiple of the nominal time
 * @param onTime its estimate of each route's chance of ending in time
 */
public record LearnedTimes(long trips, double factor, List<Double> onTime) {}
