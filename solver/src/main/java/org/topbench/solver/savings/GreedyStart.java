package org.topbench.solver.savings;

import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;

/**
 * Where the savings heuristics begin.
 *
 * @param list the savings list, ranked for {@code alpha} or set to cycle through all
 * @param alpha the given alpha, or the one whose greedy plan is best
 * @param plan the greedy plan for that alpha
 */
public record GreedyStart(SavingsList list, double alpha, Plan plan) {
  /**
   * Ranks the list for the alpha of the most valuable greedy plan, where routes use this share of
   * their time.
   */
  public void chooseAlphaWithin(double share, Settings settings, ToDoubleFunction<Plan> value) {
    if (!settings.text(SavingsParameters.ALPHA).equals(SavingsParameters.AUTO)
        || list.accumulates()
        || !list.network().dense()) {
      return;
    }
    Construction greedy = new Construction(list, Construction.GREEDY);
    greedy.limitTo(share);
    Plan tried = new Plan(list.network());
    double chosen = alpha;
    double best = Double.NEGATIVE_INFINITY;
    for (int step = SavingsList.ALPHA_STEPS; step >= 0; step--) {
      list.rank((double) step / SavingsList.ALPHA_STEPS);
      greedy.build(0, 0, tried);
      double worth = value.applyAsDouble(tried);
      chosen = worth > best ? (double) step / SavingsList.ALPHA_STEPS : chosen;
      best = Math.max(best, worth);
    }
    list.rank(chosen);
  }

  /**
   * Builds the list that the settings ask for. The search for alpha ends early, with the best so
   * far, once {@code expired} is true.
   */
  public static GreedyStart of(Network network, Settings settings, BooleanSupplier expired) {
    boolean auto = settings.text(SavingsParameters.ALPHA).equals(SavingsParameters.AUTO);
    double alpha = auto ? 1 : settings.real(SavingsParameters.ALPHA);
    SavingsList list =
        new SavingsList(
            network,
            SavingsParameters.selection(settings),
            SavingsParameters.preference(settings),
            alpha);
    Construction greedy = new Construction(list, Construction.GREEDY);
    Plan best = new Plan(network);
    double bestReward = greedy.build(0, 0, best);
    if (auto) {
      Plan plan = new Plan(network);
      // Downwards, since a search that is cut short does better with the higher values.
      for (int step = SavingsList.ALPHA_STEPS - 1; step >= 0 && !expired.getAsBoolean(); step--) {
        double tried = (double) step / SavingsList.ALPHA_STEPS;
        list.rank(tried);
        double reward = greedy.build(0, 0, plan);
        if (reward > bestReward) {
          alpha = tried;
          bestReward = reward;
          best.copyFrom(plan);
        }
      }
      list.rank(alpha);
      list.cycleAlpha();
    }
    return new GreedyStart(list, alpha, best);
  }
}
