package org.topbench.bench.throughput;

import java.util.Map;
import java.util.Optional;
import org.topbench.analysis.records.Workload;
import org.topbench.solver.model.Instance;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.savings.Construction;
import org.topbench.solver.savings.GreedyStart;
import org.topbench.solver.savings.SavingsList;

/** Counts the work that an instance gives a benchmark. */
final class Workloads {
  private static final int MOST_PLANS = 200;
  private static final int CUSTOMERS_IN_ALL_PLANS = 100_000;

  private Workloads() {}

  static Optional<Workload> of(BenchmarkCase job) {
    return job.problem().map(problem -> of(job, problem.instance()));
  }

  private static Workload of(BenchmarkCase job, Instance instance) {
    if (job.suite() == Suite.SIMULATOR || !job.algorithm().matches("br-l?h|greedy")) {
      return new Workload(new Network(instance).customers(), Double.NaN, Double.NaN, Double.NaN);
    }
    boolean wholeList = job.isTextbook() || job.suite() == Suite.SAVINGS_LIST;
    SolverSetup setup = job.setup().with(wholeList ? Map.of("selection", "list") : Map.of());
    Network network = setup.network(instance);
    SavingsList list = GreedyStart.of(network, setup.builtIn(), () -> false).list();
    double merges = Double.NaN;
    if (job.suite() != Suite.SAVINGS_LIST) {
      Construction construction =
          job.algorithm().equals("greedy")
              ? new Construction(list, Construction.GREEDY)
              : new Construction(list, setup.builtIn());
      Plan plan = new Plan(network);
      int plans =
          Math.min(MOST_PLANS, 1 + CUSTOMERS_IN_ALL_PLANS / Math.max(1, network.customers()));
      for (int iteration = 0; iteration < plans; iteration++) {
        construction.build(1, iteration, plan);
      }
      merges = (double) construction.mergesApplied() / plans;
    }
    return new Workload(network.customers(), list.size(), merges, Network.DENSE_LIMIT);
  }
}
