package org.topbench.instances.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.TextOptions;
import org.topbench.instances.units.TimeSpan;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Rule;
import org.topbench.solver.model.Vehicle;

/** Time windows, mandatory stops, loads and fleets, in each format that holds them. */
class RuleFormatsTest {
  private static final String HEADER = "name,x,y,reward,";
  private static final String SOLOMON =
      "4 9 2 1\n0 50\n0 0 0 0 0 0 0 0 90\n1 1 1 2 7 1 1 1 10 20\n2 3 2 2 8 1 2 1 2 0 45\n";
  private static final String VRPLIB =
      """
      DIMENSION : 4
      VEHICLES : 2
      EDGE_WEIGHT_TYPE : EUC_2D
      NODE_COORD_SECTION
      1 0 0
      2 9 9
      3 3 4
      4 6 8
      PRIZE_SECTION
      1 0
      2 0
      3 5
      4 0
      DEMAND_SECTION
      1 0
      2 0
      3 2
      4 3
      TIME_WINDOW_SECTION
      1 0 40
      2 10 60
      3 5 9
      4 0 30
      CAPACITY_SECTION
      1 2
      2 4
      VEHICLES_DEPOT_SECTION
      1 1
      2 2
      DEPOT_SECTION
      1
      2
      EOF
      """;

  @TempDir private Path folder;

  private ReadOptions withFleet(String fleet, Optional<TimeSpan> tmax) throws IOException {
    return new ReadOptions(
        Optional.empty(),
        tmax,
        Optional.empty(),
        Optional.of(Files.writeString(folder.resolve("fleet.csv"), fleet)),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        false,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        TextOptions.DETECT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "open,close|9:30,17:00",
        "From,Until|9:30 AM,5 pm",
        "earliest (h),latest (h)|9.5,17",
        "tw_start_min,tw_end_min|570,1020",
        "ready time,due date|09:30:00,17h",
        "opening hours|9:30-17:00",
        "time_window|9:30 am – 5:00 p.m."
      })
  void aWindowIsTheSameHoweverItIsWritten(String headings, String cells) {
    Instance instance =
        Samples.read(
                HEADER + headings + "\nA,0,0,0\nB,1,1,5," + cells,
                Samples.withUnits("20h", "1km/h"))
            .instance();
    assertThat(List.of(instance.open(1), instance.close(1), instance.open(0), instance.close(0)))
        .containsExactly(34_200.0, 61_200.0, 0.0, Double.POSITIVE_INFINITY);
  }

  @ParameterizedTest
  @CsvSource({"yes, no", "TRUE, False", "1, 0", "x, ''"})
  void aStopIsMarkedAsMandatoryInAnyUsualWay(String yes, String no) {
    Instance instance =
        Samples.read(
                HEADER + "required\nA,0,0,0," + yes + "\nB,1,1,," + yes + "\nC,2,2,3," + no,
                Samples.LIMITS)
            .instance();
    assertThat(IntStream.range(0, 3).filter(instance::isMandatory)).containsExactly(1);
  }

  @Test
  void columnsThatRestrictNothingLeaveTheHashAsItIs() throws IOException {
    String plain = Samples.read(HEADER + "note\nA,0,0,0\nB,1,1,5", Samples.LIMITS).hash();
    assertThat(
            Samples.read(
                    HEADER + "open,close,mandatory,demand,from\nA,0,0,0,0\nB,1,1,5,,,no,4,Leeds",
                    Samples.LIMITS)
                .hash())
        .isEqualTo(plain);
    assertThat(
            Samples.read(
                    HEADER + "note\nA,0,0,0\nB,1,1,5",
                    withFleet("name\nVan\nBike", Optional.of(TimeSpan.bare(30))))
                .hash())
        .isEqualTo(plain);
    assertThat(
            Samples.readSaved(
                    HEADER + "open,close\nA,0,0,0\nB,1,1,5,3,4",
                    Samples.withUnits("30", "", "time_window=none"))
                .instance()
                .rules())
        .isEmpty();
  }

