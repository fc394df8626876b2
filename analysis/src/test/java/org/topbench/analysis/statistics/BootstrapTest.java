package org.topbench.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BootstrapTest {
  @Test
  void comesCloseToStudentsIntervalOnSymmetricValues() {
    double[] values = IntStream.range(0, 40).mapToDouble(i -> i * 7 % 11).toArray();
    Interval interval = Bootstrap.mean(values);
    // R's t.test.
    assertThat(interval.low()).isCloseTo(4.008, within(0.06));
    assertThat(interval.high()).isCloseTo(6.092, within(0.06));
    assertThat(Bootstrap.mean(values)).isEqualTo(interval);
  }

  @Test
  void coversTheTrueMeanOfSmallSamplesAsOftenAsItClaims() {
    Random random = new Random(1);
    int covered = 0;
    for (int trial = 0; trial < 1000; trial++) {
      covered +=
          Bootstrap.mean(DoubleStream.generate(random::nextGaussian).limit(10).toArray())
                  .excludesZero()
              ? 0
              : 1;
    }
    // Plain percentiles cover about 900.
    assertThat(covered).isBetween(930, 970);
  }

  @Test
  void equalValuesHaveNoWidthAndOneValueHasNoInterval() {
    assertThat(Bootstrap.mean(new double[] {2, 2, 2})).isEqualTo(new Interval(2, 2, 2));
    assertThat(Bootstrap.mean(new double[] {2})).isEqualTo(new Interval(2, Double.NaN, Double.NaN));
  }

  @Test
  void aClearBestSettingStandsAloneAndTiedOnesShareTheInterval() {
    double[] low = {1, 2, 1, 3, 2, 1};
    double[] high = {5, 6, 4, 7, 6, 5};
    assertThat(BestSetting.of(new double[][] {high, low, high}))
        .isEqualTo(new BestSetting(1, 1, 1));
    assertThat(BestSetting.of(new double[][] {high, low, low, high}))
        .isEqualTo(new BestSetting(1, 1, 2));
  }
}
