package org.topbench.bench.throughput;

import java.util.Optional;
import org.topbench.solver.blackbox.BlackBox;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.network.Network;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.run.Algorithm;
import org.topbench.solver.run.Clock;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;
import org.topbench.solver.run.Workers;

/** An algorithm with its default parameters, which a benchmark advances a batch at a time. */
final class RunningSearch implements AutoCloseable {
  /** The black box that the learning algorithms face. */
  static final String REWARDS = "paper";

  private final Run run;
  private final Search search;
  private long iterations;

  RunningSearch(Algorithm algorithm, Instance instance, int threads) {
    Network network = new Network(instance);
    Optional<BlackBox> blackBox =
        RewardModels.parse(REWARDS)
            .filter(model -> algorithm.traits().contains(Trait.LEARNING))
            .map(model -> new BlackBox(network, model));
    run =
        new Run(
            network,
            Settings.defaults(algorithm.name(), algorithm.parameters()),
            1,
            new Workers(threads),
            new Clock(() -> false, (done, seconds, reward) -> {}, 0),
            blackBox,
            Optional.empty());
    search = algorithm.start(run);
  }

  Outcome advance(int batch) {
    iterations += batch;
    return search.advance(Budget.ofIterations(iterations));
  }

  @Override
  public void close() {
    run.workers().close();
  }
}
