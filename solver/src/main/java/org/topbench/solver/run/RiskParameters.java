package org.topbench.solver.run;

import org.topbench.solver.parameters.Parameter;

/** The parameters that guard a plan against dynamic times. */
public final class RiskParameters {
  public static final Parameter SLACK =
      Parameter.real(
          "slack", 0, 0.9, 0, "The share of tmax that a plan leaves unused, against delays.");

  public static final Parameter RELIABILITY =
      Parameter.real(
          "reliability",
          0,
          0.9999,
          0,
          "The least chance that each route is on time, under dynamic --times or a --history.");

  private RiskParameters() {}
}
