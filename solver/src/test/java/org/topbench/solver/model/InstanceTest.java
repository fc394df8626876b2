package org.topbench.solver.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class InstanceTest {
  private static final TravelTimes THREE = TravelTimes.euclidean(new double[3], new double[3]);

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(call)
        .withMessageContaining(cause);
  }

  @Test
  void refusesWhatIsOutOfRangeAndSaysWhy() {
    double[] zeros = new double[3];
    assertRefused(() -> Instance.of(THREE, new double[] {0, -1, 0}, 1, 1), "reward of node 1");
    assertRefused(() -> Instance.of(THREE, new double[2], 1, 1), "one reward");
    assertRefused(() -> Instance.of(THREE, zeros, 0, 1), "at least 1 vehicle");
    assertRefused(() -> Instance.of(THREE, zeros, 1, Double.NaN), "tmax");
    assertRefused(() -> Instance.builder(THREE, zeros, 1, 1).end(3).build(), "nodes 0 to 2");
    assertRefused(() -> TravelTimes.euclidean(new double[] {0, Double.NaN, 0}, zeros), "node 1");
    assertRefused(() -> TravelTimes.matrix(new double[][] {{0, 1}, {1}}), "row 1");
    assertRefused(() -> TravelTimes.matrix(new double[][] {{0, -1}, {1, 0}}), "node 0 to 1");
    double[] many = new double[Instance.MAX_NODES + 1];
    assertRefused(() -> Instance.of(TravelTimes.euclidean(many, many), many, 1, 1), "100000");
  }

  @Test
  void aQuarterOfTheEquatorTakesItsLengthOverTheSpeed() {
    TravelTimes times =
        TravelTimes.of(Metric.GREAT_CIRCLE, new double[] {135, -135}, new double[2], 50);
    assertThat(times.between(0, 1)).isCloseTo(Math.PI / 2 * 6371.0088 / 50, within(1e-9));
  }

  @Test
  void aMatrixKnowsWhetherItIsSymmetric() {
    assertThat(TravelTimes.matrix(new double[][] {{7, 1}, {1, 0}}).symmetric()).isTrue();
    assertThat(TravelTimes.matrix(new double[][] {{0, 1}, {2, 0}}).symmetric()).isFalse();
  }
}
