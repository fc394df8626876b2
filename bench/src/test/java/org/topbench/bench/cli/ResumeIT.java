package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Ends real processes in the ways that experiments really end. */
@Timeout(600)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "it needs POSIX signals and limits")
class ResumeIT {
  private static final List<String> QUICK_START = List.of("-XX:+UseSerialGC");
  private static final String PLAN =
      "sweep --instances uniform-020,clustered-030,grid-040 --algorithm br-h,br-lh --rewards paper"
          + " --beta 0.1,0.3 --iterations 5,50,200 --seeds 60 --warm-up 0 --no-report --out";
  private static final int KILLS = 50;
  private static final int KILLED = 137;

  private static List<String> uninterrupted;

  private final List<Process> started = new CopyOnWriteArrayList<>();

  @TempDir Path root;

  @BeforeAll
  static void runUninterrupted(@TempDir Path folder) throws IOException {
    Cli.run(arguments(PLAN, folder));
    uninterrupted = Rows.results(folder);
    assertThat(uninterrupted).hasSize(3 * 2 * 2 * 3 * 60);
  }

  @AfterEach
  void endProcesses() throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }

  @Test
  void fiftyKillsAtRandomMomentsLoseNothingAndChangeNothing() throws Exception {
    ExecutorService cores = Executors.newFixedThreadPool(2);
    try {
      for (Future<Path> half :
          cores.<Path>invokeAll(List.of(() -> killed(KILLS / 2, 1), () -> killed(KILLS / 2, 2)))) {
        assertResumes(half.get());
      }
    } finally {
      cores.shutdownNow();
    }
  }

  /** Kills a sweep so many times, with a new folder whenever it completes, and returns the last. */
  private Path killed(int times, int seed) throws IOException, InterruptedException {
    Random random = new Random(seed);
    Path folder = root.resolve("seed-" + seed);
    for (int kills = 0; kills < times; ) {
      List<String> before = Rows.results(folder);
      Process sweep = start(PLAN, folder);
      // Half of the kills fall while it starts and reads the folder, and half among the writes.
      if (kills % 2 == 0) {
        Thread.sleep(random.nextInt(700));
      } else {
        awaitGrowth(folder, 1 + random.nextInt(30_000), sweep);
      }
      int code = sweep.destroyForcibly().waitFor();

      assertThat(code).as(Files.readString(log(folder))).isIn(0, KILLED);
      assertThat(new HashSet<>(Rows.results(folder)).containsAll(before)).isTrue();
      if (code == KILLED) {
        kills++;
      } else {
        assertThat(Rows.results(folder)).isEqualTo(uninterrupted);
        folder = root.resolve("seed-" + seed + "-after-" + started.size());
      }
    }
    return folder;
  }

  @Test
  void aKilledTuneResumesToTheSameRunsAndWinner() throws Exception {
    String tune =
        "tune --instances *-020,*-030,*-040,*-050 --iterations 100 --budget 400 --warm-up 0 --out";
    Path whole = root.resolve("whole");
    Path killed = root.resolve("killed");
    Random random = new Random(2);
    assertThat(Cli.run(arguments(tune, whole)).exitCode()).isZero();

    for (int kills = 0; kills < 3; kills++) {
      Process process = start(tune, killed);
      awaitGrowth(killed, 1000 + random.nextInt(10_000), process);
      process.destroyForcibly().waitFor();
    }
    Cli resumed = Cli.finish(Cli.jar(QUICK_START, arguments(tune, killed)));

    assertThat(resumed.exitCode()).as(resumed.err()).isZero();
    assertThat(Rows.results(killed)).isEqualTo(Rows.results(whole));
    assertThat(killed.resolve("best.json")).hasSameTextualContentAs(whole.resolve("best.json"));
  }

  @Test
  void aSignalStoresNoRunThatItCutShortAndASecondWriterIsRefused() throws Exception {
    String endless =
        "sweep --instances uniform-200 --algorithm br-h,lns --warm-up 0 --jobs 2 --iterations 1,1e12 --out";
    Path folder = root.resolve("a");
    Process sweep = start(endless, folder);
    while (sweep.isAlive() && Rows.of(folder).isEmpty()) {
      Thread.sleep(20);
    }

    Cli second = Cli.run(arguments(endless, folder));
    sweep.destroy();
    sweep.waitFor();

    assertThat(second.exitCode()).isEqualTo(2);
    assertThat(second.err()).contains("another topbench is writing");
    assertThat(log(folder)).content().contains("The same command resumes").doesNotContain("\tat ");
    assertThat(Rows.of(folder))
        .isNotEmpty()
        .allMatch(run -> run.configuration().iterations().getAsLong() == 1);
  }

  @Test
  void aFullDiskEndsWithTheCauseAndTheSameCommandResumes() throws Exception {
    Path folder = root.resolve("a");
    ProcessBuilder limited = Cli.jar(QUICK_START, arguments(PLAN, folder));
    limited.command().addAll(0, List.of("sh", "-c", "ulimit -f 128 && exec \"$@\"", "sh"));

    Cli full = Cli.finish(limited);

    assertThat(full.exitCode()).isEqualTo(2);
    assertThat(full.err()).contains("runs.csv", "The same command resumes").doesNotContain("\tat ");
    assertThat(Rows.of(folder)).isNotEmpty().hasSizeLessThan(uninterrupted.size());
    assertResumes(folder);
  }

  @Test
  void aPlanPastTheLimitIsRefusedInASmallHeap() throws Exception {
    String huge = "sweep --instances starter --beta 0.001:1:0.001 --seeds 1000000000 --out";

    Cli sweep = Cli.finish(Cli.jar(List.of("-Xmx64m"), arguments(huge, root.resolve("a"))));

    assertThat(sweep.exitCode()).isEqualTo(2);
    assertThat(sweep.err()).contains("limit of 2000000 runs");
  }

  private void assertResumes(Path folder) throws IOException, InterruptedException {
    Cli resumed = Cli.finish(Cli.jar(QUICK_START, arguments(PLAN, folder)));
    assertThat(resumed.exitCode()).as(resumed.err()).isZero();
    assertThat(Rows.results(folder)).isEqualTo(uninterrupted);
  }

  private Process start(String command, Path folder) throws IOException {
    Process process =
        Cli.jar(QUICK_START, arguments(command, folder))
            .redirectOutput(Redirect.DISCARD)
            .redirectError(log(folder).toFile())
            .start();
    started.add(process);
    return process;
  }

  private static Path log(Path folder) {
    return folder.resolveSibling(folder.getFileName() + ".txt");
  }

  private static void awaitGrowth(Path folder, int bytes, Process sweep)
      throws InterruptedException {
    Path rows = folder.resolve("runs.csv");
    long target = rows.toFile().length() + bytes;
    while (sweep.isAlive() && rows.toFile().length() < target) {
      Thread.sleep(1);
    }
  }

  private static Object[] arguments(String command, Path folder) {
    List<Object> arguments = new ArrayList<>(List.of(command.split(" ")));
    arguments.add(folder);
    return arguments.toArray();
  }
}
