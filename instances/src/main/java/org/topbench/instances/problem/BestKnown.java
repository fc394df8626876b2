package org.topbench.instances.problem;

/**
 * The highest static reward on record for an instance.
 *
 * @param value the reward
 * @param proven whether no plan can collect more
 * @param credit where the value comes from
 */
public record BestKnown(double value, boolean proven, String credit) {}
