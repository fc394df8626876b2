package org.topbench.instances.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.topbench.instances.formats.Samples.readSaved;
import static org.topbench.instances.formats.Samples.remarks;
import static org.topbench.instances.formats.Samples.withUnits;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.units.TimeSpan;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;

class PlacesFormatTest {
  private static final String PLAIN = "name,x,y,reward\nYard,1,2,0\nKiln,4,6,8\nPond,1,9,3\n";

  private static Problem read(String rows, String... columns) throws IOException {
    return readSaved(rows.replace('/', '\n'), withUnits("50", "", columns));
  }

  @Property(tries = 60, seed = "11")
  void everyColumnIsEitherUsedOrNamedAsIgnored(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> extras =
        IntStream.range(0, 1 + random.nextInt(4))
            .mapToObj(at -> "extra " + (char) ('a' + at))
            .toList();
    List<List<String>> columns =
        new ArrayList<>(
            List.of(
                List.of("Site", "Yard", "Kiln", "Pond"),
                List.of("X", "1", "4", "1"),
                List.of("Y", "2", "6", "9"),
                List.of("Prize", "0", "8", "3")));
    extras.forEach(extra -> columns.add(List.of(extra, "", "yes", "" + random.nextInt(99))));
    Collections.shuffle(columns, random);

    Problem problem =
        read(
            IntStream.range(0, 4)
                .mapToObj(
                    row ->
                        columns.stream()
                            .map(column -> column.get(row))
                            .collect(Collectors.joining(";")))
                .collect(Collectors.joining("/")));

    assertThat(problem.hash()).isEqualTo(read(PLAIN).hash());
    assertThat(remarks(problem)).contains("'Site' as name", "'Prize' as reward");
    assertThat(remarks(problem).lines().filter(line -> line.startsWith("warning")))
        .singleElement()
        .asString()
        .contains(extras)
        .doesNotContain("Site", "Prize");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Yard,1,2,0/Kiln,4,6,8/Pond,1,9,3 | name=1 x=2 y=3 reward=4",
        "0 2 1 Yard/8 6 4 Kiln/3 9 1 Pond | name=4 x=3 y=2 reward=1",
        "Ort;Ost;Nord;Wert/Yard;1;2;0/Kiln;4;6;8/Pond;1;9;3 | name=ort x=Ost y=3 reward=Wert",
        "name,x,y,score,Stars/Yard,1,2,9,0/Kiln,4,6,9,8/Pond,1,9,9,3 | reward=Stars",
        "name,x,y,score,duration/Yard,1,2,0,5/Kiln,4,6,8,5/Pond,1,9,3,5 | service_time=none"
      })
  void theUsersChoiceOfColumnsWins(String rows, String columns) throws IOException {
    assertThat(read(rows, columns.split(" ")).hash()).isEqualTo(read(PLAIN).hash());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,x,y,Stars/A,0,0,0/B,1,1,4.5",
        "name,x,y,Fee/A,0,0,/B,1,1,$12",
        "name,x,reward/A,0,0",
        "name,x,y,value/A,0,0,high",
        "A,0,0,0/B,1,1,4",
        "name,reward/A,0",
        "x,y,score,score/0,0,1,2"
      })
  void everyRefusalAboutAColumnSuggestsTheOption(String rows) {
    assertThatThrownBy(() -> read(rows))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("--column ");
  }

  @Test
  void placesAreWorthOneWhereNoColumnCouldBeAReward() throws IOException {
    Problem problem = read("id,name,x,y,note/1,Yard,1,2,/2,Kiln,4,6,hot/3,Pond,1,9,wet");

    assertThat(problem.hash()).isEqualTo(read(PLAIN.replaceAll(",[83]\n", ",1\n")).hash());
    assertThat(remarks(problem)).contains("each place is worth 1", "ignored 'id' and 'note'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "VEHICLES,1\nMAX_DURATION,50\nDEPOT,1,2\n",
        "Depot: 1 2\nTime limit = 50\n",
        "tmax,50,,\nStart,Yard,1,2\n"
      })
  void linesAboveTheHeaderGiveTheDepotAndTheLimits(String lines) throws IOException {
    Problem problem =
        readSaved("Fuel,20\n" + lines + PLAIN.replace("Yard,1,2,0\n", ""), withUnits("", ""));

    assertThat(problem.hash()).isEqualTo(read(PLAIN).hash());
    assertThat(remarks(problem)).contains("ignored line 1, above the table: 'Fuel,20'");
  }

  @ParameterizedTest
  @CsvSource({
    "2h, 4km/h, x (km), duration (min), 30, 7200, 4500, 1800",
    "1:30, 1m/s, x (km), Stay in hours, 0.5, 5400, 5000, 1800",
    "1h15min, 60km/h, x (m), visit_time_s, 90, 4500, 0.3, 90",
    "90min, 5mph, x, Time needed, 1:15, 5400, 3600, 4500",
    "90min, 1, x, duration, 20, 5400, 300, 1200",
    "90, 2, x, duration (min), 20, 90, 2.5, 20"
  })
  void aUnitOnTmaxTurnsEverythingIntoSecondsAndWithoutOneNothingChanges(
      String tmax,
      String speed,
      String x,
      String heading,
      String stay,
      double limit,
      double leg,
      double service)
      throws IOException {
    String table = "name,%s,y,reward,%s\nA,0,0,0,\nB,3,4,1,%s".formatted(x, heading, stay);

    Instance instance = readSaved(table, withUnits(tmax, speed)).instance();

    assertThat(
            new double[] {instance.tmax(), instance.times().between(0, 1), instance.serviceTime(1)})
        .containsExactly(new double[] {limit, leg, service}, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "2h, '', duration, 5, need a speed",
    "120, 4km/h, duration, 5, tmax needs one too",
    "120, 1, duration, 5 min, tmax needs one too",
    "1:30, 4km/h, duration, 5, the unit of 'duration' is unknown",
    "2h, 4km/h, duration (ticks), 5, is unknown",
    "2h, 4km/h, duration (min), 1:30, could be h:mm or mm:ss",
    "30m, 4km/h, duration, 5, is not a time",
    "2h, 4km, duration, 5, is not a speed"
  })
  void aUnitInDoubtIsRefused(String tmax, String speed, String heading, String stay, String cause) {
    String table = "name,x,y,reward,%s\nA,0,0,0,\nB,3,4,1,%s".formatted(heading, stay);

    assertThatThrownBy(() -> readSaved(table, withUnits(tmax, speed)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Property(tries = 200, seed = "11")
  void aPrintedTimeReadsBack(@ForAll @IntRange(min = 1, max = 2_000_000) int seconds) {
    assertThat(TimeSpan.parse(TimeSpan.words(seconds)).value()).isEqualTo(seconds);
    assertThat(TimeSpan.parse(TimeSpan.clock(seconds)).value()).isEqualTo(seconds);
  }
}
