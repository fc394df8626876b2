package org.topbench.bench.external;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/**
 * One run of a program to its end.
 *
 * @param fault why its output cannot be trusted, if so
 * @param output the end of its standard output
 * @param errors the end of its standard error
 * @param seconds the wall time from its start to its end
 */
public record Execution(Optional<String> fault, String output, String errors, double seconds) {
  private static final int MEGABYTE = 1 << 20;
  private static final int KEPT_OUTPUT_BYTES = 4 * MEGABYTE;
  private static final int KEPT_ERROR_BYTES = 2_000;
  private static final int FLOOD_MEGABYTES = 64;
  private static final long POLL_MILLIS = 200;
  private static final long DRAIN_MILLIS = 5_000;
  private static final double NANOS_PER_SECOND = 1e9;

  /** Ctrl-C reaches the program and topbench together, and the program may be first to end. */
  private static final long SIGNAL_DELAY_MILLIS = 500;

  /** A plain failure, as after Python's KeyboardInterrupt, and death by HUP, INT or TERM. */
  private static final Set<Integer> EXITS_AFTER_SIGNAL = Set.of(1, 129, 130, 143);

  /**
   * Runs the program, and leaves none of its processes behind.
   *
   * @throws InterruptedException if the thread is interrupted or the JVM is shutting down
   */
  static Execution of(List<String> arguments, double limitSeconds) throws InterruptedException {
    try (ProcessTree tree = new ProcessTree()) {
      // Read first: on a busy machine the program may run for a while before start returns.
      long started = System.nanoTime();
      Process process = tree.start(arguments);
      Capture output = Capture.start(process.getInputStream(), KEPT_OUTPUT_BYTES);
      Capture errors = Capture.start(process.getErrorStream(), KEPT_ERROR_BYTES);
      Optional<String> fault = Optional.empty();
      while (fault.isEmpty() && !process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        tree.track();
        fault = overrun(since(started), limitSeconds, output.totalBytes() + errors.totalBytes());
      }
      double seconds = since(started);
      tree.end();
      if (fault.isEmpty() && process.exitValue() != 0) {
        fault = Optional.of("exited with code " + process.exitValue());
        if (EXITS_AFTER_SIGNAL.contains(process.exitValue())) {
          Thread.sleep(SIGNAL_DELAY_MILLIS);
        }
      }
      if (tree.abandoned()) {
        throw new InterruptedException("topbench is stopping");
      }
      return new Execution(fault, output.text(DRAIN_MILLIS), errors.text(DRAIN_MILLIS), seconds);
    } catch (IOException unstartable) {
      return new Execution(Optional.of("did not start: " + unstartable.getMessage()), "", "", 0);
    }
  }

  /**
   * Does the same for a step that nothing else waits beside.
   *
   * @throws CancellationException if the thread is interrupted or the JVM is shutting down
   */
  public static Execution uninterrupted(List<String> arguments, double limitSeconds) {
    try {
      return of(arguments, limitSeconds);
    } catch (InterruptedException stopped) {
      throw new CancellationException("interrupted");
    }
  }

  private static Optional<String> overrun(double seconds, double limitSeconds, long bytes) {
    if (bytes > (long) FLOOD_MEGABYTES * MEGABYTE) {
      return Optional.of("was ended after printing more than " + FLOOD_MEGABYTES + " MB");
    }
    return seconds > limitSeconds
        ? Optional.of(
            "timed out, and was ended after " + Math.round(seconds) + " s (see --timeout)")
        : Optional.empty();
  }

  private static double since(long started) {
    return (System.nanoTime() - started) / NANOS_PER_SECOND;
  }
}
