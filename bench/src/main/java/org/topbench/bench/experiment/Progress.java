package org.topbench.bench.experiment;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * Shows how far a job has come and how long it will still take. A terminal gets one line that is
 * redrawn, and a log gets a line now and then. Safe to share among threads.
 */
public final class Progress implements AutoCloseable {
  private static final double TERMINAL_INTERVAL_SECONDS = 0.2;
  private static final double LOG_INTERVAL_SECONDS = 3;

  /** A log's lines grow further apart, by this share of the time so far. */
  private static final double LOG_BACKOFF = 0.1;

  private static final int MINUTE = 60;
  private static final int HOUR = 3600;

  private final PrintWriter err;
  private final String label;
  private final long total;
  private final String unit;
  private final boolean terminal;
  private final LongSupplier nanos;
  private final long startNanos;
  private double totalWork;
  private double workDone;
  private long done;
  private double nextShown;
  private int drawnWidth;

  /** Starts a job of {@code total} steps, shown as "label: 3/10 unit (30%), ETA 5 s". */
  public Progress(PrintWriter err, String label, long total, String unit) {
    this(err, label, total, unit, isTerminal(), System::nanoTime);
  }

  Progress(
      PrintWriter err,
      String label,
      long total,
      String unit,
      boolean terminal,
      LongSupplier nanos) {
    this.err = err;
    this.label = label;
    this.total = total;
    this.unit = unit;
    this.terminal = terminal;
    this.nanos = nanos;
    startNanos = nanos.getAsLong();
    totalWork = (double) total;
    nextShown = terminal ? TERMINAL_INTERVAL_SECONDS : 1;
  }

  /** The launcher tells, since Java cannot ask about standard error alone. */
  private static boolean isTerminal() {
    return Boolean.getBoolean("topbench.terminal");
  }

  /** Says what all steps cost together, in any unit, where they differ in length. */
  public synchronized void expectWork(double work) {
    totalWork = work;
  }

  /** Counts steps of equal length that were done earlier, and so say nothing about the pace. */
  public synchronized void skip(long steps) {
    done += steps;
    totalWork -= (double) steps;
  }

  /** Counts steps of equal length. */
  public void advance(long steps) {
    advance(steps, (double) steps);
  }

  /** Counts steps, and their part of the work given to {@link #expectWork}. */
  public synchronized void advance(long steps, double work) {
    done += steps;
    workDone += work;
    double elapsed = elapsed();
    if (elapsed >= nextShown && workDone > 0 && done < total) {
      double share = workDone / Math.max(workDone, totalWork);
      String eta = duration(elapsed * (1 - share) / share);
      show(count() + " (" + (int) (100 * share) + "%), ETA " + eta);
      nextShown =
          elapsed
              + (terminal
                  ? TERMINAL_INTERVAL_SECONDS
                  : Math.max(LOG_INTERVAL_SECONDS, LOG_BACKOFF * elapsed));
    }
  }

  /** Prints a message on a line of its own. */
  public synchronized void note(String message) {
    erase();
    err.println(message);
    err.flush();
  }

  @Override
  public synchronized void close() {
    note(count() + " in " + duration(elapsed()));
  }

  /** Returns a time such as "42 s", "3 min 05 s" or "2 h 10 min". */
  public static String duration(double seconds) {
    long whole = Math.max(1, Math.round(seconds));
    if (whole < MINUTE) {
      return whole + " s";
    }
    return whole < HOUR
        ? String.format(Locale.ROOT, "%d min %02d s", whole / MINUTE, whole % MINUTE)
        : String.format(Locale.ROOT, "%d h %02d min", whole / HOUR, whole % HOUR / MINUTE);
  }

  private String count() {
    return label + ": " + done + "/" + total + " " + unit;
  }

  private double elapsed() {
    return (nanos.getAsLong() - startNanos) * 1e-9;
  }

  private void show(String line) {
    if (terminal) {
      erase();
      err.print(line);
      err.flush();
      drawnWidth = line.length();
    } else {
      note(line);
    }
  }

  private void erase() {
    if (drawnWidth > 0) {
      err.print("\r" + " ".repeat(drawnWidth) + "\r");
      drawnWidth = 0;
    }
  }
}
