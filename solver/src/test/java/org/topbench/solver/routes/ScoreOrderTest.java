package org.topbench.solver.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScoreOrderTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 30, 64, 65, 5000})
  void sortsLikeAStableSortByFallingScore(int size) {
    Random random = new Random(size);
    double[] scores = random.ints(size, -40, 40).mapToDouble(k -> k * Math.pow(1.7, k)).toArray();
    ScoreOrder ranking = new ScoreOrder(size);
    IntStream.range(0, size).forEach(item -> ranking.add(item, scores[item]));

    ranking.sort();

    assertThat(IntStream.range(0, size).map(ranking::item).boxed().toList())
        .isEqualTo(
            IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(item -> -scores[item]))
                .toList());
  }
}
