package org.topbench.solver.savings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.kit.Merge;
import org.topbench.solver.kit.MergePreference;
import org.topbench.solver.kit.PositionWeight;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Solution;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.PlainRoutes;
import org.topbench.solver.routes.Plan;

/** The variants of BR-H, as whole algorithms. */
public class KitTest {
  private static final String OWN = "class:" + KitTest.class.getName() + "$";
  private static final List<String> DRAWS =
      List.of(
          "beta=0.3",
          "beta=0.1 beta-max=0.9",
          "beta=0.1 beta-max=0.9 beta-draw=pick",
          "distribution=uniform candidates=3",
          "distribution=triangular",
          "distribution=class:" + PositionsTest.Harmonic.class.getName());
  private static final List<String> PREFERENCES =
      List.of("ends", "accumulated", "ratio", OWN + "Ends");

  /** The paper's preference, as a user would write it. */
  public static final class Ends implements MergePreference {
    @Override
    public double of(Merge merge) {
      return merge.alpha() * merge.saving()
          + (1 - merge.alpha()) * (merge.tailReward() + merge.headReward());
    }
  }

  /** Fails as its beta or alpha says. */
  public static final class Faulty implements MergePreference, PositionWeight {
    @Override
    public double of(Merge merge) {
      return of(0, merge.alpha());
    }

    @Override
    public double of(int position, double beta) {
      if (beta == 0.1) {
        throw new IllegalStateException("not today");
      }
      return beta == 0.2 ? Double.NaN : beta - 0.4;
    }
  }

  private static Solver solver(String algorithm, String words, int iterations) {
    Solver solver = Solver.of(algorithm).budget(Budget.ofIterations(iterations));
    Stream.of(words.split(" "))
        .forEach(word -> solver.with(word.split("=")[0], word.split("=")[1]));
    return solver;
  }

  private static String anyVariant(Random random) {
    return DRAWS.get(random.nextInt(DRAWS.size()))
        + " preference="
        + PREFERENCES.get(random.nextInt(PREFERENCES.size()))
        + (random.nextBoolean() ? " selection=list" : "")
        + (random.nextBoolean() ? " alpha=cycle" : "");
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void everyVariantKeepsEveryRuleAndIgnoresTheThreads(@ForAll long seed) {
    Random random = new Random(seed);
    Instance instance = PlainRoutes.network(random, 16).instance();
    Solver solver =
        solver(random.nextBoolean() ? "br-h" : "br-lh", anyVariant(random), 30)
            .rewards(RewardModels.parse("paper").orElseThrow());
    Solution alone = solver.solve(instance).solution();

    assertThat(Feasibility.violation(instance, alone)).isEmpty();
    assertThat(solver.threads(2).solve(instance).solution()).isEqualTo(alone);
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void noVariantAllocates(@ForAll long seed) {
    Settings settings = PositionsTest.settings(anyVariant(new Random(seed)));
    Network network = new Network(SampleInstances.inSquare(20, 0, 2, 200));
    Construction construction =
        new Construction(GreedyStart.of(network, settings, () -> false).list(), settings);
    Plan plan = new Plan(network);
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int iteration = 0; iteration < 5; iteration++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      construction.build(1, iteration, plan);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  private static Solution construct(Instance instance, String words, int iteration) {
    Settings settings = PositionsTest.settings(words);
    Network network = new Network(instance);
    Plan plan = new Plan(network);
    new Construction(GreedyStart.of(network, settings, () -> false).list(), settings)
        .build(1, iteration, plan);
    return network.solution(plan);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ends", "accumulated", "ratio"})
  void aCycleGivesEachConstructionThePlanOfItsAlpha(String preference) {
    Instance instance = SampleInstances.inSquare(30, 0, 2, 200);
    for (int iteration = 0; iteration < 13; iteration++) {
      assertThat(construct(instance, "alpha=cycle preference=" + preference, iteration))
          .isEqualTo(
              construct(
                  instance,
                  "preference=" + preference + " alpha=" + (10 - iteration % 11) / 10.0,
                  iteration));
    }
  }

  @Test
  void aUsersFormulaRanksAsTheBuiltInOneDoes() {
    Instance instance = SampleInstances.inSquare(30, 0, 2, 200);
    assertThat(construct(instance, "alpha=0.6 preference=" + OWN + "Ends", 3))
        .isEqualTo(construct(instance, "alpha=0.6", 3))
        .isNotEqualTo(construct(instance, "alpha=0.6 preference=ratio", 3));
  }

  @ParameterizedTest
  @CsvSource({"ratio, true", "ends, false"})
  void onlyTheRatioIsFreeOfUnits(String preference, boolean free) {
    String words = "alpha=0.5 preference=" + preference;
    assertThat(
            construct(scaled(1, 1), words, 0).equals(construct(scaled(64, 1 / 1024.0), words, 0)))
        .isEqualTo(free);
  }

  private static Instance scaled(double time, double reward) {
    Random random = new Random(1);
    return Instance.of(
        TravelTimes.euclidean(
            random.doubles(40, 0, time).toArray(), random.doubles(40, 0, time).toArray()),
        random.doubles(40, 0, reward).toArray(),
        2,
        2 * time);
  }

  /** Above the full list's limit, the longer routes are found in the rows. */
  @ParameterizedTest
  @ValueSource(strings = {"feasible", "list"})
  void atAlphaOneALargeListAccumulatesToThePlanOfItsSavings(String selection) {
    Instance instance = SampleInstances.inSquare(700, 0, 3, 400);
    String words = "alpha=1 beta=1 selection=" + selection;
    assertThat(construct(instance, words + " preference=accumulated", 0))
        .isEqualTo(construct(instance, words, 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "preference|alpha=0.1|threw java.lang.IllegalStateException: not today",
        "preference|alpha=0.2|gave NaN for the merge of node",
        "distribution|beta=0.1|threw java.lang.IllegalStateException: not today",
        "distribution|beta=0.2|gave NaN for position 0",
        "distribution|beta=0.3|a weight must be a finite number of 0 or more",
        "distribution|beta=0.4|add up to 0.0"
      })
  void aFaultyClassIsNamedWithItsFault(String part, String setting, String message) {
    assertThatThrownBy(
            () ->
                solver("br-h", part + "=" + OWN + "Faulty " + setting, 5)
                    .solve(SampleInstances.inSquare(10, 0, 2, 200)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(OWN + "Faulty")
        .hasMessageContaining(message);
  }

  @Test
  void settingsLeaveOutWhatDoesNotDescribeTheRun() {
    assertThat(Solver.of("br-h").settings())
        .containsOnlyKeys("alpha", "beta", "polish", "preference", "selection");
    assertThat(solver("br-h", "distribution=uniform candidates=3 beta-max=0.9", 1).settings())
        .containsOnlyKeys(
            "alpha", "polish", "preference", "selection", "distribution", "candidates");
  }
}
