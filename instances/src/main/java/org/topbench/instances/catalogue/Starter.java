package org.topbench.instances.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.topbench.instances.generator.Layout;
import org.topbench.instances.generator.Recipe;
import org.topbench.instances.generator.RewardScheme;
import org.topbench.instances.problem.Problem;

/** The embedded set: each layout at eight sizes, with reward schemes and fleets in rotation. */
final class Starter {
  static final String SET = "starter";

  private static final int[] SIZES = {20, 30, 40, 50, 75, 100, 150, 200};
  private static final int[] FLEETS = {2, 3, 4};

  private Starter() {}

  static List<Recipe> recipes() {
    List<Recipe> recipes = new ArrayList<>();
    RewardScheme[] schemes = RewardScheme.values();
    Layout[] layouts = Layout.values();
    for (int size = 0; size < SIZES.length; size++) {
      for (int layout = 0; layout < layouts.length; layout++) {
        int index = recipes.size();
        RewardScheme scheme = schemes[(index + 1) % schemes.length];
        int fleet = FLEETS[(size + layout) % FLEETS.length];
        recipes.add(
            new Recipe(layouts[layout], scheme, SIZES[size], fleet, Optional.empty(), index + 1));
      }
    }
    return recipes;
  }

  /** Returns a name that is short enough for a chart's axis, such as {@code grid-050}. */
  static String nameOf(Recipe recipe) {
    return String.format(Locale.ROOT, "%s-%03d", recipe.layout(), recipe.nodes())
        .toLowerCase(Locale.ROOT);
  }

  static Problem generate(String name) {
    return recipes().stream()
        .filter(recipe -> nameOf(recipe).equals(name))
        .findFirst()
        .orElseThrow()
        .generate()
        .withName(name);
  }
}
