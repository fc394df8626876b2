package org.topbench.instances.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.topbench.instances.formats.Samples.CHAO;
import static org.topbench.instances.formats.Samples.LIMITS;
import static org.topbench.instances.formats.Samples.OPLIB;
import static org.topbench.instances.formats.Samples.PLACES;
import static org.topbench.instances.formats.Samples.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.ColumnChoices;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.TextOptions;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;

class InstanceFilesTest {
  @Test
  void chaoRoutesRunFromTheFirstRowToTheLast() {
    Instance instance = read(CHAO).instance();
    assertThat(List.of(instance.size(), instance.vehicles(), instance.start()))
        .containsExactly(4, 2, 0);
    assertThat(instance.end()).hasValue(3);
    assertThat(instance.tmax()).isEqualTo(40.5);
    assertThat(instance.reward(2)).isEqualTo(1200);
    assertThat(instance.times().between(2, 3)).isEqualTo(Math.sqrt(61));
  }

  @Test
  void singleRouteFilesEndAtTheirSecondRow() {
    Instance instance = read("25\t1\n0\t0\t0\n1\t0\t0\n5\t5\t20\n").instance();
    assertThat(instance.end()).hasValue(1);
    assertThat(instance.tmax()).isEqualTo(25);
    assertThat(instance.reward(2)).isEqualTo(20);
  }

  static Stream<UnaryOperator<String>> waysOfSaving() {
    return Stream.of(
        text -> "\uFEFF" + text,
        text -> text.replace("\n", "\r\n"),
        text -> text.replace('\n', '\r'),
        text -> text.replace("\n", " \n\n"),
        text -> "My instance, week 12\n\n" + text.strip(),
        text -> "```\n# a remark\n" + text + "```\n",
        text -> text.replace(' ', '\u00A0'),
        text -> text.toUpperCase(Locale.ROOT),
        text -> text.replace(',', ';').replace('.', ','));
  }

  @ParameterizedTest
  @MethodSource("waysOfSaving")
  void everyFormatReadsTheSameHoweverItIsSaved(UnaryOperator<String> saved) {
    for (String text : List.of(CHAO, OPLIB)) {
      assertThat(read(saved.apply(text)).hash()).isEqualTo(read(text).hash());
    }
    assertThat(read(saved.apply(PLACES), LIMITS).hash()).isEqualTo(read(PLACES, LIMITS).hash());
    assertThat(read(saved.apply(Samples.VRPLIB)).hash()).isEqualTo(read(Samples.VRPLIB).hash());
  }

  static Stream<String> chaoSpellings() {
    return Stream.of(
        CHAO.replaceAll("[ \t]", ";"),
        CHAO.replaceAll("[ \t]", ","),
        CHAO.replace("\t", ", "),
        CHAO.replace("n 4", "2").replaceAll("(m|tmax) ", ""),
        CHAO.replace("\t", "   "),
        CHAO.replaceAll("(n|m|tmax) ", ""),
        CHAO.replace("1200", "1.2e3").replace("m 2", "m 2.0"));
  }

