package org.topbench.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** Expected values are those of R's wilcox.test, unless a test says otherwise. */
class WilcoxonTest {
  @Test
  void matchesTheExactTestWithoutTies() {
    double[] first = {1.83, 0.50, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.30};
    double[] second = {0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29};
    Wilcoxon test = PairedComparison.of(first, second).test();
    assertThat(test.positiveRanks()).isEqualTo(40);
    assertThat(test.pValue()).isEqualTo(0.0390625);
    assertThat(test.effectSize()).isCloseTo(35.0 / 45, within(1e-12));
  }

  @Test
  void tinySamplesCannotBeSignificant() {
    assertThat(Wilcoxon.of(new double[] {5}).pValue()).isEqualTo(1);
    assertThat(Wilcoxon.of(new double[] {1, 2, 3}).pValue()).isEqualTo(0.25);
    assertThat(Wilcoxon.of(new double[] {1, 2, 3, 4, 5, 6}).pValue()).isEqualTo(0.03125);
  }

  @Test
  void identicalPairsAreNoEvidence() {
    assertThat(Wilcoxon.of(new double[10])).isEqualTo(new Wilcoxon(0, 0, 1));
    assertThat(Wilcoxon.of(new double[0]).effectSize()).isZero();
  }

  @Test
  void staysExactWithTiesAndZeros() {
    // All 1,024 sign patterns over SciPy's rankdata, since R gives no exact value with ties.
    assertThat(Wilcoxon.of(new double[] {1, 1, 1, -1, 2, 2, 0, 0, 3, -2, 4, 1}).pValue())
        .isEqualTo(0.08984375);
  }

  @Test
  void matchesTheCorrectedApproximationOnLargeTiedSamples() {
    Wilcoxon test = Wilcoxon.of(IntStream.range(0, 120).mapToDouble(i -> i * 7 % 11 - 4).toArray());
    assertThat(test.positiveRanks()).isEqualTo(4147);
    assertThat(test.pValue()).isCloseTo(1.05150444627e-3, within(1e-13));
  }

  @Test
  void roundingErrorsBreakNoTies() {
    assertThat(Wilcoxon.of(new double[] {0.1 + 0.2, -0.3, 0.1 + 0.2 - 0.3}))
        .isEqualTo(new Wilcoxon(1.5, 1.5, 1));
  }

  @Property(tries = 200, seed = "1")
  void agreesWithCountingEverySignPattern(
      @ForAll @Size(max = 10) List<@IntRange(min = -3, max = 3) Integer> sample) {
    int[] values = sample.stream().mapToInt(v -> v).filter(v -> v != 0).toArray();
    double[] ranks = new double[values.length];
    double observed = 0;
    for (int i = 0; i < values.length; i++) {
      for (int other : values) {
        ranks[i] += (1 + Integer.compare(Math.abs(values[i]), Math.abs(other))) / 2.0;
      }
      ranks[i] += 0.5;
      observed += Integer.signum(values[i]) * ranks[i];
    }
    int asExtreme = 0;
    for (int signs = 0; signs < 1 << values.length; signs++) {
      double sum = 0;
      for (int i = 0; i < values.length; i++) {
        sum += (signs >> i & 1) == 0 ? ranks[i] : -ranks[i];
      }
      asExtreme += Math.abs(sum) >= Math.abs(observed) ? 1 : 0;
    }
    assertThat(Wilcoxon.of(sample.stream().mapToDouble(v -> v).toArray()).pValue())
        .isEqualTo((double) asExtreme / (1 << values.length));
  }
}
