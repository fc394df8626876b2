package org.topbench.analysis.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ConstructionsTest {
  @Property(tries = 60, seed = "1")
  void theExpectedBestIsTheMeanOverAllSubsets(@ForAll long seed) {
    Random random = new Random(seed);
    double[] rewards = random.ints(9, 0, 12).asDoubleStream().toArray();
    double greedy = random.nextInt(12);
    int draws = 1 + random.nextInt(9);
    double overSubsets =
        IntStream.range(0, 1 << 9)
            .filter(set -> Integer.bitCount(set) == draws)
            .mapToDouble(
                set ->
                    IntStream.range(0, 9)
                        .filter(at -> (set >> at & 1) == 1)
                        .mapToDouble(at -> rewards[at])
                        .reduce(greedy, Math::max))
            .average()
            .orElseThrow();

    assertThat(Constructions.of(rewards, greedy, 9).expectedBest(draws))
        .isCloseTo(overSubsets, within(1e-9));
  }

  /** The best of N uniform numbers is N / (N + 1) on average. */
  @Test
  void aLargeSampleIsStoredInFewBinsAndKeepsItsAnswers() {
    double[] rewards = IntStream.range(0, 20_000).mapToDouble(at -> (at + 0.5) / 20_000).toArray();
    Constructions sample = Constructions.of(rewards, 0.1234, 20_000);

    assertThat(sample.counts().size()).isLessThanOrEqualTo(502);
    assertThat(sample.shareAbove(0.1234)).isEqualTo(1 - 0.1234);
    assertThat(sample.expectedBest(99)).isCloseTo(0.99, within(1e-4));
  }
}
