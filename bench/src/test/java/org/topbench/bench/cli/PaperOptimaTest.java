package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.instances.catalogue.Library;
import org.topbench.instances.formats.ReadOptions;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.rewards.RewardModels;

/** The optima of the paper's instances, as an independent enumeration of their routes gave them. */
class PaperOptimaTest {
  @ParameterizedTest
  @CsvSource({
    "p1.4.j, 75, 76.3500",
    "p1.4.k, 100, 101.5500",
    "p1.4.l, 120, 121.4667",
    "p1.4.m, 130, 131.7500",
    "p1.4.n, 155, 156.1833",
    "p2.2.a, 90, 90.3000",
    "p2.2.b, 120, 121.4667",
    "p2.2.c, 140, 140.5833",
    "p2.2.d, 160, 160.6167",
    "p2.2.e, 190, 190.0167",
    "p3.3.g, 270, 271.6333",
    "p3.3.h, 300, 305.6000",
    "p3.3.i, 330, 335.6000",
    "p3.3.j, 380, 384.4667",
    "p3.3.k, 440, 444.6333",
  })
  void exactProvesThemAndPolishReachesThem(String name, double optimum, double expectedOptimum) {
    String data = System.getenv().getOrDefault("TOPBENCH_DATA", "");
    assumeFalse(data.isEmpty(), "TOPBENCH_DATA does not name the public instances");
    Instance instance =
        new Library(Path.of("..").resolve(data), ReadOptions.NONE).one(name).instance();

    Solver exact = Solver.of("exact").budget(Budget.ofSeconds(3600));
    Result fixed = exact.solve(instance);
    assertThat(fixed.provenOptimal()).isTrue();
    assertThat(fixed.reward()).isEqualTo(optimum);

    Result dynamic = exact.rewards(RewardModels.parse("paper").orElseThrow()).solve(instance);
    assertThat(dynamic.provenOptimal()).isTrue();
    assertThat(dynamic.expectedReward().orElseThrow()).isCloseTo(expectedOptimum, within(5e-5));

    for (long seed = 1; seed <= 10; seed++) {
      AtomicBoolean reached = new AtomicBoolean();
      Solver polished =
          Solver.of("br-h")
              .with("polish", true)
              .seed(seed)
              .budget(Budget.ofIterations(100_000))
              .onProgress((iterations, seconds, reward) -> reached.set(reward >= optimum))
              .cancelWhen(reached::get);
      assertThat(polished.solve(instance).reward()).as("seed " + seed).isEqualTo(optimum);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 5})
  void theAccumulatedPreferenceReachesThemAllWithoutPolish(long seed) {
    String data = System.getenv().getOrDefault("TOPBENCH_DATA", "");
    assumeFalse(data.isEmpty(), "TOPBENCH_DATA does not name the public instances");
    for (Problem problem :
        new Library(Path.of("..").resolve(data), ReadOptions.NONE).all("paper")) {
      double optimum = problem.bestKnown().orElseThrow().value();
      AtomicBoolean reached = new AtomicBoolean();
      Solver solver =
          Solver.of("br-h")
              .with("preference", "accumulated")
              .seed(seed)
              .budget(Budget.ofIterations(500_000))
              .onProgress((iterations, seconds, reward) -> reached.set(reward >= optimum))
              .cancelWhen(reached::get);

      assertThat(solver.solve(problem.instance()).reward()).as(problem.name()).isEqualTo(optimum);
    }
  }
}
