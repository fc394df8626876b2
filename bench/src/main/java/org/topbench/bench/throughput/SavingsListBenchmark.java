package org.topbench.bench.throughput;

import java.io.IOException;
import java.util.Map;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.topbench.solver.routes.Network;
import org.topbench.solver.savings.GreedyStart;
import org.topbench.solver.savings.SavingsList;
import org.topbench.solver.savings.Selection;

/** Building and sorting the list of all merges, or sorting an existing one again. */
@State(Scope.Thread)
public class SavingsListBenchmark {
  private static final String USUAL_ALPHA = "0.7";

  @Param("")
  String instance;

  @Param("arrays")
  String variant;

  @Param("")
  String settings;

  private Supplier<Object> builder;

  @Setup
  public void prepare() throws IOException {
    Network network = new Network(Snapshots.read(instance));
    SolverSetup setup =
        new SolverSetup(Suite.SAVINGS, Map.of("alpha", USUAL_ALPHA))
            .with(SettingsText.read(settings));
    double alpha = GreedyStart.of(network, setup.builtIn(), () -> false).alpha();
    builder =
        switch (variant) {
          case "arrays" -> () -> new SavingsList(network, Selection.LIST, alpha);
          case "rerank" -> reranker(new SavingsList(network, Selection.LIST, alpha), alpha);
          case "textbook" -> () -> new TextbookBrH(network, alpha);
          default -> throw new IllegalArgumentException(variant);
        };
  }

  private static Supplier<Object> reranker(SavingsList list, double alpha) {
    return () -> {
      list.rank(alpha);
      return list;
    };
  }

  @Benchmark
  public Object build() {
    return builder.get();
  }
}
