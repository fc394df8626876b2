package org.topbench.bench.experiment;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.Constructions;
import org.topbench.analysis.records.Grid;
import org.topbench.solver.algorithms.Algorithms;
import org.topbench.solver.model.Instance;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.run.RiskParameters;
import org.topbench.solver.savings.Construction;
import org.topbench.solver.savings.GreedyStart;
import org.topbench.solver.savings.Polisher;

/**
 * Samples the single constructions of each setting of {@code br-h}, where a plan sweeps a number.
 * The first seed's run keeps the sample, which takes no longer than all the seeds' runs together.
 */
final class ConstructionSampler {
  private static final int MOST = 20_000;

  /** The first of the samples' random streams, which no run reaches. */
  private static final long FIRST_STREAM = 1L << 60;

  private final Map<Configuration, List<Long>> seeds = new HashMap<>();

  ConstructionSampler(List<Grid> plan) {
    for (Grid grid : plan) {
      List<Configuration> own =
          grid.configurations().stream()
              .filter(each -> each.algorithm().equals("br-h") && !each.dynamic())
              .toList();
      for (Configuration each : own) {
        if (own.stream().anyMatch(other -> each.sweptNumber(other).isPresent())) {
          seeds.put(each, grid.seeds());
        }
      }
    }
  }

  /** Returns the details to store with a task's longest run, which made so many iterations. */
  Map<String, String> details(
      Task task, Instance instance, long iterations, BooleanSupplier stopping) {
    List<Long> all = seeds.get(task.longest());
    if (all == null || all.get(0) != task.seed()) {
      return Map.of();
    }
    Settings settings = Algorithms.named("br-h").settings(task.longest().parameters());
    Network network = new Network(instance, settings.real(RiskParameters.SLACK));
    GreedyStart start = GreedyStart.of(network, settings, stopping);
    Construction construction = new Construction(start.list(), settings);
    Optional<Polisher> polisher = Polisher.of(network, settings);
    ToDoubleFunction<Plan> reward =
        plan -> Math.max(0, start.list().valuation().merit(plan) + instance.depotReward());
    // With no customer in reach a run makes no iteration, and a construction costs nothing.
    long each = network.customers() == 0 ? MOST : Math.max(1, Math.min(MOST, iterations));
    double[] rewards = new double[(int) Math.min(MOST, each * all.size())];
    Set<Long> plans = new HashSet<>();
    Plan plan = new Plan(network);
    for (int index = 0; index < rewards.length && !stopping.getAsBoolean(); index++) {
      construction.build(task.seed(), FIRST_STREAM + index, plan);
      polisher.ifPresent(own -> own.polish(plan, stopping));
      rewards[index] = reward.applyAsDouble(plan);
      plans.add(RoutesHash.of(plan.routes(), plan::size, plan::stop));
    }
    return Constructions.of(rewards, reward.applyAsDouble(start.plan()), plans.size()).details();
  }
}
