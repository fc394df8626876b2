package org.topbench.solver.learnheuristic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Solution;
import org.topbench.solver.rewards.FixedVisit;
import org.topbench.solver.rewards.RewardModel;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.rewards.Visit;
import org.topbench.solver.savings.SampleInstances;

/** What holds for both learning algorithms. */
class LearnheuristicTest {
  private static final Instance TOWN = SampleInstances.inSquare(50, 0, 3, 180);

  /** Draws from one black box but states the means of another, and notes the routes it sees. */
  private record Spy(RewardModel drawn, RewardModel stated, List<List<Integer>> routes)
      implements RewardModel {
    Spy(String drawn, String stated) {
      this(model(drawn), model(stated), new ArrayList<>());
    }

    @Override
    public double sample(Visit visit, RandomGenerator random) {
      if (visit.first()) {
        routes.add(new ArrayList<>());
      }
      routes.get(routes.size() - 1).add(visit.customer());
      return drawn.sample(visit, random);
    }

    @Override
    public double expected(Visit visit) {
      return stated.expected(visit);
    }
  }

  private static RewardModel model(String spec) {
    return RewardModels.parse(spec).orElseThrow();
  }

  private static Solver solver(String algorithm, RewardModel model) {
    return Solver.of(algorithm).rewards(model).budget(Budget.ofIterations(1500));
  }

  @ParameterizedTest
  @CsvSource({"br-lh, mean", "br-lh, pooled", "lns-lh, mean", "lns-lh, pooled"})
  void theTrueMeansHaveNoSayInTheRoutes(String algorithm, String learner) {
    Result honest = solver(algorithm, model("paper")).with("learner", learner).solve(TOWN);
    Result misled =
        solver(algorithm, new Spy("paper", "per-customer")).with("learner", learner).solve(TOWN);
    assertThat(misled.solution()).isEqualTo(honest.solution());
    assertThat(misled.expectedReward()).isNotEqualTo(honest.expectedReward());
  }

  @ParameterizedTest
  @CsvSource({"br-lh, 0", "br-lh, 1", "br-lh, 37", "lns-lh, 0", "lns-lh, 1", "lns-lh, 37"})
  void theBlackBoxSeesAsManyPlansAsAllowed(String algorithm, int observations) {
    Spy spy = new Spy("time-decay", "time-decay");
    Result result =
        solver(algorithm, spy)
            .with("observations", observations)
            .solve(SampleInstances.inSquare(50, 0, 1, 180));
    assertThat(spy.routes()).hasSize(observations);
    assertThat(result.learned().orElseThrow().observations()).isEqualTo(observations);
  }

  @ParameterizedTest
  @ValueSource(strings = {"br-lh", "lns-lh"})
  void aSingleObservationIsAFeasiblePlanOnAwkwardInstances(String algorithm) {
    for (long seed = 0; seed < 150; seed++) {
      Instance instance = SampleInstances.awkward(seed, 10);
      Spy spy = new Spy("paper-absolute", "paper-absolute");
      solver(algorithm, spy)
          .budget(Budget.ofIterations(100))
          .with("learner", "pooled")
          .with("observations", 1)
          .solve(instance);
      for (List<Integer> route : spy.routes()) {
        route.add(0, instance.start());
        instance.end().ifPresent(route::add);
      }
      assertThat(Feasibility.violation(instance, new Solution(spy.routes()))).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"br-lh, mean", "br-lh, pooled", "lns-lh, pooled", "lns-lh, oracle"})
  void threadsDoNotChangeTheRoutesOrWhatIsLearned(String algorithm, String learner) {
    Solver solver = solver(algorithm, model("per-customer")).with("learner", learner);
    Result alone = solver.solve(TOWN);
    Result together = solver.threads(3).solve(TOWN);
    assertThat(together.solution()).isEqualTo(alone.solution());
    assertThat(together.learned()).isEqualTo(alone.learned());
  }

  @ParameterizedTest
  @ValueSource(strings = {"br-lh", "lns-lh"})
  void theReportedValueIsTheExpectedRewardOfTheRoutes(String algorithm) {
    RewardModel model = model("time-decay:noise=0.5");
    Result result = solver(algorithm, model).solve(TOWN);
    double expected = 0;
    for (int route = 0; route < result.solution().routes().size(); route++) {
      List<Integer> nodes = result.solution().routes().get(route);
      double[] arrivals = result.solution().arrivals(TOWN, route);
      for (int k = 1; k < nodes.size() - 1; k++) {
        int node = nodes.get(k);
        expected +=
            model.expected(
                new FixedVisit(
                    node, TOWN.reward(node), k - 1, nodes.size() - 2, arrivals[k], TOWN.tmax()));
      }
    }
    assertThat(result.expectedReward().orElseThrow()).isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"br-lh", "lns-lh"})
  void aRewardThatIsNoNumberIsBlamedOnTheModel(String algorithm) {
    RewardModel broken =
        new RewardModel() {
          @Override
          public double sample(Visit visit, RandomGenerator random) {
            return Double.NaN;
          }

          @Override
          public double expected(Visit visit) {
            return 1;
          }
        };
    assertThatThrownBy(() -> solver(algorithm, broken).solve(TOWN))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("gave NaN for node");
  }
}
