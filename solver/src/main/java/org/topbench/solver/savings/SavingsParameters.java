package org.topbench.solver.savings;

import java.util.List;
import java.util.Locale;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.sampling.GeometricSampler;

/** The parameters that the savings heuristics share. */
public final class SavingsParameters {
  public static final String AUTO = "auto";

  public static final Parameter BETA =
      Parameter.real(
          "beta",
          GeometricSampler.MIN_BETA,
          1,
          0.5,
          "The chance of taking the first merge of the savings list; 1 is greedy."
              + " The default suits the feasible selection; list does best near 0.1.");

  public static final Parameter ALPHA =
      Parameter.real(
              "alpha",
              0,
              1,
              0,
              "The weight of saved time against reward in a merge's preference;"
                  + " auto tries 0, 0.1, ... 1.")
          .orWords(AUTO);

  public static final Parameter SELECTION =
      Parameter.choice(
          "selection",
          List.of("list", "feasible"),
          "feasible",
          "Whether a drawn position counts all remaining merges, or only those that still apply.");

  public static final Parameter PREFERENCE =
      Parameter.choice(
          "preference",
          List.of("ends", "accumulated"),
          "ends",
          "Whether a merge is preferred for the rewards of the two customers that it links,"
              + " or, as the paper words it, of their whole routes.");

  public static final Parameter POLISH =
      Parameter.flag(
          "polish", "Improve each plan by local search, then insert unvisited customers.");

  private SavingsParameters() {}

  static Preference preference(Settings settings) {
    return Preference.valueOf(settings.text(PREFERENCE).toUpperCase(Locale.ROOT));
  }

  static Selection selection(Settings settings) {
    return Selection.valueOf(settings.text(SELECTION).toUpperCase(Locale.ROOT));
  }
}
