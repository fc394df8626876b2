package org.topbench.analysis.report.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.topbench.analysis.page.Page;
import org.topbench.analysis.records.Configuration;
import org.topbench.analysis.records.LearnedEffect;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.StoredDataException;
import org.topbench.analysis.records.Trace;
import org.topbench.analysis.results.ImportedRuns;
import org.topbench.analysis.results.Presentation;
import org.topbench.analysis.results.Results;

class LearningSectionTest {
  private static final Configuration BLIND = Configuration.of("lns").withRewards("paper");
  private static final Configuration POOLED =
      Configuration.of("lns-lh")
          .withRewards("paper")
          .with("learner", "pooled")
          .with("observations", "30");
  private static final Configuration ORACLE = POOLED.with("learner", "oracle");

  private final List<RunRecord> runs = new ArrayList<>();

  private static RunRecord run(
      Configuration configuration, String instance, long seed, double value, String pattern) {
    return new RunRecord(
        instance,
        configuration,
        seed,
        100,
        OptionalDouble.of(value),
        OptionalDouble.empty(),
        1,
        1,
        10,
        Optional.empty(),
        Trace.EMPTY,
        Map.of(LearnedEffect.PATTERN, pattern));
  }

  private void add(String instance, long seed, double blind, double pooled, double oracle) {
    runs.add(run(BLIND, instance, seed, blind, ""));
    runs.add(run(POOLED, instance, seed, pooled, ""));
    runs.add(run(ORACLE, instance, seed, oracle, ""));
  }

  private Results results() throws IOException {
    return Results.read(
        List.of(), List.of(new ImportedRuns("made up", runs, "", List.of())), Presentation.PLAIN);
  }

  private List<String> findings() throws IOException {
    Page page = new Page("", "");
    new LearningSection().write(results(), page);
    return page.findings();
  }

  @Test
  void theShareIsARatioOfSumsAndNotAMeanOfRatios() throws IOException {
    add("a", 1, 100, 100, 101);
    add("b", 1, 200, 209, 209);
    assertThat(findings())
        .singleElement()
        .asString()
        .contains("the oracle adds 3.33%", "pooled with 30 observations gets 90% of that");
  }

  @Test
  void onlySeedsThatAllThreeShareAreCompared() throws IOException {
    add("a", 1, 100, 105, 110);
    runs.add(run(BLIND, "a", 2, 50, ""));
    runs.add(run(ORACLE, "a", 2, 500, ""));
    Gain gain = LearningCurves.find(results()).get(0).gains().get(0);
    assertThat(gain.share().estimate()).isCloseTo(50, within(1e-9));
    assertThat(gain.runs()).isEqualTo(1);
  }

  @Test
  void withNothingToGainThereIsNoShareButTheCostIsTold() throws IOException {
    add("a", 1, 100, 99, 100);
    assertThat(findings()).singleElement().asString().contains("adds nothing", "1.00%");
  }

  @Test
  void aStaticPlanWithAnotherBudgetIsNoYardstick() throws IOException {
    runs.add(run(BLIND.withBudget(OptionalLong.of(5), OptionalDouble.empty()), "a", 1, 100, ""));
    runs.add(run(POOLED, "a", 1, 105, ""));
    runs.add(run(ORACLE, "a", 1, 110, ""));
    assertThat(findings()).isEmpty();
  }

  @Test
  void effectsReadBackAsWrittenAndDamageIsRefused() {
    List<LearnedEffect> effects =
        List.of(new LearnedEffect("first", 5.61, 5.67), new LearnedEffect("last", -3.9, -4));
    RunRecord sound = run(POOLED, "a", 1, 1, LearnedEffect.write(effects));
    assertThat(LearnedEffect.read(sound, LearnedEffect.PATTERN)).isEqualTo(effects);
    RunRecord damaged = run(POOLED, "a", 1, 1, "first:5.6");
    assertThatThrownBy(() -> LearnedEffect.read(damaged, LearnedEffect.PATTERN))
        .isInstanceOf(StoredDataException.class)
        .hasMessageContaining("first:5.6");
  }
}
