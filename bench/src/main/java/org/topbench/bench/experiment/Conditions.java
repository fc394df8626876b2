package org.topbench.bench.experiment;

import java.util.Map;
import java.util.Optional;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Decimals;
import org.topbench.analysis.records.OnTime;
import org.topbench.solver.Simulation;
import org.topbench.solver.Solver;
import org.topbench.solver.rewards.RewardModel;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.Simulated;
import org.topbench.solver.times.TimeModel;
import org.topbench.solver.times.TimeModels;

/**
 * The black boxes that a plan is valued under.
 *
 * @param rewards that of the rewards, unless they are static
 * @param times that of the times, unless they are static
 * @param late what a late route pays
 */
public record Conditions(Optional<RewardModel> rewards, Optional<TimeModel> times, Lateness late) {
  private static final int ERROR_PLACES = 6;

  public static Conditions of(Configuration configuration) {
    return new Conditions(
        RewardModels.parse(configuration.rewards()),
        TimeModels.parse(configuration.timing().times()),
        Lateness.parse(configuration.timing().late()));
  }

  public void applyTo(Solver solver) {
    rewards.ifPresent(solver::rewards);
    times.ifPresent(solver::times);
    solver.late(late);
  }

  /** Returns the simulation that a run with this seed is valued by, where times are dynamic. */
  public Optional<Simulation> simulation(long seed) {
    Optional<Simulation> simulation =
        times.map(model -> Simulation.of(model).late(late).seed(seed));
    simulation.ifPresent(each -> rewards.ifPresent(each::rewards));
    return simulation;
  }

  /** Returns what a run's record keeps of a simulation, beside the expected reward. */
  static Map<String, String> details(Simulated value) {
    return Map.of(
        "standard_error",
        Decimals.rounded(value.standardError(), ERROR_PLACES),
        OnTime.DETAIL,
        OnTime.write(value.onTime()));
  }
}
