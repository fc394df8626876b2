package org.topbench.bench.throughput;

import java.io.IOException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;

/**
 * A whole solve through the public API, from the instance to the checked result. What it allocates
 * is an upper bound on the memory that the algorithm needs.
 */
@State(Scope.Thread)
public class SolveBenchmark {
  @Param("")
  String instance;

  @Param("br-h")
  String variant;

  @Param("100")
  long iterations;

  @Param("")
  String settings;

  private Instance problem;
  private Solver solver;

  @Setup
  public void prepare() throws IOException {
    problem = Snapshots.read(instance);
    solver =
        new SolverSetup(variant, SettingsText.read(settings))
            .solver()
            .budget(Budget.ofIterations(iterations));
  }

  @Benchmark
  public Result solve() {
    return solver.solve(problem);
  }
}
