package org.topbench.analysis.records;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names under which a tuning is kept in a manifest's settings and in its runs' details. */
public final class TuningFormat {
  /** The manifest's kind. */
  public static final String KIND = "tune";

  /** The setting that holds the most runs. */
  public static final String BUDGET = "budget";

  /** The setting that describes the configuration to beat. */
  public static final String DEFAULT = Manifest.DEFAULT;

  /** The setting that holds how many test runs the winner makes, and the default too. */
  public static final String TEST_RUNS_EACH = "test runs each";

  /** The setting that says whether a run's trace tells what a shorter run would have reached. */
  public static final String PREFIXES = "prefixes";

  /** Followed by a parameter's name, the setting that describes its values. */
  public static final String TUNED = "tuned ";

  /** Part of that description, where the values were searched on such a scale. */
  public static final String LOGARITHMIC = " on a logarithmic scale";

  /** The setting that lists the smaller budgets which this tuning has continued. */
  public static final String EARLIER_BUDGETS = "earlier budgets";

  /** The setting that says that one of those was tested. */
  public static final String TEST_SEEN = "test seen before";

  /** In a continued tuning, the setting that describes the winner of the last budget. */
  public static final String WINNER = "winner";

  /** The settings that change as a tuning goes on. */
  public static final Set<String> PROGRESS = Set.of(EARLIER_BUDGETS, TEST_SEEN, WINNER);

  public static final String RACE = "race";
  public static final String STEP = "step";
  public static final String UNUSED = "unused";
  public static final String TEST = "test";

  private TuningFormat() {}

  /** Returns whether a tuning with the wanted settings goes on from the stored one. */
  public static boolean continues(Map<String, String> stored, Map<String, String> wanted) {
    return List.of(wanted.getOrDefault(EARLIER_BUDGETS, "").split(","))
        .contains(stored.getOrDefault(BUDGET, "none"));
  }

  /** Returns a training run's details. Steps count the batches of all races, from 1. */
  public static Map<String, String> training(int race, int step) {
    return Map.of(RACE, Integer.toString(race), STEP, Integer.toString(step));
  }

  /** Returns a test run's details. A default that has won runs once, as the winner. */
  public static Map<String, String> test(boolean winner) {
    return Map.of(TEST, winner ? WINNER : DEFAULT);
  }
}
