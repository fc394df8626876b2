package org.topbench.analysis.statistics;

/** An estimate with its confidence interval. */
public record Interval(double estimate, double low, double high) {
  public boolean excludesZero() {
    return low > 0 || high < 0;
  }

  /** Returns the interval of the same quantity with the opposite sign. */
  public Interval negated() {
    return new Interval(-estimate, -high, -low);
  }
}
