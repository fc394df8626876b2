package org.topbench.solver.savings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.topbench.solver.classes.UserClass;
import org.topbench.solver.kit.PositionWeight;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.sampling.GeometricSampler;

/** The parameters that the savings heuristics share. */
public final class SavingsParameters {
  public static final String AUTO = "auto";
  public static final String CYCLE = "cycle";
  static final String ALL = "all";
  static final String GEOMETRIC = "geometric";
  static final String ACCUMULATED = "accumulated";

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
              "The weight of saved time against reward in a merge's preference. Of 0, 0.1, ... 1,"
                  + " auto takes the best by its greedy plan, and cycle gives constructions each in turn.")
          .orWords(AUTO, CYCLE);

  public static final Parameter SELECTION =
      Parameter.choice(
          "selection",
          List.of("list", "feasible"),
          "feasible",
          "Whether a drawn position counts all remaining merges, or only those that still apply.");

  public static final Parameter PREFERENCE =
      Parameter.choice(
              "preference",
              List.of("ends", ACCUMULATED, "ratio"),
              "ends",
              "What ranks a merge beside its saving: the rewards of the two customers that it links,"
                  + " those of their whole routes, or their reward per time.")
          .orClass();

  public static final Parameter POLISH =
      Parameter.flag(
          "polish", "Improve each plan by local search, then insert unvisited customers.");

  static final Parameter DISTRIBUTION =
      Parameter.choice(
              "distribution",
              List.of(GEOMETRIC, "triangular", "uniform"),
              GEOMETRIC,
              "How a position in the savings list is drawn.")
          .orClass();

  static final Parameter BETA_MAX =
      Parameter.real(
              "beta-max",
              GeometricSampler.MIN_BETA,
              1,
              1,
              "Draw the geometric distribution's beta uniformly between --beta and this.")
          .orWords("none");

  static final Parameter BETA_DRAW =
      Parameter.choice(
          "beta-draw",
          List.of("construction", "pick"),
          "construction",
          "Whether --beta-max draws beta for each construction, or for each pick.");

  static final Parameter CANDIDATES =
      Parameter.integer(
              "candidates",
              1,
              100_000,
              1,
              "The first positions that the uniform or triangular distribution draws from; auto is 5 for uniform, and all for triangular.")
          .orWords(AUTO, ALL);

  /** The parameters that vary how positions are drawn. */
  public static final List<Parameter> DRAWING =
      List.of(DISTRIBUTION, BETA_MAX, BETA_DRAW, CANDIDATES);

  private SavingsParameters() {}

  static Selection selection(Settings settings) {
    return Selection.valueOf(settings.text(SELECTION).toUpperCase(Locale.ROOT));
  }

  static boolean hasRange(Settings settings) {
    return !settings.text(BETA_MAX).equals(BETA_MAX.defaultValue());
  }

  /**
   * Returns the names that do not describe a run: those that its distribution has no use for, and
   * those of {@link #DRAWING} at their defaults, which runs from before them lack too.
   */
  public static List<String> unsaid(Settings settings) {
    String distribution = settings.text(DISTRIBUTION);
    boolean geometric = distribution.equals(GEOMETRIC);
    boolean listed = !geometric && !UserClass.isNamedBy(distribution);
    List<Parameter> unsaid = new ArrayList<>(List.of(listed ? BETA : CANDIDATES));
    unsaid.addAll(geometric ? List.of() : List.of(BETA_MAX));
    unsaid.addAll(geometric && hasRange(settings) ? List.of() : List.of(BETA_DRAW));
    DRAWING.stream()
        .filter(each -> settings.text(each).equals(each.defaultValue()))
        .forEach(unsaid::add);
    return unsaid.stream().map(Parameter::name).toList();
  }

  /** Refuses a user's class that cannot be had, before any run. */
  public static void requireClasses(Settings settings) {
    Preference.of(settings);
    if (UserClass.isNamedBy(settings.text(DISTRIBUTION))) {
      UserClass.create(settings.text(DISTRIBUTION), PositionWeight.class);
    }
  }
}
