package org.topbench.bench.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Calls sbatch, squeue and scontrol. Arguments reach them without a shell. */
final class SlurmCommands {
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;\\S+)?$");
  private static final Pattern ARRAY_TASK =
      Pattern.compile("(?m)^(\\d+) (\\d+) (\\w+) (?:.*/array-(\\d{1,9})/shard\\.sh ?$)?");
  private static final Pattern ARRAY_SIZE = Pattern.compile("MaxArraySize\\s*=\\s*(\\d{1,9})");
  // A task in any other state may still run, also when it is held, stopped or requeued.
  private static final Set<String> ENDED =
      Set.of(
          "COMPLETED",
          "CANCELLED",
          "FAILED",
          "TIMEOUT",
          "NODE_FAIL",
          "PREEMPTED",
          "BOOT_FAIL",
          "DEADLINE",
          "OUT_OF_MEMORY",
          "REVOKED");

  /** Slurm's default MaxArraySize. The highest index is one less. */
  static final int USUAL_ARRAY_SIZE = 1001;

  /**
   * A task in the queue.
   *
   * @param job the array's job id
   * @param array the number of the array's {@link JobArray}
   */
  record QueuedTask(String job, int index, String state, int array) {}

  private SlurmCommands() {}

  static int maxArraySize() {
    try {
      Matcher size = ARRAY_SIZE.matcher(output(List.of("scontrol", "show", "config")));
      return size.find() ? Integer.parseInt(size.group(1)) : USUAL_ARRAY_SIZE;
    } catch (IOException hiddenFromUsers) {
      return USUAL_ARRAY_SIZE;
    }
  }

  /** Runs an {@code sbatch --parsable} command and returns the job's id. */
  static String submit(List<String> command) throws IOException {
    String answer = output(command);
    Matcher id = JOB_ID.matcher(answer);
    if (!id.find()) {
      throw new IOException("sbatch named no job: " + answer.strip());
    }
    return id.group(1);
  }

  /** Returns the tasks of that name that have not ended. */
  static List<QueuedTask> queuedTasks(String jobName) throws IOException {
    return parseQueue(
        output(
            List.of(
                "squeue",
                "--noheader",
                "--array",
                "--all",
                "--states=all",
                "--name=" + jobName,
                "--format=%F %K %T %o")));
  }

  static List<QueuedTask> parseQueue(String listing) throws IOException {
    List<QueuedTask> tasks = new ArrayList<>();
    for (Matcher task = ARRAY_TASK.matcher(listing); task.find(); ) {
      if (!ENDED.contains(task.group(3))) {
        if (task.group(4) == null) {
          throw new IOException(
              "it is unknown which runs job "
                  + task.group(1)
                  + " makes; wait for it, or cancel it");
        }
        tasks.add(
            new QueuedTask(
                task.group(1),
                Integer.parseInt(task.group(2)),
                task.group(3),
                Integer.parseInt(task.group(4))));
      }
    }
    return tasks;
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
      ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
      // A user's own defaults for squeue could hide tasks.
      builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
      return builder.start();
    } catch (IOException absent) {
      throw new IOException(
          command.get(0)
              + " cannot be started: use --slurm on a Slurm login node, or add --dry-run",
          absent);
    }
  }
}
