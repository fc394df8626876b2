package org.topbench.analysis.report.tuning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.RunKey;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.Runs;
import org.topbench.analysis.statistics.Interval;

class GapModelTest {
  private static final List<Configuration> CANDIDATES =
      List.of(beta("0.1"), beta("0.5"), beta("0.9"));
  private static final double[] EFFECTS = {3, 0, 1};

  private static Configuration beta(String value) {
    return Configuration.of("br-h").with("beta", value);
  }

  private static RunRecord run(int instance, int candidate, double gap) {
    return Runs.of(
        new RunKey("i" + instance, CANDIDATES.get(candidate), 1), gap, OptionalDouble.empty(), 0);
  }

  private static GapModel fit(List<RunRecord> runs) {
    return new GapModel(
        List.of(new LinearSpline("beta", false, CANDIDATES)), runs, RunRecord::reward);
  }

  @Test
  void aCandidateThatDroppedOutOnEasyInstancesDoesNotLookGood() {
    List<RunRecord> runs = new ArrayList<>();
    for (int instance = 0; instance < 11; instance++) {
      for (int candidate = instance < 3 ? 0 : 1; candidate < 3; candidate++) {
        runs.add(run(instance, candidate, 2 * instance + EFFECTS[candidate]));
      }
    }
    GapModel model = fit(runs);
    assertThat(model.gap(beta("0.1")).estimate()).isCloseTo(13, within(1e-3));
    assertThat(model.gap(beta("0.5")).estimate()).isCloseTo(10, within(1e-3));
    assertThat(model.gap(beta("0.7")).estimate()).isCloseTo(10.5, within(1e-3));
  }

  @Test
  void theBandCoversTheTrueShapeAtLeastNineteenTimesInTwenty() {
    Random random = new Random(1);
    int covered = 0;
    for (int trial = 0; trial < 400; trial++) {
      List<RunRecord> runs = new ArrayList<>();
      for (int instance = 0; instance < 12; instance++) {
        for (int candidate = 0; candidate < 3; candidate++) {
          runs.add(
              run(instance, candidate, 5 * instance + EFFECTS[candidate] + random.nextGaussian()));
        }
      }
      double level = runs.stream().mapToDouble(RunRecord::reward).average().orElseThrow();
      double truth = level + EFFECTS[0] - 4.0 / 3;
      Interval band = fit(runs).gap(beta("0.1"));
      covered += band.low() <= truth && truth <= band.high() ? 1 : 0;
    }
    assertThat(covered).isBetween(368, 398);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 6, 10, 25})
  void aBandCoversWhereTheEffectIsSkewedAndMostlyAbsent(int instances) {
    Random random = new Random(instances);
    List<Configuration> two =
        Stream.of("0.2", "0.8").map(beta -> Configuration.of("br-h").with("beta", beta)).toList();
    int misses = 0;
    for (int trial = 0; trial < 400; trial++) {
      List<RunRecord> runs = new ArrayList<>();
      for (int instance = 0; instance < instances; instance++) {
        double effect = random.nextDouble() < 0.6 ? 0 : random.nextExponential();
        runs.add(Runs.of(new RunKey("i" + instance, two.get(0), 1), 0, OptionalDouble.empty(), 1));
        runs.add(
            Runs.of(new RunKey("i" + instance, two.get(1), 1), effect, OptionalDouble.empty(), 1));
      }
      Interval band =
          new GapModel(List.of(new LinearSpline("beta", false, two)), runs, RunRecord::reward)
              .gap(two.get(1));
      // The band is for the height above the average run, which is half the mean effect of 0.4.
      double average = runs.stream().mapToDouble(RunRecord::reward).average().orElseThrow();
      misses += band.low() - average > 0.2 || band.high() - average < 0.2 ? 1 : 0;
    }

    assertThat(misses).isLessThanOrEqualTo(26);
  }
}
