package org.topbench.bench.throughput;

import java.util.Optional;
import org.topbench.bench.experiment.Conditions;
import org.topbench.solver.algorithms.Algorithm;
import org.topbench.solver.algorithms.Algorithms;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.parameters.Trait;
import org.topbench.solver.routes.Network;
import org.topbench.solver.run.BlackBox;
import org.topbench.solver.run.Clock;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;
import org.topbench.solver.run.TimeBox;
import org.topbench.solver.run.Workers;

/**
 * An algorithm that a benchmark advances a batch at a time. One that is not resumable paces itself
 * by its budget, so each of its batches is a whole run of its own.
 */
final class RunningSearch implements AutoCloseable {

  private final Algorithm algorithm;
  private final Run run;
  private Search search;
  private long runs;
  private long iterations;

  RunningSearch(SolverSetup setup, Instance instance) {
    algorithm = Algorithms.named(setup.algorithm());
    Network network = setup.network(instance);
    Conditions conditions = setup.conditions(algorithm.traits().contains(Trait.LEARNING));
    run =
        new Run(
            network,
            setup.builtIn(),
            1,
            new Workers(setup.threads()),
            Clock.unwatched(),
            conditions.rewards().map(model -> new BlackBox(network, model)),
            Optional.empty(),
            new TimeBox(conditions.times().map(model -> model.on(instance)), conditions.late()));
    search = algorithm.start().apply(run);
  }

  /** Makes the search ready for another batch. */
  void prepareBatch() {
    if (!algorithm.traits().contains(Trait.RESUMABLE)) {
      SearchAllocation.excluding(this::restart);
    }
  }

  private void restart() {
    iterations = 0;
    search =
        algorithm
            .start()
            .apply(
                new Run(
                    run.network(),
                    run.settings(),
                    ++runs,
                    run.workers(),
                    Clock.unwatched(),
                    run.blackBox(),
                    run.history(),
                    run.times()));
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
