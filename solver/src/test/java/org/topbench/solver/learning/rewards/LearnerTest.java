package org.topbench.solver.learning.rewards;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.routes.WeightedVisit;

class LearnerTest {
  private static final int CUSTOMERS = 60;
  private static final int STOPS = 12;
  private static final double TMAX = 100;
  private static final double[] BASE = new Random(1).doubles(CUSTOMERS, 5, 40).toArray();

  /** Shows a learner random routes among all customers but the last, with noise in reward units. */
  private static Learner trained(Learner learner, VisitValues truth, double noise, int routes) {
    Random random = new Random(2);
    for (int route = 0; route < routes; route++) {
      double[] arrivals = random.doubles(STOPS, 0, TMAX).sorted().toArray();
      for (int position = 0; position < STOPS; position++) {
        int customer = random.nextInt(CUSTOMERS - 1);
        double mean = truth.of(customer, position, STOPS, arrivals[position]);
        learner.observe(
            customer, position, STOPS, arrivals[position], mean + noise * random.nextGaussian());
      }
    }
    learner.fit();
    return learner;
  }

  /** Returns the root mean squared error over all customers and positions. */
  private static double error(Learner learner, VisitValues truth) {
    double sum = 0;
    for (int customer = 0; customer < CUSTOMERS; customer++) {
      for (int position = 0; position < STOPS; position++) {
        double arrival = TMAX * (position + 1) / (STOPS + 1);
        double error =
            learner.estimates().of(customer, position, STOPS, arrival)
                - truth.of(customer, position, STOPS, arrival);
        sum += error * error;
      }
    }
    return Math.sqrt(sum / (CUSTOMERS * STOPS));
  }

  @Test
  void theMeanLearnerAveragesEachRoleAndOtherwiseKeepsTheBaseReward() {
    Learner learner = new MeanLearner(new double[] {10, 20});
    learner.observe(0, 0, 4, 1, 12);
    learner.observe(0, 0, 3, 1, 16);
    learner.observe(0, 1, 4, 2, 7);
    learner.observe(0, 2, 4, 3, 9);
    VisitValues estimates = learner.estimates();
    assertThat(estimates.of(0, 0, 9, 5)).as("before the fit").isEqualTo(10);
    learner.fit();
    assertThat(estimates.of(0, 0, 9, 5)).isEqualTo(14);
    assertThat(estimates.of(0, 5, 9, 5)).isEqualTo(8);
    assertThat(estimates.of(0, 8, 9, 5)).isEqualTo(10);
    assertThat(estimates.of(1, 0, 9, 5)).isEqualTo(20);
  }

  @Test
  void rewardsThatNeverVaryComeBackExactly() {
    VisitValues truth = (customer, position, size, arrival) -> BASE[customer];
    assertThat(error(trained(new PooledLearner(BASE, TMAX), truth, 0, 30), truth)).isZero();
    assertThat(error(trained(new MeanLearner(BASE), truth, 0, 30), truth)).isZero();
  }

  @Test
  void poolingShrinksPureNoiseToTheBaseRewards() {
    VisitValues truth = (customer, position, size, arrival) -> BASE[customer];
    assertThat(error(trained(new PooledLearner(BASE, TMAX), truth, 2, 60), truth)).isLessThan(0.3);
    assertThat(error(trained(new MeanLearner(BASE), truth, 2, 60), truth)).isGreaterThan(0.6);
  }

  @Test
  void aCommonPatternCarriesOverToACustomerThatWasNeverSeen() {
    VisitValues truth =
        (customer, position, size, arrival) ->
            BASE[customer] * Math.pow(0.95, position) - (position == size - 1 ? 3 : 0);
    Learner learner = trained(new PooledLearner(BASE, TMAX), truth, 1, 60);
    for (int position = 0; position < STOPS; position++) {
      assertThat(learner.estimates().of(CUSTOMERS - 1, position, STOPS, 8 * position))
          .isCloseTo(truth.of(CUSTOMERS - 1, position, STOPS, 0), within(0.5));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e9})
  void absoluteEffectsAreLearnedAtAnyScaleWhenAllBaseRewardsAreZero(double unit) {
    VisitValues truth = (customer, position, size, arrival) -> unit * (10 - arrival / 20);
    Learner learner = trained(new PooledLearner(new double[CUSTOMERS], TMAX), truth, unit, 60);
    assertThat(error(learner, truth)).isLessThan(0.3 * unit);
  }

