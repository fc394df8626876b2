package org.topbench.instances.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.instances.problem.Geometry;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.TextFile;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Metric;
import org.topbench.solver.model.TravelTimes;

class JsonFormatTest {
  private static Problem parse(String text) {
    return InstanceFiles.parse(
        TextFile.of("day.json", text.getBytes(UTF_8)), "day", ReadOptions.NONE);
  }

  @Property(tries = 100, seed = "3")
  void anyProblemReadsBackAsTheSameContent(
      @ForAll long seed,
      @ForAll Metric metric,
      @ForAll boolean matrix,
      @ForAll boolean open,
      @ForAll boolean startPays) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(6);
    Geometry map =
        new Geometry(
            metric,
            random.doubles(size, -80, 80).toArray(),
            random.doubles(size, -80, 80).toArray(),
            0.1 + random.nextDouble());
    TravelTimes times =
        matrix
            ? TravelTimes.matrix(
                Stream.generate(() -> random.doubles(size).toArray())
                    .limit(size)
                    .toArray(double[][]::new))
            : map.times();
    Instance.Builder builder =
        Instance.builder(
                times, random.doubles(size).toArray(), 1 + random.nextInt(3), random.nextDouble())
            .start(random.nextInt(size))
            .end(random.nextInt(size))
            .serviceTimes(random.doubles(size).toArray())
            .depotReward(startPays ? 7 : 0);
    NodeNames names =
        NodeNames.of(IntStream.range(0, size).mapToObj(node -> "\"Café\" \\" + node).toList());
    Problem problem =
        Problem.of(
            "day",
            (open ? builder.openEnd() : builder).build(),
            names,
            Optional.of(map).filter(unused -> !matrix || random.nextBoolean()));

    Problem read = parse(JsonFormat.write(problem));

    assertThat(read.hash()).isEqualTo(problem.hash());
    assertThat(read.nodeName(size - 1)).isEqualTo(problem.nodeName(size - 1));
    assertThat(read.remarks()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "fuel": 3}                                       | line 2: an instance has no field 'fuel'
          "places": [{"x": 0, "y": 0, "rank": 9}]}         | line 2: a place has no field 'rank'
          "places": [{"x": 0, "y": 0}, {"reward": 1}]}     | line 2: the place lacks x or y
          "places": [{"x": 0, "y": 0}], "start": 1}        | the depot 1 is not among the 1 places
          "places": [{}, {"reward": 1}], "times": [[0]]}   | the times must be 2 lists of 2 numbers
          "places": [{"x": "west"}]}                       | has a value of the wrong type
          "places": [{"x": 0,                              | malformed or cut short
          "tmax": 4}                                       | 'tmax' appears twice
          """)
  void aFaultIsNamedWithItsLine(String rest, String message) {
    assertThatThrownBy(() -> parse("{\"vehicles\": 1, \"tmax\": 5,\n" + rest))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theLargestInstanceMayStandOnOneLine() {
    String places =
        String.join(",", Collections.nCopies(Instance.MAX_NODES, "{\"x\":1,\"y\":2,\"reward\":3}"));
    String text = "{\"vehicles\":2,\"tmax\":9,\"places\":[" + places + "]}";
    TextFile file = TextFile.of("one.json", text.getBytes(StandardCharsets.UTF_8));
    assertThat(InstanceFiles.parse(file, "one", ReadOptions.NONE).instance().size())
        .isEqualTo(Instance.MAX_NODES);
  }
}
