package org.topbench.solver.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.Result;
import org.topbench.solver.Solver;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.rewards.Estimate;
import org.topbench.solver.rewards.FixedVisit;
import org.topbench.solver.rewards.History;
import org.topbench.solver.rewards.RewardModel;
import org.topbench.solver.rewards.RewardModels;
import org.topbench.solver.rewards.Visit;
import org.topbench.solver.savings.SampleInstances;

class HistoryTest {
  private static final Instance TOWN = SampleInstances.inSquare(40, 0, 2, 200);
  private static final int TRIALS = Integer.getInteger("topbench.coverage.trials", 60);

  /** Customers whose base rewards are simply wrong, under heavy noise: the winner's curse. */
  private record Misjudged(long seed) implements RewardModel {
    @Override
    public double sample(Visit visit, RandomGenerator random) {
      return expected(visit) + 6 * random.nextGaussian();
    }

    @Override
    public double expected(Visit visit) {
      return visit.baseReward()
          + new SplittableRandom(1000 * seed + visit.customer()).nextDouble(-7, 7);
    }
  }

  /** Logs the routes of a dispatcher who takes the nearest of a few customers that still fit. */
  private static History drive(RewardModel model, int count, long seed, boolean withArrivals) {
    Random random = new Random(seed);
    List<List<History.Stop>> routes = new ArrayList<>();
    while (routes.size() < count) {
      List<Integer> nodes = new ArrayList<>(List.of(0));
      List<Double> arrivals = new ArrayList<>(List.of(0.0));
      for (int attempt = 0; attempt < TOWN.size(); attempt++) {
        int from = nodes.get(nodes.size() - 1);
        int next = nearestOfAFew(from, nodes, random);
        double arrival = arrivals.get(nodes.size() - 1) + TOWN.times().between(from, next);
        if (arrival + TOWN.times().between(next, 0) <= TOWN.tmax()) {
          nodes.add(next);
          arrivals.add(arrival);
        }
      }
      List<History.Stop> stops = new ArrayList<>();
      for (int k = 1; k < nodes.size(); k++) {
        int node = nodes.get(k);
        double arrival = arrivals.get(k);
        Visit visit =
            new FixedVisit(node, TOWN.reward(node), k - 1, nodes.size() - 1, arrival, TOWN.tmax());
        OptionalDouble logged = withArrivals ? OptionalDouble.of(arrival) : OptionalDouble.empty();
        stops.add(new History.Stop(node, model.sample(visit, random), logged));
      }
      routes.add(stops);
    }
    return new History(routes);
  }

  private static int nearestOfAFew(int from, List<Integer> visited, Random random) {
    return random
        .ints(1, TOWN.size())
        .filter(node -> !visited.contains(node))
        .limit(8)
        .reduce((a, b) -> TOWN.times().between(from, a) <= TOWN.times().between(from, b) ? a : b)
        .orElseThrow();
  }

  private static Solver planner(History history) {
    return Solver.of("lns-lh").budget(Budget.ofIterations(500)).history(history);
  }

