package org.topbench.solver.savings;

import org.topbench.solver.classes.UserClass;
import org.topbench.solver.kit.Merge;
import org.topbench.solver.kit.MergePreference;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.parameters.Settings;

/**
 * How merges are ranked.
 *
 * @param formula a merge's preference while both of its customers are alone
 * @param accumulates whether the rewards of whole routes then take the place of theirs
 */
public record Preference(MergePreference formula, boolean accumulates) {
  // Under RATIO a leg of one part in so many of tmax halves the rewards, and a mean reward
  // counts for this share of tmax. docs/savings.md says how they were set.
  private static final double PARTS = 20;
  private static final double SCALE = 0.3;

  /** The paper's weighted sum of the saving and the two customers' rewards. */
  public static final Preference ENDS =
      new Preference(
          merge ->
              merge.alpha() * merge.saving()
                  + (1 - merge.alpha()) * (merge.tailReward() + merge.headReward()),
          false);

  public static final Preference ACCUMULATED = new Preference(ENDS.formula, true);

  /** The same sum in no units, with the rewards divided by the time between them. */
  static final Preference RATIO = new Preference(Preference::ratio, false);

  private static double ratio(Merge merge) {
    double tmax = Math.max(merge.tmax(), Double.MIN_NORMAL);
    double rewards = (merge.tailReward() + merge.headReward()) / merge.meanReward();
    return merge.alpha() * merge.saving() / tmax
        + (1 - merge.alpha()) * SCALE * rewards / (1 + PARTS * merge.time() / tmax);
  }

  static Preference of(Settings settings) {
    String name = settings.text(SavingsParameters.PREFERENCE);
    return switch (name) {
      case "ends" -> ENDS;
      case SavingsParameters.ACCUMULATED -> ACCUMULATED;
      case "ratio" -> RATIO;
      default -> new Preference(checked(UserClass.create(name, MergePreference.class)), false);
    };
  }

  private static MergePreference checked(MergePreference own) {
    return merge -> {
      double preference = UserClass.ask(own, merge, MergePreference::of);
      if (Double.isNaN(preference)) {
        throw new InvalidInputException(
            "class:"
                + own.getClass().getName()
                + " gave NaN for "
                + merge
                + "; a preference must be a number");
      }
      return preference;
    };
  }
}
