package org.topbench.solver.rewards;

import java.util.OptionalDouble;

/**
 * A learner's estimate, in reward units.
 *
 * @param value its best guess
 * @param margin half the width of a 95% interval around it, where the learner gives one
 */
public record Estimate(double value, OptionalDouble margin) {}