  private static RewardModel model(String spec) {
    return RewardModels.parse(spec).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "paper, 40",
    "paper-absolute, 40",
    "position-decay, 40",
    "position-decay:decay=0.01:noise=0.3, 40",
    "time-decay:noise=0.3, 6",
    "time-decay:decay=0:noise=0.5, 40",
    "per-customer, 20",
    "per-customer:spread=0.2:noise=0.3, 100",
    "misjudged, 20"
  })
  void theIntervalCoversTheChosenPlansExpectedReward(String spec, int routes) {
    int covered = 0;
    double standardErrors = 0;
    double squares = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      RewardModel model =
          spec.equals("misjudged")
              ? new Misjudged(trial)
              : model(spec.startsWith("per-customer") ? spec + ":seed=" + trial : spec);
      // With no observations allowed, the black box serves only to value the plan.
      Result result =
          planner(drive(model, routes, trial, true))
              .rewards(model)
              .with("observations", 0)
              .solve(TOWN);
      Estimate estimate = result.learned().orElseThrow().planReward();
      double error = estimate.value() - result.expectedReward().orElseThrow();
      covered += Math.abs(error) <= estimate.margin().orElseThrow() ? 1 : 0;
      double score = 1.96 * error / estimate.margin().orElseThrow();
      standardErrors += score / TRIALS;
      squares += score * score / TRIALS;
    }
    System.out.printf(
        Locale.ROOT,
        "%s, %d routes: covered %d of %d, mean error %.2f and root mean square %.2f s.e.%n",
        spec,
        routes,
        covered,
        TRIALS,
        standardErrors,
        Math.sqrt(squares));
    // Three standard errors of a binomial share below 95%.
    assertThat((double) covered / TRIALS).isGreaterThan(0.95 - 3 * Math.sqrt(0.0475 / TRIALS));
    assertThat(standardErrors).as("the mean optimism, in standard errors").isLessThan(1);
    assertThat(Math.sqrt(squares)).as("the errors, in standard errors").isGreaterThan(0.25);
  }

  @Test
  void aPlanFromALogBeatsTheStaticPlanAndNeedsNoBlackBox() {
    RewardModel model = model("position-decay:decay=0.1");
    History history = drive(model, 40, 1, true);
    Result blind = planner(history).solve(TOWN);
    Result valued = planner(history).rewards(model).with("observations", 0).solve(TOWN);
    Result plain = Solver.of("lns").budget(Budget.ofIterations(500)).rewards(model).solve(TOWN);
    assertThat(blind.expectedReward()).isEmpty();
    assertThat(blind.learned().orElseThrow().observations()).isZero();
    assertThat(blind.solution()).isEqualTo(valued.solution());
    assertThat(valued.expectedReward().orElseThrow())
        .isGreaterThan(plain.expectedReward().orElseThrow());
  }

  @Test
  void missingArrivalTimesAreTakenFromTheInstance() {
    RewardModel model = model("time-decay");
    assertThat(planner(drive(model, 10, 1, false)).solve(TOWN).learned())
        .isEqualTo(planner(drive(model, 10, 1, true)).solve(TOWN).learned());
  }

  @Test
  void visitsToCustomersOutOfReachTodayStillTeachThePattern() {
    double[] x = {0, 1, 50, 51, 52, 0};
    double[] rewards = {0, 10, 10, 10, 10, 0};
    Instance today = Instance.of(TravelTimes.euclidean(x, new double[x.length]), rewards, 1, 5);
    List<List<History.Stop>> routes = new ArrayList<>();
    for (int day = 0; day < 30; day++) {
      routes.add(List.of(new History.Stop(2 + day % 3, 20, OptionalDouble.of(1))));
    }
    Result result = planner(new History(routes)).solve(today);
    assertThat(result.learned().orElseThrow().planReward().value()).isCloseTo(20, within(1.0));
  }

  @Test
  void aHistoryIsRefusedWhereItWouldBeIgnoredOrMisread() {
    History depot = new History(List.of(List.of(new History.Stop(0, 1, OptionalDouble.empty()))));
    History sound = drive(model("paper"), 1, 1, true);
    assertThatThrownBy(() -> planner(depot).solve(TOWN))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("node 0, which is not a customer");
    assertThatThrownBy(() -> Solver.of("lns").history(sound)).hasMessageContaining("not learn");
    assertThatThrownBy(() -> planner(sound).with("learner", "oracle").solve(TOWN))
        .hasMessageContaining("cannot use a history");
    assertThatThrownBy(() -> new History(List.of(List.of()))).hasMessageContaining("no visits");
    assertThatThrownBy(() -> new History.Stop(1, Double.NaN, OptionalDouble.empty()))
        .hasMessageContaining("NaN");
  }

  /** One visit in ten pays up to several times its base reward, and the others exactly that. */
  private record Tips() implements RewardModel {
    @Override
    public double sample(Visit visit, RandomGenerator random) {
      return visit.baseReward() * (random.nextDouble() < 0.1 ? 1 + random.nextExponential() : 1);
    }

    @Override
    public double expected(Visit visit) {
      return visit.baseReward() * 1.1;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 10, 30})
  void theIntervalCoversOrIsWithheldOnShortLogsOfSkewedAndMostlyTiedRewards(int routes) {
    int trials = 300;
    int misses = 0;
    int printed = 0;
    for (int trial = 0; trial < trials; trial++) {
      Result result =
          planner(drive(new Tips(), routes, trial, true))
              .rewards(new Tips())
              .with("observations", 0)
              .solve(TOWN);
      Estimate estimate = result.learned().orElseThrow().planReward();
      double error = Math.abs(estimate.value() - result.expectedReward().orElseThrow());
      printed += estimate.margin().isPresent() ? 1 : 0;
      misses += error > estimate.margin().orElse(error) ? 1 : 0;
    }

    assertThat(misses)
        .as("of " + printed)
        .isLessThanOrEqualTo(Math.max(printed, trials / 3) * 8 / 100);
    assertThat(printed).isGreaterThanOrEqualTo(routes < 30 ? 0 : trials / 2);
  }
}
