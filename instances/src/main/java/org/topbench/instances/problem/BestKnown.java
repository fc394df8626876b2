package org.topbench.instances.problem;

import java.util.OptionalDouble;

/**
 * The highest static reward on record for an instance.
 *
 * @param value the reward
 * @param proven whether no plan can collect more
 * @param credit where the value comes from
 * @param upperBound what no plan can pass, where the catalogue has it without a proof
 */
public record BestKnown(double value, boolean proven, String credit, OptionalDouble upperBound) {
  public BestKnown(double value, boolean proven, String credit) {
    this(value, proven, credit, OptionalDouble.empty());
  }

  /** Returns what no plan can pass, which is infinite without a proof or a bound. */
  public double ceiling() {
    return proven ? value : upperBound.orElse(Double.POSITIVE_INFINITY);
  }
}
