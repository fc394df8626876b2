package org.topbench.bench.throughput;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.random.RandomStream;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.savings.Construction;
import org.topbench.solver.savings.GreedyStart;
import org.topbench.solver.savings.Polisher;
import org.topbench.solver.savings.SavingsList;
import org.topbench.solver.savings.SavingsParameters;

/**
 * One randomised construction from a sorted list, by default at the alpha of the best greedy plan.
 */
@State(Scope.Thread)
public class ConstructionBenchmark {
  @Param("")
  String instance;

  @Param("feasible")
  String variant;

  @Param("0.3")
  double beta;

  @Param("")
  String settings;

  private Supplier<Object> constructor;
  private long iteration;

  @Setup
  public void prepare() throws IOException {
    SolverSetup setup =
        new SolverSetup(Suite.SAVINGS, Suite.CONSTRUCTION.implied(variant))
            .with(SettingsText.read(settings))
            .with(Map.of(Suite.BETA, Double.toString(beta)));
    Network network = setup.network(Snapshots.read(instance));
    GreedyStart start = GreedyStart.of(network, setup.builtIn(), () -> false);
    constructor =
        switch (variant) {
          case "feasible", "list", "accumulated" ->
              product(network, start.alpha(), setup.builtIn());
          case "textbook" ->
              textbook(new TextbookBrH(network, start.alpha()), TextbookBrH.LINKED_LIST);
          case "textbook-array" ->
              textbook(new TextbookBrH(network, start.alpha()), TextbookBrH.ARRAY_LIST);
          case "textbook-accumulated" -> resorting(new TextbookBrH(network, start.alpha()));
          default -> throw new IllegalArgumentException(variant);
        };
  }

  private Supplier<Object> resorting(TextbookBrH textbook) {
    LogarithmicInversion sampler = new LogarithmicInversion(beta, new RandomStream(1, 0));
    return () -> textbook.constructAccumulated(sampler::next, true);
  }

  private Supplier<Object> product(Network network, double alpha, Settings chosen) {
    // Unless it is to cycle, a list has one alpha, as the textbook's has.
    boolean cycles = chosen.text(SavingsParameters.ALPHA).equals(SavingsParameters.CYCLE);
    SavingsList list =
        GreedyStart.of(
                network,
                cycles ? chosen : chosen.with("alpha", Double.toString(alpha)),
                () -> false)
            .list();
    Construction construction = new Construction(list, chosen);
    Plan plan = new Plan(network);
    if (chosen.flag(SavingsParameters.POLISH)) {
      Polisher polisher = new Polisher(network);
      return () -> {
        construction.build(1, iteration++, plan);
        polisher.polish(plan, () -> false);
        return plan;
      };
    }
    return () -> {
      construction.build(1, iteration++, plan);
      return plan;
    };
  }

  private Supplier<Object> textbook(
      TextbookBrH textbook, UnaryOperator<List<TextbookBrH.Merge>> copy) {
    LogarithmicInversion sampler = new LogarithmicInversion(beta, new RandomStream(1, 0));
    return () -> textbook.construct(sampler, copy);
  }

  @Benchmark
  public Object construct() {
    return constructor.get();
  }
}
