package org.topbench.bench.tuning;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.topbench.bench.tuning.CandidateCosts.Trial;

class IteratedRaceTest {
  private static final Range X = new Range("x", 0, 1, false, false, List.of());
  private static final Space LINE = new Space(List.of(X));

  /**
   * A known cost, hidden under a large effect of the block and noise that is fixed by the trial.
   */
  private static final class Noisy implements CandidateCosts {
    final List<Trial> asked = new ArrayList<>();
    private final ToDoubleFunction<Candidate> truth;
    private final double noise;

    Noisy(double noise, ToDoubleFunction<Candidate> truth) {
      this.truth = truth;
      this.noise = noise;
    }

    @Override
    public double[] costs(int race, List<Trial> trials) {
      asked.addAll(trials);
      return trials.stream().mapToDouble(this::cost).toArray();
    }

    private double cost(Trial trial) {
      long seed = 1_000_003L * trial.candidate().values().toString().hashCode() + trial.block();
      return truth.applyAsDouble(trial.candidate())
          + 20 * new SplittableRandom(trial.block()).nextDouble()
          + noise * new SplittableRandom(seed).nextGaussian();
    }
  }

  private static double number(Candidate candidate, String name) {
    return Double.parseDouble(candidate.values().get(name));
  }

  private static double bowl(Candidate candidate) {
    return 20 * Math.pow(number(candidate, "x") - 0.63, 2);
  }

  private static Candidate winner(Space space, CandidateCosts objective, long seed, int budget)
      throws IOException {
    return new IteratedRace(space, objective, seed).run(List.of(), budget);
  }

  @Test
  void comesWithinATwentiethOfTheNoiseOfASmoothOptimum() throws IOException {
    double regret = 0;
    for (int seed = 1; seed <= 10; seed++) {
      regret += bowl(winner(LINE, new Noisy(1, IteratedRaceTest::bowl), seed, 600)) / 10;
    }
    assertThat(regret).isLessThan(0.05);
  }

  @Test
  void findsAnOptimumAtTheEndOfTheRange() throws IOException {
    assertThat(winner(LINE, new Noisy(0.1, each -> -10 * number(each, "x")), 1, 400).values())
        .containsEntry("x", "1");
  }

  @Test
  void findsTheOptimumOfRealIntegerAndCategoricalParametersTogether() throws IOException {
    Space space =
        new Space(
            List.of(
                X,
                new Range("depth", 1, 8, true, false, List.of()),
                new Choices("rule", List.of("a", "b", "c", "d"), false)));
    ToDoubleFunction<Candidate> truth =
        each ->
            bowl(each)
                + Math.abs(number(each, "depth") - 6)
                + (each.values().get("rule").equals("c") ? 0 : 2);
    for (int seed = 1; seed <= 3; seed++) {
      Candidate winner = winner(space, new Noisy(0.5, truth), seed, 2000);
      assertThat(winner.values()).containsEntry("depth", "6").containsEntry("rule", "c");
      assertThat(number(winner, "x")).isBetween(0.53, 0.73);
    }
  }

  @Test
  void findsASmallOptimumInAWideRange() throws IOException {
    Space space = new Space(List.of(new Range("x", 0.001, 1000, false, true, List.of())));
    Noisy objective = new Noisy(0.2, each -> Math.abs(Math.log(number(each, "x") / 0.02)));
    assertThat(number(winner(space, objective, 1, 800), "x")).isBetween(0.015, 0.027);
  }

  @Test
  void keepsAWordThatBeatsEveryNumber() throws IOException {
    Space space = new Space(List.of(new Range("x", 0, 1, false, false, List.of("auto"))));
    Noisy objective = new Noisy(0.5, each -> each.values().containsValue("auto") ? -2 : bowl(each));
    assertThat(winner(space, objective, 1, 400).values()).containsEntry("x", "auto");
  }

  @Test
  void keepsTheStarterWhenNothingDiffers() throws IOException {
    Candidate starter = new Candidate(Map.of("x", "0.3"));
    CandidateCosts flat = (race, trials) -> new double[trials.size()];
    assertThat(new IteratedRace(LINE, flat, 1).run(List.of(starter), 300)).isEqualTo(starter);
  }

  @Test
  void spendsLittleOnHopelessCandidates() throws IOException {
    Noisy objective = new Noisy(0.5, IteratedRaceTest::bowl);
    winner(LINE, objective, 1, 1000);
    assertThat(objective.asked.stream().filter(trial -> bowl(trial.candidate()) > 2).count())
        .isLessThan(objective.asked.size() / 8);
  }

  @Property(tries = 25, seed = "7")
  void neverPassesItsBudgetNorRepeatsATrialAndReplaysFromItsSeed(
      @ForAll @IntRange(min = IteratedRace.MIN_BUDGET, max = 400) int budget, @ForAll long seed)
      throws IOException {
    Noisy first = new Noisy(3, IteratedRaceTest::bowl);
    Noisy again = new Noisy(3, IteratedRaceTest::bowl);
    assertThat(winner(LINE, first, seed, budget)).isEqualTo(winner(LINE, again, seed, budget));
    assertThat(first.asked)
        .hasSizeBetween(1, budget)
        .doesNotHaveDuplicates()
        .isEqualTo(again.asked);
  }
}
