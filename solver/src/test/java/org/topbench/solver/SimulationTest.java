package org.topbench.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Solution;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.simulation.TripView;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.Simulated;
import org.topbench.solver.times.TimeModel;
import org.topbench.solver.times.TimeModels;

/** Holds simulated values to what is known in closed form. */
class SimulationTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final Solution BOTH = new Solution(List.of(List.of(0, 1, 2)));

  private static TimeModel model(String text) {
    return TimeModels.parse(text).orElseThrow();
  }

  /** An open route, whose first leg is 10 long. Its second customer is at the same place. */
  private static Instance.Builder line(double tmax) {
    return Instance.builder(
            TravelTimes.euclidean(new double[] {0, 10, 10}, new double[3]),
            new double[] {0, 30, 70},
            1,
            tmax)
        .openEnd();
  }

  /**
   * A mean of 10 and a variance of 2.5 make a logarithm with this deviation. One above its mean is
   * the quantile 0.841345.
   */
  private static double oneDeviationUp() {
    double deviation = Math.sqrt(Math.log(1.025));
    return 10 * Math.exp(deviation - deviation * deviation / 2);
  }

  @Test
  void aLegIsLogNormalAndTheErrorIsUnderATenthOfAPercent() {
    Simulated value = Simulation.of(model("lognormal")).value(line(oneDeviationUp()).build(), BOTH);
    assertThat(value.expectedReward()).isCloseTo(84.1345, within(3 * value.standardError()));
    assertThat(value.standardError())
        .isCloseTo(100 * Math.sqrt(0.841345 * 0.158655 / value.draws()), within(0.002))
        .isLessThan(0.001 * value.expectedReward());
    assertThat(value.onTime().get(0)).isCloseTo(value.expectedReward() / 100, within(1e-9));
  }

  @Test
  void aServiceHasItsOwnNoiseAndALateRouteMayKeepWhatItHas() {
    Instance instance = line(10 + oneDeviationUp()).serviceTimes(new double[] {0, 0, 10}).build();
    Simulation simulation = Simulation.of(model("lognormal:c=0:service=0.25"));
    assertThat(simulation.value(instance, BOTH).expectedReward()).isCloseTo(84.1345, within(0.3));
    assertThat(simulation.late(Lateness.KEEP).value(instance, BOTH).expectedReward())
        .isCloseTo(30 + 70 * 0.841345, within(0.3));
  }

  @Test
  void aStopThatHasClosedPaysNothing() {
    Instance instance =
        line(1000)
            .timeWindows(new double[3], new double[] {NEVER, oneDeviationUp(), NEVER})
            .build();
    assertThat(Simulation.of(model("lognormal")).value(instance, BOTH).expectedReward())
        .isCloseTo(70 + 30 * 0.841345, within(0.3));
  }

  @Test
  void plansShareTheirDrawsUnderOneSeed() {
    Instance instance = line(11).build();
    Simulation simulation = Simulation.of(model("lognormal")).draws(1000);
    Simulated both = simulation.value(instance, BOTH);
    assertThat(simulation.value(instance, new Solution(List.of(List.of(0, 1)))).onTime())
        .isEqualTo(both.onTime());
    assertThat(simulation.seed(2).value(instance, BOTH).onTime()).isNotEqualTo(both.onTime());
  }

  @Property(tries = 300, seed = "1")
  void inTheRushHourLeavingLaterNeverArrivesEarlier(@ForAll long seed) {
    TimeModel rush = model("rush-hour:peak=3:c=1").on(line(100).build());
    Random random = new Random(seed);
    double start = random.nextDouble(100);
    double later = start + random.nextDouble(10);
    assertThat(later + rush.sample(new TripView().of(0, 1, 10, later), new Random(seed)))
        .isGreaterThanOrEqualTo(
            start + rush.sample(new TripView().of(0, 1, 10, start), new Random(seed)) - 1e-9);
    assertThat(rush.mean(new TripView().of(0, 1, 10, 10))).isEqualTo(5 + 4 * 5);
  }

  @Test
  void aTimeThatIsNoNumberIsRefused() {
    assertThatThrownBy(
            () -> Simulation.of((trip, random) -> Double.NaN).value(line(11).build(), BOTH))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("NaN from node 0 to node 1");
  }
}