  @ParameterizedTest
  @MethodSource("chaoSpellings")
  void chaoTakesAnySeparatorAndAnUnlabelledHeader(String text) {
    assertThat(read(text).hash()).isEqualTo(read(CHAO).hash());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void namesSurviveEachEncoding(String encoding) {
    TextFile file = TextFile.of("sample", PLACES.getBytes(Charset.forName(encoding)));
    Problem problem = InstanceFiles.parse(file, "sample", LIMITS);
    assertThat(problem.nodeName(0)).isEqualTo("Dépôt");
    assertThat(problem.hash()).isEqualTo(read(PLACES, LIMITS).hash());
  }

  @Test
  void anotherCodePageIsRefusedUntilItIsNamed(@TempDir Path folder) throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    Path path = Files.writeString(folder.resolve("a.csv"), "name\nСклад\n", cyrillic);
    assertThatThrownBy(() -> TextFile.read(path, TextOptions.DETECT))
        .hasMessageContainingAll("line 2", "--encoding");
    TextFile named =
        TextFile.read(
            path, new TextOptions(Optional.of(cyrillic), Optional.empty(), ColumnChoices.NONE));
    assertThat(named.lines()).last().extracting("text").isEqualTo("Склад");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Samples.JSON_PLACES,
        "{\"stops\": " + Samples.JSON_PLACES + "}",
        "Notes,Score,Y,X,Place,Service Time\n,0,0,0,Dépôt,\n\"a,\nb\",1200,4,3,Old Mill,0.25\n,35.5,8,6.125,Island,1\n,,,,,",
        "name\tx\ty\treward\tservice_time\n\tkm\tkm\t\th\nDépôt\t0\t0\nOld Mill\t3\t4\t1,200\t0.25\nIsland\t6.125\t8\t35.5\t1",
        "sep=;\nname;x;y;reward;service_time\nDépôt;0;0;0;0\nOld Mill;3;4;1.200;0,25\nIsland;6,125;8;35,5;1\nTotal;9;12;1235,5;1,25"
      })
  void tablesTakeSynonymsExtraColumnsUnitsAndTotals(String text) {
    assertThat(read(text, LIMITS).hash()).isEqualTo(read(PLACES, LIMITS).hash());
  }

  @Test
  void aDegreeOfLatitudeIs111KilometresAndSpeedTurnsItIntoTime() {
    ReadOptions fast = Samples.withUnits("9", "50");
    Instance instance =
        read("name;lat;lng;prize\nA;52.125;13.405;0\nB;53.125;13.405;1", fast).instance();
    assertThat(instance.times().between(0, 1)).isCloseTo(111.195 / 50, within(1e-4));
  }

  @Test
  void routesReturnToTheNamedStartWhoseRewardDoesNotCount() {
    Problem problem =
        read(PLACES, Samples.options(Optional.of("ISLAND"), Optional.empty(), Optional.empty()));
    assertThat(problem.instance().start()).isEqualTo(2);
    assertThat(problem.instance().end()).hasValue(2);
    assertThat(Samples.remarks(problem)).contains("reward of 35.5");
  }

  @Test
  void distantDepotsAreAMistakeInATableButNotInAPublishedFormat() {
    ReadOptions apart = Samples.options(Optional.empty(), Optional.of("Island"), Optional.empty());
    assertThatThrownBy(() -> read(PLACES.replace("6.125", "60"), apart))
        .hasMessageContainingAll("'Dépôt' and 'Island'", "further apart", "tmax");
    assertThat(read(CHAO.replace("40.5", "0.1")).instance().tmax()).isEqualTo(0.1);
  }

  @ParameterizedTest
  @CsvSource({"EUC_2D, 5", "CEIL_2D, 6", "ATT, 2"})
  void oplibRoundsAsTsplibDoesAndCountsTheDepot(String type, double distance) {
    Instance instance = read(OPLIB.replace("EUC_2D", type)).instance();
    assertThat(instance.times().between(0, 1)).isEqualTo(distance);
    assertThat(instance.depotReward()).isEqualTo(2);
    assertThat(instance.end()).hasValue(0);
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 0 1 2 3 1 0 4 5 2 4 0 6 3 5 6 0",
    "UPPER_ROW, 1 2 3 4 5 6",
    "LOWER_COL, 1 2 3 4 5 6",
    "LOWER_ROW, 1 2 4 3 5 6",
    "UPPER_COL, 1 2 4 3 5 6",
    "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_COL, 0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
    "UPPER_DIAG_COL, 0 1 0 2 4 0 3 5 6 0"
  })
  void explicitWeightsComeInAnyOfTsplibsOrders(String order, String weights) {
    String text =
        "DIMENSION: 4\nCOST_LIMIT: 9\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: %s\nEDGE_WEIGHT_SECTION\n%s\nNODE_SCORE_SECTION\n1 0\n2 1\n3 1\n4 1";
    Instance instance = read(text.formatted(order, weights)).instance();
    assertThat(IntStream.range(0, 16).map(at -> (int) instance.times().between(at / 4, at % 4)))
        .containsExactly(0, 1, 2, 3, 1, 0, 4, 5, 2, 4, 0, 6, 3, 5, 6, 0);
  }

  static Stream<Arguments> faults() {
    String header = "name,x,y,reward\nA,0,0,0\n";
    return Stream.of(
        arguments("", "the file is empty"),
        arguments("Dear Sir", "line 1: expected an instance"),
        arguments("PK\3\4", "save the sheet as CSV"),
        arguments(CHAO.replace("n 4", "n 5"), "line 1: the header states 5 nodes, but 4 rows"),
        arguments(CHAO.replace("n 4", "n 2000000000"), "line 1: the instance is past the limit"),
        arguments(CHAO.replace("m 2\n", ""), "lacks the number of vehicles"),
        arguments(CHAO.replace("m 2", "m 0"), "line 2: there must be at least 1 vehicle"),
        arguments(
            CHAO.replace("1200", "NaN"), "line 6: the reward is 'NaN', which is not a number"),
        arguments(CHAO.replace("1200", "12d"), "line 6: the reward is '12d'"),
        arguments(CHAO.replace("1200", "1e999"), "line 6: the reward is '1e999', past the limit"),
        arguments(CHAO.replace("1200", "-3"), "line 6: the reward is negative"),
        arguments(CHAO.replace("7\t8", "#DIV/0!\t8"), "line 6: x is '#DIV/0!'"),
        arguments(
            "n 2\nm 1\ntmax 9\n0 0 0 1 2\n1 1 0 0 0", "line 4: this format, with several sources"),
        arguments(
            "1 2 1 1\n0 9\n0 1 1 0 0 0 0 0 50",
            "line 1: the header states 1 customers, but 0 follow"),
        arguments(
            OPLIB.replace("3 7\n", ""), "DIMENSION states 3 nodes, but NODE_SCORE_SECTION has 2"),
        arguments(OPLIB.replace("3 60", "2 60"), "line 9: node 2 appears twice"),
        arguments(OPLIB.replace("-1", "2"), "line 16: this instance has several depots"),
        arguments(OPLIB.replace("EUC_2D", "MAN_2D"), "line 5: EDGE_WEIGHT_TYPE must be"),
        arguments(header + "a,1,1,1\nA,1,1,1", "line 4: the row of 'A' is a duplicate of line 3"),
        arguments(header + "B,1,1,", "line 3: the reward is missing"),
        arguments(header + "B,1,5,1,7", "line 3: the row has 5 values, but the header names 4"),
        arguments(header + "\"B,1,1,7\nC,1,1,1", "line 3: a quotation mark is never closed"),
        arguments(header + "B,1.5,1,\"1,200\"", "line 3: the reward '1,200' is ambiguous"),
        arguments(header + "x".repeat(1_100_000), "line 3: the row is past the limit"),
        arguments(
            "name;x;y;reward\nA;0;0;0\nB;1;1;1.200", "line 3: the reward '1.200' is ambiguous"),
        arguments("name,lat,lon,reward\nA,91,0,0", "line 2: the latitude 91 is out of range"),
        arguments(
            "name,x,y,reward,tw_start\nA,0,0,0,8:00",
            "line 2: the open time '8:00' is a clock time, so tmax needs a unit"),
        arguments(
            "x,y,reward,type\n0,0,0,depot\n1,1,0,depot",
            "line 3: this instance has several depots"),
        arguments(
            "x,y,reward,type\n0,0,5,shop\n1,1,0,depot",
            "line 3: this place is marked as the depot"),
        arguments("name,x,y,reward,Reward\nA,0,0,0,0", "line 1: two columns are called 'reward'"),
        arguments("name,x,y,stars\nA,0,0,4", "line 1: the header has no column 'reward'"),
        arguments("DEPOT,1,1\nDEPOT,2,2\n" + header, "line 2: this instance has several depots"),
        arguments("DEPOT,1,1,7\n" + header, "line 1: 'DEPOT,1,1,7' seems to give a depot"),
        arguments("[{\"x\": 1, \"y\": 1},\n 7]", "line 2: expected a place as an object"),
        arguments("[{\"x\": 1, \"x\": 2}]", "line 1: 'x' appears twice"),
        arguments("[{\"a\":" + "[".repeat(100_000), "nested past the limit of 100"),
        arguments("{\"depot\": {}, \"stops\": [{}]}", "'depot' would be ignored"),
        arguments(Samples.GEOJSON.replace("10, 61", "10, 120"), "line 5: the latitude 120 is out"),
        arguments(Samples.VRPLIB.replace("PRIZE", "TIME_WINDOW"), "nothing to collect"),
        arguments("name,reward\nA,0", "or else --matrix"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void aFaultIsNamedWithItsFileAndLine(String text, String message) {
    assertThatThrownBy(() -> read(text, LIMITS))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("sample")
        .hasMessageContaining(message);
  }

  @Test
  void vrplibGivesTheFleetThePrizesAndTheServiceTime() {
    Instance instance = read(Samples.VRPLIB).instance();

    assertThat(List.of(instance.tmax(), instance.reward(1), instance.serviceTime(1)))
        .containsExactly(40.0, 9.0, 2.0);
    assertThat(instance.vehicles()).isEqualTo(2);
    assertThat(instance.end()).hasValue(0);
  }

  @Test
  void aGeoJsonPointGivesItsLongitudeFirst() {
    Problem problem = read(Samples.GEOJSON, LIMITS);

    assertThat(problem.hash())
        .isEqualTo(read("name,lat,lon,score\nQuay,60,10,0\nFort,61,10,3", LIMITS).hash());
    assertThat(Samples.remarks(problem)).contains("not points: 1 of 3");
  }

  @Test
  void geoJsonTypesMayBeInAnyCase() {
    String shouted =
        Samples.GEOJSON.replace("\"Feature\"", "\"FEATURE\"").replace("\"Point\"", "\"point\"");

    assertThat(shouted).contains("FEATURE", "point");
    assertThat(read(shouted, LIMITS).hash()).isEqualTo(read(Samples.GEOJSON, LIMITS).hash());
  }

  @Test
  void aTableAsksForTheLimitsThatItLacks() {
    assertThatThrownBy(() -> read(PLACES)).hasMessageContainingAll("--vehicles", "--tmax");
  }
}
