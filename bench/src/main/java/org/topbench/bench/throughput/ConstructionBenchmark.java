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
import org.topbench.solver.network.Network;
import org.topbench.solver.network.Plan;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.sampling.RandomStream;
import org.topbench.solver.savings.Construction;
import org.topbench.solver.savings.GreedyStart;
import org.topbench.solver.savings.SavingsList;
import org.topbench.solver.savings.Selection;

/** One randomised construction from a sorted list, at the alpha that br-h would choose. */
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
          default -> throw new IllegalArgumentException(variant);
        };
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
