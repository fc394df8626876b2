package org.topbench.bench.throughput;

import java.io.IOException;
import java.util.List;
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
import org.topbench.solver.savings.Preference;
import org.topbench.solver.savings.SavingsList;
import org.topbench.solver.savings.SavingsParameters;
import org.topbench.solver.savings.Selection;

/** One randomised construction from a sorted list, at the alpha of the best greedy plan. */
@State(Scope.Thread)
public class ConstructionBenchmark {
  @Param("")
  String instance;

  @Param("feasible")
  String variant;

  @Param("0.3")
  double beta;

  private Supplier<Object> constructor;
  private long iteration;

  @Setup
  public void prepare() throws IOException {
    Network network = new Network(Snapshots.read(instance));
    double alpha =
        GreedyStart.of(network, Settings.defaults("br-h", List.of()), () -> false).alpha();
    constructor =
        switch (variant) {
          case "feasible" -> product(network, new SavingsList(network, Selection.FEASIBLE, alpha));
          case "list" -> product(network, new SavingsList(network, Selection.LIST, alpha));
          case "textbook" -> textbook(new TextbookBrH(network, alpha), TextbookBrH.LINKED_LIST);
          case "textbook-array" ->
              textbook(new TextbookBrH(network, alpha), TextbookBrH.ARRAY_LIST);
          case "accumulated" ->
              product(
                  network,
                  new SavingsList(
                      network,
                      Selection.FEASIBLE,
                      Preference.ACCUMULATED,
                      accumulatedAlpha(network)));
          case "textbook-accumulated" ->
              resorting(new TextbookBrH(network, accumulatedAlpha(network)));
          default -> throw new IllegalArgumentException(variant);
        };
  }

  private static double accumulatedAlpha(Network network) {
    Settings settings =
        Settings.defaults("br-h", List.of(SavingsParameters.PREFERENCE))
            .with("preference", "accumulated");
    return GreedyStart.of(network, settings, () -> false).alpha();
  }

  private Supplier<Object> resorting(TextbookBrH textbook) {
    LogarithmicInversion sampler = new LogarithmicInversion(beta, new RandomStream(1, 0));
    return () -> textbook.constructAccumulated(sampler::next, true);
  }

  private Supplier<Object> product(Network network, SavingsList list) {
    Construction construction = new Construction(list, beta);
    Plan plan = new Plan(network);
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
