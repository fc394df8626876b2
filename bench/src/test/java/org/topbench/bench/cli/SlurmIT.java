package org.topbench.bench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Has a variable of its own, so that a build on a login node never submits to a real cluster. */
@EnabledIfEnvironmentVariable(
    named = "TOPBENCH_SLURM_CONF",
    matches = ".+",
    disabledReason = "the test Slurm is not up: export TOPBENCH_SLURM_CONF=$(.ci/slurm start)")
@Timeout(600)
class SlurmIT {
  private static final String PLAN =
      "sweep --instances uniform-020,clustered-030 --beta 0.1,0.3 --iterations 10,100 --polish"
          + " --seeds 3 --warm-up 0 --out";
  private static final String FOLDER = "it's 100%a $(touch sprung) `x`; \"out\"";

  @TempDir Path root;

  @Test
  void aCancelledTaskIsReportedMissingAndAloneSubmittedAgain() throws Exception {
    Path folder = root.resolve(FOLDER);
    String array = arrayId(submit("--slurm-option=--hold"));
    assertThat(slurm("scontrol", "show", "job", array))
        .contains("Partition=short", "TimeLimit=00:07:00", "Account=lab");
    assertThat(submit()).contains("left alone: shards 1-3").doesNotContain("Submitted");

    slurm("scancel", array + "_2");
    releaseAll();

    assertThat(Rows.of(folder)).hasSize(16);
    assertThat(folder.resolve("index.html")).content().containsIgnoringCase("missing");
    assertThat(folder.resolve("slurm/shard-1-job-" + array + ".log"))
        .content()
        .contains("8/8 runs");
    assertThat(slurm("scontrol", "show", "job", array))
        .contains("NodeList=node1", "NodeList=node2");

    assertThat(submit()).contains("shards 2 of 3, with 8 runs");
    awaitEmptyQueue();

    Path local = root.resolve("local");
    Cli.run(arguments(local, "--no-report").toArray());
    assertThat(Rows.results(folder)).hasSize(24).isEqualTo(Rows.results(local));
    assertThat(folder.resolve("index.html")).content().doesNotContainIgnoringCase("missing");
    assertThat(submit("--dry-run")).contains("nothing would be submitted");
    assertThat(root.resolve("sprung")).doesNotExist();
  }

  @Test
  void anotherNAndMoreSeedsSubmitEachMissingRunOnceWithTheJobsOwnHeap() throws Exception {
    Path folder = root.resolve("grown");
    assertThat(submitHeld(2, 2)).contains("with 4 runs");
    assertThat(submitHeld(3, 2)).doesNotContain("Submitted");
    assertThat(submitHeld(3, 5)).contains("with 6 runs");
    assertThat(submitHeld(1, 5)).doesNotContain("Submitted");

    releaseAll();

    assertThat(Rows.of(folder)).hasSize(10);
    int made = 0;
    try (Stream<Path> files = Files.list(folder.resolve("slurm"))) {
      for (Path log : files.filter(file -> file.toString().matches(".*shard-.*log")).toList()) {
        assertThat(log).content().contains("MaxHeapSize=" + (300 << 20));
        Matcher runs = Pattern.compile("/(\\d+) runs in").matcher(Files.readString(log));
        made += runs.find() ? Integer.parseInt(runs.group(1)) : 0;
      }
    }
    assertThat(made).isEqualTo(10);
  }

  @Test
  void anArrayPastTheClustersLimitIsRefusedByName() throws Exception {
    ProcessBuilder sweep = Cli.jar(List.of(), arguments("large", "--slurm=1001").toArray());
    sweep.environment().put("SLURM_CONF", System.getenv("TOPBENCH_SLURM_CONF"));

    Cli run = Cli.finish(sweep.directory(root.toFile()));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("MaxArraySize of 1001", "--slurm 1000");
  }

  private String submitHeld(int shards, int seeds) throws IOException, InterruptedException {
    return output(
        Cli.jar(
            List.of("-Xmx20g", "-XX:+PrintCommandLineFlags"),
            "sweep",
            "--instances=uniform-020",
            "--beta=0.1,0.3",
            "--iterations=10",
            "--warm-up=0",
            "--no-report",
            "--out=grown",
            "--seeds=" + seeds,
            "--slurm=" + shards,
            "--slurm-option=--hold",
            "--slurm-option=--mem=400M"));
  }

  private void releaseAll() throws IOException, InterruptedException {
    for (String job : slurm("squeue", "--noheader", "--format=%F").lines().distinct().toList()) {
      slurm("scontrol", "release", job);
    }
    awaitEmptyQueue();
  }

  private String submit(String... more) throws IOException, InterruptedException {
    List<Object> arguments =
        arguments(FOLDER, "--slurm=3", "--partition=short", "--slurm-time=7", "--account=lab");
    arguments.addAll(List.of(more));
    return output(Cli.jar(List.of(), arguments.toArray()));
  }

  private static List<Object> arguments(Object... more) {
    List<Object> arguments = new ArrayList<>(List.of(PLAN.split(" ")));
    arguments.addAll(List.of(more));
    return arguments;
  }

  private static String arrayId(String output) {
    Matcher id = Pattern.compile("job array (\\d+)").matcher(output);
    assertThat(id.find()).as(output).isTrue();
    return id.group(1);
  }

  private void awaitEmptyQueue() throws IOException, InterruptedException {
    while (!slurm("squeue", "--noheader").isBlank()) {
      Thread.sleep(200);
    }
  }

  private String slurm(String... command) throws IOException, InterruptedException {
    return output(new ProcessBuilder(command));
  }

  private String output(ProcessBuilder builder) throws IOException, InterruptedException {
    builder.environment().put("SLURM_CONF", System.getenv("TOPBENCH_SLURM_CONF"));
    Cli done = Cli.finish(builder.directory(root.toFile()));
    assertThat(done.exitCode()).as(done.err()).isZero();
    return done.out();
  }

  @Test
  void aJobLoadsTheUsersClass() throws Exception {
    GraspIT.compile(root);
    ProcessBuilder sweep =
        Cli.jar(
            List.of(),
            (Object[])
                "sweep --instances uniform-020 --algorithm class:Grasp --greed 0.2,0.6 --iterations 5 --warm-up 0 --no-report --slurm 1 --out own"
                    .split(" "));
    sweep.environment().put("TOPBENCH_CLASSPATH", "classes");
    output(sweep);
    awaitEmptyQueue();
    assertThat(Rows.of(root.resolve("own"))).hasSize(2).allMatch(run -> run.reward() > 0);
  }
}
