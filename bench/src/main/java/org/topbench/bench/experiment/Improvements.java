package org.topbench.bench.experiment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.topbench.analysis.records.Trace;
import org.topbench.solver.budget.ProgressListener;

/** Collects a run's improvements, and thins them to a trace that is short enough to store. */
final class Improvements implements ProgressListener {
  /** A trace keeps the last improvement of each step of time, and each step is this much longer. */
  private static final double LOG_STEP = Math.log(1.4);

  private final List<Trace.Point> points = new ArrayList<>();

  @Override
  public void improved(long iterations, double seconds, double reward) {
    points.add(new Trace.Point(iterations, seconds, reward));
  }

  /**
   * Returns the trace of the run that ended at this time. A reward that the run gave up again, as
   * one that does not know the black box may, is lowered to what it kept from then on.
   */
  Trace until(double seconds) {
    Deque<Trace.Point> held = new ArrayDeque<>();
    for (Trace.Point point : points) {
      if (point.seconds() > seconds) {
        break;
      }
      Trace.Point since = point;
      while (!held.isEmpty() && held.getLast().reward() >= point.reward()) {
        since = held.removeLast();
      }
      held.add(new Trace.Point(since.iterations(), since.seconds(), point.reward()));
    }
    return thinned(held);
  }

  private static Trace thinned(Iterable<Trace.Point> rising) {
    List<Trace.Point> kept = new ArrayList<>();
    for (Trace.Point point : rising) {
      int last = kept.size() - 1;
      if (last > 0 && supersedes(point, kept.get(last))) {
        kept.set(last, point);
      } else {
        kept.add(point);
      }
    }
    return new Trace(kept);
  }

  /** The reward at 10, 100, ... iterations survives thinning, however fast the machine was. */
  private static boolean supersedes(Trace.Point later, Trace.Point earlier) {
    return step(later) == step(earlier) && decade(later) == decade(earlier);
  }

  private static long decade(Trace.Point point) {
    return (long) Math.ceil(Math.log10((double) point.iterations()));
  }

  private static long step(Trace.Point point) {
    return Math.round(Math.log(point.seconds()) / LOG_STEP);
  }
}
