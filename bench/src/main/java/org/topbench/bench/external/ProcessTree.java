package org.topbench.bench.external;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** A started program with every process that it starts. Closing it, or the JVM, ends them all. */
final class ProcessTree implements AutoCloseable {
  /** Inherited by every descendant, so that one whose parent has died can still be told apart. */
  private static final String MARK = "TOPBENCH_EXTERNAL_RUN";

  /** A process may fork while it is being ended, so the search is repeated. */
  private static final int MAX_ROUNDS = 10;

  /** The system reports start times from a boot time that is rounded to the second. */
  private static final long START_TIME_SLACK_SECONDS = 5;

  private final String id = UUID.randomUUID().toString();
  private final Thread hook = new Thread(this::abandon, "external-shutdown");
  private final Set<ProcessHandle> members = new LinkedHashSet<>();
  private final Instant earliestStart = Instant.now().minusSeconds(START_TIME_SLACK_SECONDS);
  private boolean abandoned;

  /**
   * Starts the program with an empty standard input.
   *
   * @throws InterruptedException if the JVM is shutting down
   */
  synchronized Process start(List<String> arguments) throws IOException, InterruptedException {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      throw new InterruptedException("topbench is stopping");
    }
    ProcessBuilder builder = new ProcessBuilder(arguments);
    builder.environment().put(MARK, id);
    Process process = builder.start();
    members.add(process.toHandle());
    process.getOutputStream().close();
    return process;
  }

  /** Notes the present descendants, which can no longer be found once their parent has died. */
  synchronized void track() {
    members.removeIf(member -> !member.isAlive());
    for (ProcessHandle member : List.copyOf(members)) {
      if (member.parent().filter(members::contains).isEmpty()) {
        member.descendants().forEach(members::add);
      }
    }
  }

  /** Returns whether the JVM's shutdown ended the tree, which is no fault of the program's. */
  synchronized boolean abandoned() {
    return abandoned;
  }

  private synchronized void abandon() {
    abandoned = true;
    end();
  }

  /** Ends every process of the tree, parents first. */
  synchronized void end() {
    Set<ProcessHandle> ended = new LinkedHashSet<>();
    for (int round = 0; round < MAX_ROUNDS; round++) {
      track();
      ProcessHandle.allProcesses().filter(this::isMarked).forEach(members::add);
      members.removeAll(ended);
      if (members.isEmpty()) {
        return;
      }
      members.forEach(ProcessHandle::destroyForcibly);
      ended.addAll(members);
    }
  }

  /** Looks for this run's mark, which only Linux lets one see. */
  private boolean isMarked(ProcessHandle process) {
    if (process.info().startInstant().orElse(Instant.MIN).isBefore(earliestStart)) {
      return false;
    }
    try {
      Path environment = Path.of("/proc", Long.toString(process.pid()), "environ");
      return new String(Files.readAllBytes(environment), StandardCharsets.ISO_8859_1)
          .contains(MARK + "=" + id);
    } catch (IOException goneOrNotOurs) {
      return false;
    }
  }

  @Override
  public void close() {
    end();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      abandon();
    }
  }
}
