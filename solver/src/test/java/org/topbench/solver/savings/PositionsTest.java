package org.topbench.solver.savings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.solver.algorithms.Algorithms;
import org.topbench.solver.kit.PositionWeight;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.routes.MergedRoutes;
import org.topbench.solver.routes.Network;

/** Holds each distribution to its definition, also at the end of a short list. */
public class PositionsTest {
  private static final int DRAWS = 60_000;
  private static final int BINS = 8;

  /** Positions 0, 1, 2 and so on weigh 0, 1, 1/2 and so on, times beta for the odd ones. */
  public static final class Harmonic implements PositionWeight {
    @Override
    public double of(int position, double beta) {
      return position == 0 ? 0 : (position % 2 == 1 ? beta : 1) / position;
    }
  }

  static Settings settings(String words) {
    Map<String, String> values = new HashMap<>();
    Stream.of(words.split(" ")).forEach(word -> values.put(word.split("=")[0], word.split("=")[1]));
    return Algorithms.named("br-h").settings(values);
  }

  /** The chance of a position in a list, round which a geometric draw wraps. */
  private static double geometric(double beta, int position, int length) {
    return beta * Math.pow(1 - beta, position) / (1 - Math.pow(1 - beta, length));
  }

  private static double overRange(DoubleUnaryOperator chance) {
    return IntStream.range(0, 1000)
        .mapToDouble(step -> chance.applyAsDouble(0.1 + 0.5 * (step + 0.5) / 1000))
        .average()
        .orElseThrow();
  }

  static Stream<Arguments> definitions() {
    Map<String, ToDoubleBiFunction<Integer, Integer>> weights =
        Map.of(
            "beta=0.3",
            (k, n) -> geometric(0.3, k, n),
            "beta=0.1 beta-max=0.6",
            (k, n) -> overRange(beta -> geometric(beta, k, n)),
            "beta=0.6 beta-max=0.1 beta-draw=pick",
            (k, n) -> overRange(beta -> geometric(beta, k, n)),
            "distribution=uniform",
            (k, n) -> k < 5 ? 1 : 0,
            "distribution=uniform candidates=all",
            (k, n) -> 1,
            "distribution=triangular",
            (k, n) -> n - k,
            "distribution=triangular candidates=7",
            (k, n) -> Math.max(0, 7 - k),
            "beta=0.2 distribution=class:" + Harmonic.class.getName(),
            (k, n) -> new Harmonic().of(k, 0.2));
    return weights.entrySet().stream()
        .flatMap(
            each ->
                Stream.of(3, 40)
                    .map(length -> Arguments.of(each.getKey(), length, each.getValue())));
  }

  @ParameterizedTest
  @MethodSource("definitions")
  void drawsAsDefined(String words, int length, ToDoubleBiFunction<Integer, Integer> weight) {
    Positions positions = Positions.of(settings(words), 2000);
    long[] counts = new long[length];
    for (int draw = 0; draw < DRAWS; draw++) {
      positions.begin(1, draw);
      counts[draw(positions, length)]++;
    }
    int[] possible =
        IntStream.range(0, length).filter(k -> weight.applyAsDouble(k, length) > 0).toArray();
    double[] expected = new double[Math.min(BINS, possible.length)];
    long[] observed = new long[expected.length];
    for (int at = 0; at < possible.length; at++) {
      expected[Math.min(at, BINS - 1)] += weight.applyAsDouble(possible[at], length);
      observed[Math.min(at, BINS - 1)] += counts[possible[at]];
    }

    assertThat(Arrays.stream(observed).sum()).isEqualTo(DRAWS);
    assertThat(new ChiSquareTest().chiSquareTest(expected, observed)).isGreaterThan(0.001);
  }

  private static int draw(Positions positions, int length) {
    int position = positions.next();
    return position < length ? position : positions.within(position, length);
  }

  /**
   * Two picks are both 0 with the chance E[beta^2] if they share their beta, and else E[beta]^2.
   */
  @ParameterizedTest
  @CsvSource({"construction, 0.143333", "pick, 0.1225"})
  void theRangeDrawsItsBetaAsOftenAsItIsTold(String draw, double both) {
    Positions positions = Positions.of(settings("beta=0.1 beta-max=0.6 beta-draw=" + draw), 2000);
    long[] observed = new long[2];
    for (int construction = 0; construction < DRAWS; construction++) {
      positions.begin(1, construction);
      observed[Math.min(1, positions.next() + positions.next())]++;
    }

    assertThat(new ChiSquareTest().chiSquareTest(new double[] {both, 1 - both}, observed))
        .isGreaterThan(0.001);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "beta=0.2",
        "beta=0.1 beta-max=0.6",
        "beta=0.1 beta-max=0.6 beta-draw=pick",
        "distribution=uniform",
        "distribution=triangular"
      })
  void thePapersListEndsAsItWouldDrawByDraw(String words) {
    Network network = new Network(SampleInstances.inSquare(9, 0, 2, 220));
    Merges merges = new SavingsList(network, Selection.LIST, 0.6).merges(0);
    MergedRoutes routes = MergedRoutes.of(network);
    Positions positions = Positions.of(settings(words), merges.size());
    Selector drawByDraw =
        all -> {
          List<Integer> left = new ArrayList<>(IntStream.range(0, all.size()).boxed().toList());
          while (!left.isEmpty()) {
            int merge = left.remove(draw(positions, left.size()));
            if (all.applicable(merge, routes) == 1) {
              all.apply(merge, routes);
            }
          }
        };
    List<Selector> sides =
        List.of(
            drawByDraw,
            new ListSelector(
                positions, new LiveMerges(routes, merges.size()), routes, merges.size()));
    long[][] counts = new long[2][2 * BINS];
    for (int side = 0; side < 2; side++) {
      // The test takes no bin that is empty on both sides.
      Arrays.fill(counts[side], 1);
      for (int trial = 0; trial < DRAWS / 4; trial++) {
        positions.begin(side, trial);
        routes.reset(0);
        sides.get(side).mergeAll(merges);
        int ends =
            IntStream.range(0, network.customers())
                .filter(routes::isHead)
                .map(head -> 7 * head + routes.tail(head))
                .sum();
        counts[side][ends % (2 * BINS)]++;
      }
    }

    assertThat(new ChiSquareTest().chiSquareTestDataSetsComparison(counts[0], counts[1]))
        .isGreaterThan(0.001);
  }
}
