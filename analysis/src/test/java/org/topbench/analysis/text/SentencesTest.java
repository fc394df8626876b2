package org.topbench.analysis.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.topbench.analysis.statistics.PairedComparison;

class SentencesTest {
  private static String against(double... differences) {
    return Sentences.comparison(
        "a",
        "b",
        PairedComparison.of(differences, new double[differences.length]),
        Sentences.POINTS,
        "instance");
  }

  @Test
  void namesTheWinnerFirstWhicheverSideItIs() {
    assertThat(against(2, 2, 2, 2, 2, 2, Double.NaN))
        .isEqualTo(
            "b beats a by 2.00 percentage points (too few values that differ for an interval; p = 0.031; 6 wins, 0 ties, 0 losses).");
    assertThat(against(-2, -2, -2, -2, -2, -2)).startsWith("a beats b by 2.00");
  }

  @Test
  void claimsNothingThatTheEvidenceDoesNotShow() {
    assertThat(against(0, 0, 0)).contains("tie on every instance");
    assertThat(against(9, 9, 9)).contains("needs at least 6 instances and this has 3");
    assertThat(against(1, -1, 2, -2, 3, -3, 0.5)).contains("no significant difference");
    assertThat(against(1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2, -12))
        .contains("not established");
    assertThat(against(Double.NaN)).contains("share no instance");
  }

  @Test
  void smallNumbersKeepTheirDigitsAndZeroHasNoSign() {
    assertThat(Numbers.gap(0.0042)).isEqualTo("0.0042");
    assertThat(Numbers.fixed(-0.0001, 2)).isEqualTo("0.00");
    assertThat(Numbers.significant(1234567)).isEqualTo("1,230,000");
    assertThat(Numbers.significant(0.5)).isEqualTo("0.500");
  }
}
