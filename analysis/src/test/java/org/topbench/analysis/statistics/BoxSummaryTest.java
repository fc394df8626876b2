package org.topbench.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BoxSummaryTest {
  @Test
  void hasRsQuartilesAndWhiskersThatEndAtData() {
    assertThat(BoxSummary.of(new double[] {30, 1, 2, 3, 4, 5, Double.NaN, 6, 7, 8, 9}))
        .contains(new BoxSummary(1, 3.25, 5.5, 7.75, 9, 7.5, List.of(30.0)));
  }

  @Test
  void equalValuesGiveAFlatBoxAndNoValuesGiveNone() {
    assertThat(BoxSummary.of(new double[5])).contains(new BoxSummary(0, 0, 0, 0, 0, 0, List.of()));
    assertThat(BoxSummary.of(new double[] {Double.NaN})).isEmpty();
  }
}
