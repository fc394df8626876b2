package org.topbench.solver.savings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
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
        "beta=0.1 beta-max=0.6",
        "beta=0.1 beta-max=0.6 beta-draw=pick",
        "distribution=uniform",
        "distribution=triangular"
      })
  void aDeadPrefixShrinksAsItWouldDrawByDraw(String words) {
    Positions positions = Positions.of(settings(words), 2000);
    DeadPrefix prefix = new DeadPrefix(positions);
    long[][] counts = new long[2][4];
    for (int trial = 0; trial < DRAWS / 4; trial++) {
      positions.begin(1, trial);
      prefix.clear();
      prefix.grow(30);
      prefix.drawBeyond(3);
      counts[0][binOf(prefix.length())]++;
      positions.begin(2, trial);
      int left = 30;
      while (draw(positions, left + 3) < left) {
        left--;
      }
      counts[1][binOf(left)]++;
    }
    for (int bin = 0; bin < 4; bin++) {
      // The test takes no bin that is empty on both sides.
      counts[0][bin]++;
      counts[1][bin]++;
    }

    assertThat(new ChiSquareTest().chiSquareTestDataSetsComparison(counts[0], counts[1]))
        .isGreaterThan(0.001);
  }

  private static int binOf(int left) {
    return Math.min(3, Integer.SIZE - Integer.numberOfLeadingZeros(left / 2));
  }
}
