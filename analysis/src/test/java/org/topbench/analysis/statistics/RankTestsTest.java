package org.topbench.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

/** Expected values are those of R's friedman.test and p.adjust. */
class RankTestsTest {
  private static final double[][] TIED = {
    {0, 0, 1.5, 2, 0, 3, 1}, {0, 1, 2, 2, .5, 4, 3}, {0, 1, 1, 5, 2, 6, 3}, {0, 2, 3, 5, 2, 5, 4}
  };

  @Test
  void friedmanCorrectsForTies() {
    Friedman test = new Friedman(TIED);
    assertThat(test.statistic()).isCloseTo(12.1636363636364, within(1e-10));
    assertThat(test.pValue()).isCloseTo(0.0068431243983, within(1e-11));
    assertThat(test.meanRanks())
        .containsExactly(
            new double[] {1.42857142857, 2.28571428571, 2.78571428571, 3.5}, within(1e-10));
  }

  @Test
  void friedmanFindsNothingWhenAllTie() {
    assertThat(new Friedman(new double[3][8]).pValue()).isEqualTo(1);
  }

  @Test
  void holmKeepsTheOrderAndNeverDecreases() {
    assertThat(Holm.correct(new double[] {.01, .04, .03, .005, .5}))
        .containsExactly(new double[] {.04, .09, .09, .025, .5}, within(1e-12));
  }

  @Test
  void everyPairCountsTowardTheCorrection() {
    double[] rising = {1, 2, 3, 4, 5, 6, 7, 8};
    double[][] corrected = Holm.allPairs(new double[][] {new double[8], rising, new double[8]});
    assertThat(corrected[0]).containsExactly(1, 3 * 2.0 / 256, 1);
    assertThat(corrected[1][0]).isEqualTo(corrected[0][1]);
  }
}
