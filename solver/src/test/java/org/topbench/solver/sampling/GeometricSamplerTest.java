package org.topbench.solver.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GeometricDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeometricSamplerTest {
  private static final int DRAWS = 2_000_000;
  private static final double SIGNIFICANCE = 0.001;

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.01, 0.03, 0.1, 0.2, 0.3, 0.5, 0.75, 0.9, 0.99, 0.9999})
  void followsTheGeometricDistributionFarIntoItsTail(double beta) {
    GeometricDistribution truth = new GeometricDistribution(beta);
    int tail = 1;
    while (DRAWS * truth.probability(tail + 1) >= 10) {
      tail++;
    }
    double[] expected = IntStream.rangeClosed(0, tail).mapToDouble(truth::probability).toArray();
    expected[tail] = 1 - truth.cumulativeProbability(tail - 1);
    long[] observed = new long[tail + 1];
    GeometricSampler sampler = new GeometricSampler(beta, 0);
    for (int draw = 0; draw < DRAWS; draw++) {
      observed[Math.min(sampler.next(), tail)]++;
    }
    assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(SIGNIFICANCE);
  }

  @Test
  void drawsThatShareARandomWordAreIndependent() {
    GeometricSampler sampler = new GeometricSampler(0.3, 0);
    long[][] pairs = new long[10][10];
    for (int draw = 0; draw < DRAWS; draw++) {
      pairs[Math.min(sampler.next(), 9)][Math.min(sampler.next(), 9)]++;
    }
    assertThat(new ChiSquareTest().chiSquareTest(pairs)).isGreaterThan(SIGNIFICANCE);
  }

  @Test
  void betaOneAlwaysDrawsZero() {
    GeometricSampler sampler = new GeometricSampler(1, 0);
    assertThat(IntStream.generate(sampler::next).limit(DRAWS).max()).hasValue(0);
  }

  @Test
  void reseedingForgetsTheUnusedBits() {
    GeometricSampler sampler = new GeometricSampler(0.05, 0);
    sampler.reseed(7, 3);
    int[] first = IntStream.generate(sampler::next).limit(13).toArray();
    sampler.reseed(7, 3);
    assertThat(IntStream.generate(sampler::next).limit(13).toArray()).isEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.1, 1.1, Double.NaN})
  void refusesABetaOutOfRange(double beta) {
    assertThatIllegalArgumentException().isThrownBy(() -> new GeometricSampler(beta, 0));
  }
}
