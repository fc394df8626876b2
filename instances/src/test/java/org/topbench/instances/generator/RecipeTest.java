package org.topbench.instances.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.topbench.instances.formats.ChaoFormat;
import org.topbench.instances.formats.InstanceFiles;
import org.topbench.instances.formats.ReadOptions;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.TextFile;
import org.topbench.solver.model.Instance;

class RecipeTest {
  private static Problem generate(Layout layout, RewardScheme rewards, long seed) {
    return new Recipe(layout, rewards, 402, 3, Optional.empty(), seed).generate();
  }

  @ParameterizedTest
  @EnumSource(Layout.class)
  void aWrittenInstanceReadsBackAndFollowsItsSeed(Layout layout) {
    Problem problem = generate(layout, RewardScheme.UNIFORM, 7);
    TextFile file = TextFile.of("written", ChaoFormat.write(problem).getBytes(UTF_8));
    assertThat(InstanceFiles.parse(file, "written", ReadOptions.NONE).hash())
        .isEqualTo(generate(layout, RewardScheme.UNIFORM, 7).hash())
        .isNotEqualTo(generate(layout, RewardScheme.UNIFORM, 8).hash());
  }

  @Test
  void nearestNeighboursAreAsFarAsEachLayoutImplies() {
    // 400 points in a square of side 100: 5 on a lattice, and about 0.5 / sqrt(density) at random.
    assertThat(meanNearest(Layout.GRID)).isEqualTo(5);
    assertThat(meanNearest(Layout.UNIFORM)).isCloseTo(2.5, within(0.25));
    assertThat(meanNearest(Layout.CLUSTERED)).isLessThan(2);
  }

  private static double meanNearest(Layout layout) {
    Instance instance = generate(layout, RewardScheme.EQUAL, 1).instance();
    return IntStream.rangeClosed(1, 400)
        .mapToDouble(
            a ->
                IntStream.rangeClosed(1, 400)
                    .filter(b -> b != a)
                    .mapToDouble(b -> instance.times().between(a, b))
                    .min()
                    .orElseThrow())
        .average()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"EQUAL, 1, 0", "UNIFORM, 50.5, 5", "JACKPOT, 12.45, 3.5"})
  void rewardsHaveTheirSchemesMean(RewardScheme scheme, double mean, double margin) {
    Instance instance = generate(Layout.UNIFORM, scheme, 1).instance();
    assertThat(IntStream.rangeClosed(1, 400).mapToDouble(instance::reward).sum() / 400)
        .isCloseTo(mean, within(margin));
  }

  @Test
  void distanceRewardsRiseWithTheDistanceFromTheStart() {
    Instance instance = generate(Layout.UNIFORM, RewardScheme.DISTANCE, 1).instance();
    assertThat(
            IntStream.rangeClosed(1, 400)
                .boxed()
                .sorted(Comparator.comparingDouble(node -> instance.times().between(0, node)))
                .map(instance::reward)
                .toList())
        .isSorted()
        .endsWith(100.0);
  }

  private static double[] rewards(RewardScheme scheme) {
    Instance instance = generate(Layout.UNIFORM, scheme, 1).instance();
    return IntStream.rangeClosed(1, 400).mapToDouble(instance::reward).toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "PRIORITY, 100, 3, 0",
    "TIERS, 100, 53, 20",
    "PARETO, 39.5, 50, 20",
    "ZEROS, 0, 120, 27",
    "TINY, 1e-7, 0, 0"
  })
  void skewedSchemesHaveTheirShareOfHighRewards(
      RewardScheme scheme, double above, long count, long margin) {
    assertThat(Arrays.stream(rewards(scheme)).filter(reward -> reward > above).count())
        .isBetween(count - margin, count + margin);
  }

  @Test
  void theOutlierTakesMostOfARoute() {
    Instance instance = generate(Layout.OUTLIER, RewardScheme.UNIFORM, 1).instance();
    assertThat(
            (instance.times().between(0, 1) + instance.times().between(1, 401)) / instance.tmax())
        .isBetween(0.8, 0.9);
  }

  @ParameterizedTest
  @CsvSource({"3600", "0.000694"})
  void anotherUnitOfTimeChangesNoRatioAndReadsBack(double scale) {
    Instance plain = generate(Layout.TOWNS, RewardScheme.TINY, 1).instance();
    Problem scaled =
        new Recipe(Layout.TOWNS, RewardScheme.TINY, 402, 3, Optional.empty(), 1, scale).generate();
    assertThat(scaled.instance().times().between(5, 6) / scaled.instance().tmax())
        .isCloseTo(plain.times().between(5, 6) / plain.tmax(), within(1e-12));
    TextFile file = TextFile.of("written", ChaoFormat.write(scaled).getBytes(UTF_8));
    assertThat(InstanceFiles.parse(file, "written", ReadOptions.NONE).hash())
        .isEqualTo(scaled.hash());
  }
}
