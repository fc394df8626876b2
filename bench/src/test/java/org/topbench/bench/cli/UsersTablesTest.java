package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UsersTablesTest {
  @TempDir Path folder;

  private Path save(String name, String rows) throws IOException {
    return Files.writeString(folder.resolve(name), rows.replace('/', '\n'));
  }

  private static Cli solve(Path places, Object... options) {
    return Cli.run(
        Stream.concat(Stream.of("solve", places, "--vehicles=1"), Stream.of(options)).toArray());
  }

  @Test
  void timesWithUnitsArePrintedAsPeopleReadThem() throws IOException {
    Path places =
        save(
            "walk.csv",
            "name,x (km),y,score,Time needed (min)/Inn,0,0,0,/Abbey,1,0,9,100/Well,0,2,4,15");

    assertThat(solve(places, "--tmax=2h", "--speed=4km/h", "--algorithm=exact").out())
        .contains("reward 4, time 1 h 15 min of 2 h", "Inn > Well > Inn");
    assertThat(solve(places, "--tmax=2h", "--speed=4km/h", "--algorithm=exact", "--csv=-").out())
        .contains("Well,4,0:30:00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"greedy", "br-h", "br-lh", "lns", "lns-lh", "exact"})
  void noAlgorithmTakesALegThatCannotBeTravelled(String algorithm) throws IOException {
    Path places = save("farms.csv", "name,score/Dairy,0/Hill,2/Dale,3/Isle,50");
    Path matrix =
        save(
            "reply.json",
            "{\"durations\":[[0,60,null,null],[70,0,80,null],[90,85,0,null],[5,5,5,0]]}");
    List<Object> options =
        new ArrayList<>(List.of("--tmax=1h", "--matrix", matrix, "--algorithm", algorithm));
    if (algorithm.matches("br.*|lns.*")) {
      options.add("--iterations=100");
    }

    Cli run = solve(places, options.toArray());

    assertThat(run.out()).contains("Dairy > Hill > Dale > Dairy", "time 3 min 50 s");
    assertThat(run.err()).contains("4 of 12 legs cannot be travelled, which cuts off 'Isle'");
  }

  @Test
  void checkNamesALegThatCannotBeTravelled() throws IOException {
    Cli run =
        Cli.run(
            "check",
            save("farms.csv", "name,score/Dairy,0/Hill,2"),
            save("plan.json", "{\"routes\":[[0,1,0]]}"),
            "--vehicles=1",
            "--tmax=99",
            "--matrix",
            save("times.csv", "0,5/null,0"));

    assertThat(run.exitCode()).isOne();
    assertThat(run.out()).contains("the leg from Hill to Dairy cannot be travelled");
  }

  @Test
  void aSweepNamesAnIgnoredColumnOnceAndIraceHearsNothing() throws IOException {
    Path monday = save("monday.csv", "x,y,score,urgent/0,0,0,/1,0,5,yes");
    Path tuesday = save("tuesday.csv", "x,y,score,urgent/0,0,0,/2,0,6,yes");

    Cli sweep =
        Cli.run(
            "sweep",
            "--instances=" + monday + "," + tuesday,
            "--vehicles=1",
            "--tmax=9",
            "--iterations=5",
            "--seeds=2",
            "--warm-up=0",
            "--no-report",
            "--out",
            folder.resolve("out"));
    Cli irace = Cli.run("irace-runner", 1, 1, 1, monday, "--vehicles=1", "--tmax=9");

    assertThat(sweep.err())
        .containsOnlyOnce("ignored 'urgent'")
        .containsOnlyOnce("'score' as reward");
    assertThat(irace.out() + irace.err()).isEqualToIgnoringWhitespace("-5");
  }

  @Test
  void aLogAndAResultsTableSayWhatTheyIgnoreAndTakeColumns() throws IOException {
    Path places = save("shops.csv", "name,x,y,score/Base,0,0,0/Kiosk,1,0,5");
    Path log = save("log.csv", "route,position,customer,Takings,weather/1,1,Kiosk,4,wet");
    Path results = save("mine.csv", "instance,algorithm,seed,Total,host/uniform-020,mine,1,10,a");

    Cli planned =
        solve(
            places,
            "--tmax=9",
            "--iterations=50",
            "--history",
            log,
            "--column=observed_reward=Takings");
    Cli reported =
        Cli.run("report", results, "--column=reward=Total", "--out", folder.resolve("report"));

    assertThat(planned.err()).contains("'Takings' as observed_reward", "ignored 'weather'");
    assertThat(reported.err()).contains("'Total' as reward", "ignored 'host'");
    assertThat(planned.exitCode() + reported.exitCode()).isZero();
  }
}
