package org.topbench.instances.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.solutions.SolutionFile;
import org.topbench.instances.text.TextFile;
import org.topbench.solver.model.InvalidInputException;

class FuzzTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 500);
  private static final String[] SPLINTERS = {
    "\n",
    "\r",
    ",",
    ";",
    "\t",
    " ",
    "\"",
    "-",
    ".",
    ":",
    "#",
    "0",
    "1",
    "-1",
    "1e400",
    "NaN",
    "1,200",
    "99999999999",
    "[",
    "]",
    "{",
    "null",
    "EOF",
    "_SECTION",
    "\0",
    "é",
    "\uFEFF",
    "name",
    "A"
  };

  static Stream<Arguments> parsers() {
    Problem places = Samples.read(Samples.PLACES, Samples.LIMITS);
    Consumer<TextFile> instance = file -> InstanceFiles.parse(file, "mutant", Samples.LIMITS);
    Consumer<TextFile> matrix = file -> MatrixFormat.read(file, NodeNames.of(List.of("A", "B")));
    Consumer<TextFile> history = file -> HistoryLog.read(file, places);
    Consumer<TextFile> solution = SolutionFile::read;
    return Stream.of(
        arguments(Samples.CHAO, instance),
        arguments("25 1\n0 0 0\n1 0 0\n5 5 20\n", instance),
        arguments(Samples.PLACES, instance),
        arguments("name;lat;lon;score;type\nA;52,1;13,2;0;depot\nB;52,2;13,1;5;shop\n", instance),
        arguments(Samples.OPLIB, instance),
        arguments(Samples.JSON_PLACES, instance),
        arguments(Samples.GEOJSON, instance),
        arguments(Samples.VRPLIB, instance),
        arguments("Vehicles: 2\nTime limit,2h\nDEPOT,1,1\n" + Samples.PLACES, instance),
        arguments("{\"A\":{\"B\":1},\"B\":{\"A\":null}}", matrix),
        arguments(
            "{\"rows\":[{\"elements\":[{},{\"status\":\"NOT_FOUND\"}]},{\"elements\":[{\"duration\":{\"value\":5}},{}]}]}",
            matrix),
        arguments(
            "[{\"originIndex\":1,\"duration\":\"5s\"},{\"destinationIndex\":1,\"status\":{\"code\":3}}]",
            matrix),
        arguments(
            Samples.OPLIB.replace(
                "EUC_2D", "EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2 3"),
            instance),
        arguments(",A,B\nA,0,1.5\nB,2,0\n", matrix),
        arguments("0 1.5\n2 0\n", matrix),
        arguments("from,to,time\nA,B,1\nB,A,2\n", matrix),
        arguments("{\"durations\":[[0,1.5],[2,0]]}", matrix),
        arguments(
            "route,position,customer,reward,arrival\n1,1,Island,5,1\n1,2,Old Mill,7,2\n", history),
        arguments("{\"instance\":\"a\",\"reward\":10,\"routes\":[[0,1,3],[0,2,3]]}", solution),
        arguments("ROUTE_SCORE : 17\nNODE_SEQUENCE_SECTION\n1\n2\n-1\nEOF\n", solution));
  }

  @ParameterizedTest(name = "sample {index}")
  @MethodSource("parsers")
  void aMutantIsEitherReadOrRefusedByName(String sample, Consumer<TextFile> parser) {
    Random random = new Random(sample.hashCode());
    int refused = 0;
    for (int mutant = 0; mutant < MUTANTS; mutant++) {
      byte[] bytes = mutate(sample, random);
      try {
        parser.accept(TextFile.of("mutant", bytes));
      } catch (InvalidInputException clear) {
        assertThat(clear.getMessage()).startsWith("mutant").doesNotContain("Exception", "\n");
        refused++;
      } catch (RuntimeException crash) {
        throw new AssertionError("crashed on:\n" + new String(bytes, UTF_8), crash);
      }
    }
    assertThat(refused).as("some mutants are read, and some refused").isBetween(1, MUTANTS - 1);
  }

  private static byte[] mutate(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(4); edits > 0 && text.length() > 0; edits--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + random.nextInt(12));
      String splinter = SPLINTERS[random.nextInt(SPLINTERS.length)];
      switch (random.nextInt(5)) {
        case 0 -> text.delete(from, to);
        case 1 -> text.insert(from, splinter);
        case 2 -> text.replace(from, to, splinter);
        case 3 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
        default -> text.setLength(to);
      }
    }
    byte[] bytes = text.toString().getBytes(UTF_8);
    if (bytes.length > 0 && random.nextInt(8) == 0) {
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    }
    return bytes;
  }
}
