package org.topbench.analysis.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.Trace;

class SampleTest {
  private final Sample run =
      new Sample(
          new RunRecord(
              "i",
              Configuration.of("a"),
              1,
              100,
              OptionalDouble.empty(),
              OptionalDouble.empty(),
              9,
              4,
              5,
              Optional.empty(),
              new Trace(List.of(new Trace.Point(1, 0.5, 60), new Trace.Point(5, 2, 90))),
              Map.of()));

  @Test
  void holdsEachImprovementUntilTheNextAndItsResultAtTheEnd() {
    assertThat(DoubleStream.of(0.1, 0.5, 1.9, 2, 4, 9).map(run::valueAt))
        .containsExactly(0.0, 60.0, 60.0, 90.0, 100.0, 100.0);
  }

  @Test
  void reachesATargetAtItsFirstImprovementThatIsGoodEnough() {
    assertThat(DoubleStream.of(60, 61, 100, 101).map(run::timeTo))
        .containsExactly(0.5, 2.0, 4.0, Double.POSITIVE_INFINITY);
  }

  @Test
  void thePrimalIntegralIsTheAreaUnderTheGap() {
    assertThat(run.meanGapUntil(5, 100)).isEqualTo((0.5 * 100 + 1.5 * 40 + 2 * 10) / 5);
    assertThat(run.meanGapUntil(1, 100)).isEqualTo(0.5 * 100 + 0.5 * 40);
    assertThat(run.meanGapUntil(5, 60)).isEqualTo(0.5 * 100 / 5);
  }
}
