package org.topbench.instances.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.topbench.instances.generator.Layout;
import org.topbench.instances.generator.Recipe;
import org.topbench.instances.generator.RewardScheme;
import org.topbench.instances.generator.Windows;
import org.topbench.instances.problem.Problem;

/** The sets that are generated and so need no download. Reward schemes and fleets rotate. */
final class Embedded {
  static final String STARTER = "starter";
  static final String SMALL = "small";
  static final String WINDOWS = "windows";

  private static final int[] STARTER_SIZES = {20, 30, 40, 50, 75, 100, 150, 200};

  /** The range of the paper's instances, in even steps. */
  private static final int[] SMALL_SIZES = {21, 24, 27, 30, 33};

  private static final int FIRST_SMALL_SEED = 101;
  private static final int[] WINDOWS_SIZES = {40, 100};
  private static final int FIRST_WINDOWS_SEED = 201;

  /** The mean width of a window as a share of tmax, by the number of vehicles less two. */
  private static final double[] WIDTHS = {0.1, 0.4, 0.2};

  private static final int[] FLEETS = {2, 3, 4};

  private static final RewardScheme[] SCHEMES = {
    RewardScheme.EQUAL, RewardScheme.UNIFORM, RewardScheme.DISTANCE, RewardScheme.JACKPOT
  };
  private static final Layout[] LAYOUTS = {Layout.UNIFORM, Layout.CLUSTERED, Layout.GRID};

  private Embedded() {}

  static boolean isSet(String set) {
    return set.equals(STARTER) || set.equals(SMALL) || set.equals(WINDOWS);
  }

  /** Returns each layout at each of a set's sizes. */
  static List<Recipe> recipes(String set) {
    int[] sizes =
        set.equals(SMALL) ? SMALL_SIZES : set.equals(WINDOWS) ? WINDOWS_SIZES : STARTER_SIZES;
    int firstSeed =
        set.equals(SMALL) ? FIRST_SMALL_SEED : set.equals(WINDOWS) ? FIRST_WINDOWS_SEED : 1;
    List<Recipe> recipes = new ArrayList<>();

    for (int size = 0; size < sizes.length; size++) {
      for (int layout = 0; layout < LAYOUTS.length; layout++) {
        int index = recipes.size();
        RewardScheme scheme = SCHEMES[(index + 1) % SCHEMES.length];
        int fleet = FLEETS[(size + layout) % FLEETS.length];
        recipes.add(
            new Recipe(
                LAYOUTS[layout], scheme, sizes[size], fleet, Optional.empty(), firstSeed + index));
      }
    }
    return recipes;
  }

  /** Returns a name that is short enough for a chart's axis, such as {@code grid-050}. */
  static String nameOf(String set, Recipe recipe) {
    String pattern = set.equals(STARTER) ? "%s-%03d" : set + "-%s-%d";
    return String.format(Locale.ROOT, pattern, recipe.layout(), recipe.nodes())
        .toLowerCase(Locale.ROOT);
  }

  static Problem generate(String set, String name) {
    Recipe recipe =
        recipes(set).stream()
            .filter(each -> nameOf(set, each).equals(name))
            .findFirst()
            .orElseThrow();
    return (set.equals(WINDOWS)
            ? Windows.add(recipe, WIDTHS[recipe.vehicles() - 2])
            : recipe.generate())
        .withName(name);
  }
}