  @Test
  void customersThatDifferAreToldApartAndAtLeastAsWellAsByTheirOwnMeans() {
    VisitValues truth =
        (customer, position, size, arrival) ->
            BASE[customer] * (1 + (position == 0 ? 0.3 * (customer % 3 - 1) : 0));
    double pooled = error(trained(new PooledLearner(BASE, TMAX), truth, 2, 600), truth);
    assertThat(pooled).isLessThan(error(trained(new MeanLearner(BASE), truth, 2, 600), truth));
  }

  @Test
  void doubtFallsWithEachVisitAndIsHighestForAStranger() {
    Learner learner = new PooledLearner(new double[] {10, 10}, TMAX);
    learner.observe(0, 0, 3, 1, 11);
    assertThat(learner.doubt(0, RoutePosition.FIRST))
        .isLessThan(learner.doubt(1, RoutePosition.FIRST));
    assertThat(learner.doubt(0, RoutePosition.LAST))
        .isEqualTo(learner.doubt(1, RoutePosition.LAST));
  }

  @Test
  void aHandfulOfVisitsGivesNoInterval() {
    Learner learner = trained(new PooledLearner(BASE, TMAX), (c, p, s, a) -> BASE[c], 1, 1);
    assertThat(learner.margin(List.of(new WeightedVisit(1, 0, 0, 3, 1)))).isEmpty();
  }

  @Test
  void eliminatingCustomersOneByOneSolvesTheWholeRegression() {
    double[] sizes = {0.5, 1, 1.5, 2};
    int unknowns = Pattern.SIZE + sizes.length * Features.OWN;
    Evidence evidence = new Evidence(sizes.length);
    Variances variances = new Variances(sizes);
    RealMatrix precision = new Array2DRowRealMatrix(unknowns, unknowns);
    RealVector weighted = precision.getRowVector(0);
    Random random = new Random(3);
    for (int count = 0; count < 80; count++) {
      int customer = random.nextInt(sizes.length);
      int position = random.nextInt(5);
      double[] visit = new double[Evidence.WIDTH];
      new Features(TMAX).fill(visit, position, 5, TMAX * random.nextDouble());
      visit[Evidence.SURPLUS] = random.nextGaussian();
      evidence.add(customer, RoutePosition.index(position, 5), visit);
      RealVector row = weighted.mapMultiply(0);
      for (int feature = 0; feature < Features.COUNT; feature++) {
        row.setEntry(feature, sizes[customer] * visit[feature]);
        row.setEntry(Features.COUNT + feature, visit[feature]);
        if (feature < Features.OWN) {
          row.setEntry(Pattern.SIZE + customer * Features.OWN + feature, visit[feature]);
        }
      }
      double weight = 1 / variances.noise(customer, 0);
      precision = precision.add(row.outerProduct(row).scalarMultiply(weight));
      weighted = weighted.add(row.mapMultiply(weight * visit[Evidence.SURPLUS]));
    }
    for (int k = 0; k < unknowns; k++) {
      int own = k - Pattern.SIZE;
      precision.addToEntry(k, k, 1 / (own < 0 ? Pattern.BREADTH : variances.own(own / 3, own % 3)));
    }
    RealVector truth = new LUDecomposition(precision).getSolver().solve(weighted);

    Pattern pattern = new Pattern();
    CustomerPosterior posterior = new CustomerPosterior(evidence, variances);
    for (int customer = 0; customer < sizes.length; customer++) {
      posterior.load(customer, sizes[customer]);
      posterior.inform(pattern);
    }
    pattern.solve(1);
    assertThat(pattern.broad())
        .containsExactly(truth.getSubVector(0, Pattern.SIZE).toArray(), within(1e-8));
    assertThat(posterior.ownEffect(pattern.broad(), Features.LAST))
        .isCloseTo(truth.getEntry(unknowns - 1), within(1e-8));
  }
}
