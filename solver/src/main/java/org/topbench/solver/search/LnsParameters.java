package org.topbench.solver.search;

import java.util.List;
import org.topbench.solver.parameters.Parameter;

/** The parameters of the large neighbourhood search. */
public final class LnsParameters {
  public static final Parameter STRING_LENGTH =
      Parameter.integer("string-length", 1, 50, 7, "Most customers removed in one string");
  static final Parameter LENGTH_PRICE =
      Parameter.real(
          "length-price", 0.01, 1, 0.38, "Price of length, as a share of reward / (m x tmax)");
  public static final Parameter START_TEMPERATURE =
      Parameter.real(
          "start-temperature", 0.01, 5, 1.2, "Temperature of a new plan, in mean rewards");
  static final Parameter REHEAT_TEMPERATURE =
      Parameter.real(
          "reheat-temperature", 0.01, 5, 0.27, "Temperature of a bred plan, in mean rewards");
  public static final Parameter END_TEMPERATURE =
      Parameter.real("end-temperature", 0.001, 1, 0.13, "Temperature that each annealing ends at");

  /** Every parameter, for an algorithm that is built on this search. */
  public static final List<Parameter> ALL =
      List.of(STRING_LENGTH, LENGTH_PRICE, START_TEMPERATURE, REHEAT_TEMPERATURE, END_TEMPERATURE);

  private LnsParameters() {}
}
