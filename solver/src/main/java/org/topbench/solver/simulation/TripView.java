package org.topbench.solver.simulation;

import org.topbench.solver.times.Trip;

/** A reusable view of a trip. */
public final class TripView implements Trip {
  private int from;
  private int to;
  private double nominal;
  private double start;

  public TripView of(int origin, int destination, double time, double clock) {
    from = origin;
    to = destination;
    nominal = time;
    start = clock;
    return this;
  }

  @Override
  public int from() {
    return from;
  }

  @Override
  public int to() {
    return to;
  }

  @Override
  public double nominal() {
    return nominal;
  }

  @Override
  public double start() {
    return start;
  }
}
