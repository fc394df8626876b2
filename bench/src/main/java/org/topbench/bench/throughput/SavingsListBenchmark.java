package org.topbench.bench.throughput;

import java.io.IOException;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.topbench.solver.routes.Network;
import org.topbench.solver.savings.SavingsList;
import org.topbench.solver.savings.Selection;

/** Building and sorting the list of all merges, or sorting an existing one again. */
@State(Scope.Thread)
public class SavingsListBenchmark {
  private static final double ALPHA = 0.7;

  @Param("")
  String instance;

  @Param("arrays")
  String variant;

  private Supplier<Object> builder;

  @Setup
  public void prepare() throws IOException {
    Network network = new Network(Snapshots.read(instance));
    builder =
        switch (variant) {
          case "arrays" -> () -> new SavingsList(network, Selection.LIST, ALPHA);
          case "rerank" -> reranker(new SavingsList(network, Selection.LIST, ALPHA));
          case "textbook" -> () -> new TextbookBrH(network, ALPHA);
          default -> throw new IllegalArgumentException(variant);
        };
  }

  private static Supplier<Object> reranker(SavingsList list) {
    return () -> {
      list.rank(ALPHA);
      return list;
    };
  }

  @Benchmark
  public Object build() {
    return builder.get();
  }
}
