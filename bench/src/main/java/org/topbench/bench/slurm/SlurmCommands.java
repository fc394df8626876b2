package org.topbench.bench.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Calls sbatch and squeue. Arguments reach them without a shell. */
final class SlurmCommands {
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;\\S+)?$");
  private static final Pattern ARRAY_TASK = Pattern.compile("(?m)^(\\d+) (\\d+)$");

  private SlurmCommands() {}

  /** Runs an {@code sbatch --parsable} command and returns the job's id. */
  static String submit(List<String> command) throws IOException {
    String answer = output(command);
    Matcher id = JOB_ID.matcher(answer);
    if (!id.find()) {
      throw new IOException("sbatch named no job: " + answer.strip());
    }
    return id.group(1);
  }

  /** Returns the array's job id for each task of that name that is waiting or running. */
  static SortedMap<Integer, String> activeTasks(String jobName) throws IOException {
    Matcher task =
        ARRAY_TASK.matcher(
            output(
                List.of(
                    "squeue",
                    "--noheader",
                    "--array",
                    "--all",
                    "--states=PENDING,CONFIGURING,RUNNING,SUSPENDED,COMPLETING",
                    "--name=" + jobName,
                    "--format=%F %K")));
    SortedMap<Integer, String> active = new TreeMap<>();
    while (task.find()) {
      active.put(Integer.valueOf(task.group(2)), task.group(1));
    }
    return active;
  }

  private static String output(List<String> command) throws IOException {
    Path errors = Files.createTempFile("topbench-slurm", ".txt");
    try {
      Process process = start(command, errors);
      process.getOutputStream().close();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        String complaint = new String(Files.readAllBytes(errors), StandardCharsets.UTF_8);
        throw new IOException(command.get(0) + " failed: " + (complaint + output).strip());
      }
      return output;
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      Files.delete(errors);
    }
  }

  private static Process start(List<String> command, Path errors) throws IOException {
    try {
      return new ProcessBuilder(command).redirectError(errors.toFile()).start();
    } catch (IOException absent) {
      throw new IOException(
          command.get(0)
              + " cannot be started: use --slurm on a Slurm login node, or add --dry-run",
          absent);
    }
  }
}
