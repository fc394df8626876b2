package org.topbench.analysis.statistics;

/** An estimate with its confidence interval, whose bounds are NaN where there is none. */
public record Interval(double estimate, double low, double high) {
  public static Interval unbounded(double estimate) {
    return new Interval(estimate, Double.NaN, Double.NaN);
  }

  public boolean isBounded() {
    return !Double.isNaN(low);
  }

  public boolean excludesZero() {
    return low > 0 || high < 0;
  }

  /** Returns the interval of the same quantity with the opposite sign. */
  public Interval negated() {
    return new Interval(-estimate, -high, -low);
  }
}