  @Test
  void aFleetHasItsOwnDepotsAndLimitsAndSurvivesJson() throws IOException {
    Problem problem =
        Samples.read(
            HEADER + "demand\nA,0,0,0\nB,1,1,5,2\nC,2,2,7,3",
            withFleet(
                "Name;Start;End;Tmax;Capacity\nVan;c;A;;2,5\nBike;;open;12;",
                Optional.of(TimeSpan.bare(30))));
    assertThat(problem.instance().vehicleTypes())
        .containsExactly(
            new Vehicle(2, OptionalInt.of(0), 30, 2.5),
            new Vehicle(0, OptionalInt.empty(), 12, Double.POSITIVE_INFINITY));
    assertThat(problem.instance().reward(2)).isZero();
    Problem again = Samples.read(JsonFormat.write(problem));
    assertThat(again.hash()).isEqualTo(problem.hash());
    assertThat(again.conventions().vehicleNames()).containsExactly("Van", "Bike");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Van,Z,9|line 2: the start depot 'Z' is not among",
        "Van,A,9\\nvan,A,9|line 3: two vehicles are called",
        "Van,A,9\\nBike,A,|line 3: this vehicle has no tmax",
        "Van,A,9\\nTotal,,9|line 3: this looks like a row of totals",
        "|line 1: there are no vehicles",
        "Van,A,-9|line 2: the tmax is negative"
      })
  void aFaultOfTheFleetNamesItsLine(String rows, String message) throws IOException {
    ReadOptions options =
        withFleet(
            "name,start,tmax\n" + Objects.toString(rows, "").replace("\\n", "\n"),
            Optional.empty());
    assertThatThrownBy(() -> Samples.read(HEADER + "note\nA,0,0,0\nB,1,1,5", options))
        .hasMessageContainingAll("fleet.csv", message);
  }

  @Test
  void vrplibHoldsAllFourRules() {
    Problem problem = Samples.read(VRPLIB);
    Instance instance = problem.instance();
    assertThat(instance.rules()).containsExactly(Rule.values());
    assertThat(instance.vehicleTypes())
        .containsExactly(
            new Vehicle(0, OptionalInt.of(0), 40, 2), new Vehicle(1, OptionalInt.of(1), 50, 4));
    assertThat(List.of(instance.open(2), instance.close(2), instance.demand(3)))
        .containsExactly(5.0, 9.0, 3.0);
    assertThat(IntStream.range(0, 4).filter(instance::isMandatory)).containsExactly(3);
    assertThat(Samples.read(JsonFormat.write(problem)).hash()).isEqualTo(problem.hash());
  }

  @Test
  void everyNumberOfARuleIsPartOfTheHash() {
    assertThat(
            Stream.of(
                    VRPLIB,
                    VRPLIB.replace("3 5 9", "3 6 9"),
                    VRPLIB.replace("3 5 9", "3 5 8"),
                    VRPLIB.replace("4 3\n", "4 2\n"),
                    VRPLIB.replace("2 4\n", "2 5\n"),
                    VRPLIB.replace("1 1\n2 2", "1 2\n2 1"))
                .map(text -> Samples.read(text).hash()))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"0 50, 1.4, 3.6", "500 50, 1.41, 3.6"})
  void solomonsDistancesAreCutAfterOneDecimalAndCordeausAfterTwo(
      String limits, double first, double second) {
    Instance instance =
        Samples.read(SOLOMON.replace("0 50", limits), ReadOptions.NONE.orVehicles(2)).instance();
    assertThat(
            List.of(
                instance.times().between(0, 1),
                instance.times().between(0, 2),
                instance.tmax(),
                instance.close(2),
                instance.serviceTime(1)))
        .containsExactly(first, second, 90.0, 45.0, 2.0);
    assertThat(instance.end()).hasValue(0);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of(
            HEADER + "open,close\nA,0,0,0\nB,1,1,5,9,8",
            "line 3: the window closes at '8', before it opens at '9'"),
        Arguments.of(
            HEADER + "open,close\nA,0,0,0,1,2\nB,1,1,5,dawn,8",
            "line 3: the open time 'dawn' is neither"),
        Arguments.of(
            HEADER + "mandatory\nA,0,0,0\nB,1,1,5,maybe", "line 3: 'mandatory' is 'maybe'"),
        Arguments.of(SOLOMON.replace("10 20", "20 10"), "line 4: the window closes at 10"),
        Arguments.of(SOLOMON.replace(" 45", ""), "line 5: expected i, x, y"),
        Arguments.of(VRPLIB.replace("3 5 9", "3 9 5"), "line 22: the window closes at 5"),
        Arguments.of(
            "{\"places\": [{\"x\": 0, \"y\": 0},\n{\"x\": 1, \"y\": 1, \"open\": 3, \"close\": 2}]}",
            "line 2: the window closes at 2"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultOfARuleNamesItsLine(String text, String message) {
    assertThatThrownBy(() -> Samples.read(text, Samples.LIMITS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
