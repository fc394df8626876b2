package org.topbench.solver.savings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.solver.sampling.GeometricSampler;

class DeadPrefixTest {
  private static final int TRIALS = 40_000;
  private static final int BINS = 8;

  @ParameterizedTest
  @CsvSource({"0.3, 150, 1", "0.3, 6, 50", "0.1, 60, 3", "0.5, 3, 2", "0.03, 120, 2"})
  void shrinksAsItWouldDrawByDraw(double beta, int dead, int rest) {
    Random random = new Random(1);
    DeadPrefix prefix = new DeadPrefix(new Positions.Geometric(new GeometricSampler(beta, 0)));
    double binWidth = Math.min(dead + 1, 4 / beta) / BINS;
    long[][] counts = new long[2][BINS];
    for (int trial = 0; trial < TRIALS; trial++) {
      prefix.clear();
      prefix.grow(dead);
      assertThat(prefix.drawBeyond(rest)).isBetween(0, rest - 1);
      counts[0][(int) Math.min(prefix.length() / Math.max(1, binWidth), BINS - 1)]++;
      int left = drawByDraw(beta, dead, rest, random);
      counts[1][(int) Math.min(left / Math.max(1, binWidth), BINS - 1)]++;
    }
    for (int bin = 0; bin < BINS; bin++) {
      // The test takes no bin that is empty on both sides.
      counts[0][bin]++;
      counts[1][bin]++;
    }
    assertThat(new ChiSquareTest().chiSquareTestDataSetsComparison(counts[0], counts[1]))
        .isGreaterThan(0.001);
  }

  private static int drawByDraw(double beta, int dead, int rest, Random random) {
    int left = dead;
    while ((int) (Math.log(1 - random.nextDouble()) / Math.log(1 - beta)) % (left + rest) < left) {
      left--;
    }
    return left;
  }
}
