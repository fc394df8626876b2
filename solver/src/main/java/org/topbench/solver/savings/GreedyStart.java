package org.topbench.solver.savings;

import java.util.function.BooleanSupplier;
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
   * Builds the list that the settings ask for. The search for alpha ends early, with the best so
   * far, once {@code expired} is true.
   */
  public static GreedyStart of(Network network, Settings settings, BooleanSupplier expired) {
    boolean cycle = settings.text(SavingsParameters.ALPHA).equals(SavingsParameters.CYCLE);
    boolean auto = cycle || settings.text(SavingsParameters.ALPHA).equals(SavingsParameters.AUTO);
    double alpha = auto ? 1 : settings.real(SavingsParameters.ALPHA);
    SavingsList list =
        new SavingsList(
            network, SavingsParameters.selection(settings), Preference.of(settings), alpha);
    Construction greedy = new Construction(list, Construction.GREEDY);
    Plan best = new Plan(network);
    greedy.build(0, 0, best);
    if (auto) {
      Plan plan = new Plan(network);
      // Downwards, since a search that is cut short does better with the higher values.
      for (int step = SavingsList.ALPHA_STEPS - 1; step >= 0 && !expired.getAsBoolean(); step--) {
        double tried = (double) step / SavingsList.ALPHA_STEPS;
        list.rank(tried);
        greedy.build(0, 0, plan);
        if (list.valuation().merit(plan) > list.valuation().merit(best)) {
          alpha = tried;

          best.copyFrom(plan);
        }
      }
      list.rank(alpha);
      if (cycle || list.accumulates()) {
        list.cycleAlpha();
      }
    }
    return new GreedyStart(list, alpha, best);
  }
}
