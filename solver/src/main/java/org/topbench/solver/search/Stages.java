package org.topbench.solver.search;

import java.util.concurrent.atomic.AtomicLong;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.run.Run;

/**
 * Divides a budget into stages, and a stage among pieces of work, each with a random stream of its
 * own. Under a budget of iterations alone, the threads play no part in that.
 */
public final class Stages {
  private final Run run;
  private final AtomicLong iterations = new AtomicLong();
  private Budget until = Budget.ofIterations(1);
  private double begin;
  private long first;
  private long streams;

  /** A piece of a stage. */
  @FunctionalInterface
  public interface Piece {
    /** Works until a number of iterations or a time on the clock, and returns its iterations. */
    long run(int worker, int index, long stream, long quota, double deadline);
  }

  Stages(Run run) {
    this.run = run;
  }

  /** Turns to what is left of a budget that counts from the start of the run. */
  void begin(Budget budget) {
    until = budget;
    begin = run.clock().seconds();
    first = iterations.get();
  }

  public long iterations() {
    return iterations.get();
  }

  /** Returns how many pieces may be counted on to run at once. */
  public int concurrent() {
    return until.limitsTime() ? run.workers().count() : 1;
  }

  /** Rounds a number of pieces up, so that no thread waits. */
  public int evenedOut(int pieces) {
    return (Math.max(1, pieces) + concurrent() - 1) / concurrent() * concurrent();
  }

  /** Returns about how many iterations the budget allows, at this many a second on each thread. */
  public double work(double rate) {
    return Math.min(
        (double) (until.iterations() - first), (until.seconds() - begin) * concurrent() * rate);
  }

  /** Returns the limits at a share of the budget. */
  public Budget at(double share) {
    long limit =
        Math.max(iterations() + 1, first + (long) (share * (double) (until.iterations() - first)));
    return share >= 1
        ? until
        : new Budget(
            until.limitsIterations() ? Math.min(limit, until.iterations()) : Long.MAX_VALUE,
            begin + share * (until.seconds() - begin));
  }

  /** Returns the share of the budget that is spent. */
  public double progress() {
    return Math.max(
        (double) (iterations() - first) / (double) (until.iterations() - first),
        (run.clock().seconds() - begin) / (until.seconds() - begin));
  }

  public boolean spent(Budget end) {
    return iterations() >= end.iterations() || run.clock().expired(end);
  }

  boolean expired() {
    return run.clock().expired(until);
  }

  /** Returns a random stream that nothing else draws from. */
  public long nextStream() {
    return streams++;
  }

  /**
   * Runs pieces with equal shares of what is left until {@code end}. Time may run out before all
   * have begun.
   */
  public void share(int pieces, Budget end, Piece piece) {
    long stream = streams;
    streams += pieces;
    double from = run.clock().seconds();
    long left = Math.max(0, end.iterations() - iterations());
    int waves = evenedOut(pieces) / concurrent();
    run.workers()
        .forEach(
            pieces,
            (worker, index) -> {
              if (index == 0 || !run.clock().expired(end)) {
                long quota = end.limitsIterations() ? (left + index) / pieces : Long.MAX_VALUE;
                int wave = index / concurrent() + 1;
                double deadline = from + (end.seconds() - from) * wave / waves;
                iterations.addAndGet(
                    Math.min(quota, piece.run(worker, index, stream + index, quota, deadline)));
              }
            });
  }
}
