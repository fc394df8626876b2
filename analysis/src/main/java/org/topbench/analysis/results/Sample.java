package org.topbench.analysis.results;

import java.util.List;
import org.topbench.analysis.records.OnTime;
import org.topbench.analysis.records.RunRecord;
import org.topbench.analysis.records.Trace;

/** What a report keeps of one run. It is small enough for a million to fit in memory. */
public final class Sample {
  /** Traces are kept in single precision. */
  private static final double TRACE_TOLERANCE = 1e-6;

  private static final float[] NO_TRACE = {};

  private final long seed;
  private final double value;
  private final double reward;
  private final double onTime;
  private final float seconds;
  private final boolean failed;
  private final int planHash;

  /** Seconds and reward, in turn. */
  private final float[] trace;

  Sample(RunRecord run) {
    seed = run.seed();
    failed = run.failed();
    value = failed ? 0 : run.value();
    reward = run.reward();
    onTime =
        run.configuration().timing().dynamic() ? OnTime.least(run).orElse(Double.NaN) : Double.NaN;
    seconds = (float) run.seconds();
    planHash = run.planHash();
    // Under a black box, rows without a plan hash hold traces in other measures than the run's.
    List<Trace.Point> points =
        failed || (run.configuration().dynamic() && planHash == 0)
            ? List.of()
            : run.trace().points();
    trace = points.isEmpty() ? NO_TRACE : new float[2 * points.size()];
    for (int point = 0; point < points.size(); point++) {
      trace[2 * point] = (float) points.get(point).seconds();
      trace[2 * point + 1] = (float) points.get(point).reward();
    }
  }

  public long seed() {
    return seed;
  }

  /** Returns the reward, or the expected one under a black box. A failed run is worth 0. */
  public double value() {
    return value;
  }

  /** Returns the sum of base rewards, which is all that a search without learning sees. */
  double reward() {
    return reward;
  }

  /** Returns the chance that its least reliable route is on time, or NaN where there is none. */
  public double onTime() {
    return onTime;
  }

  /** Returns its gap in percent. A failure's is 100, even where there is nothing to collect. */
  public double gapTo(double reference) {
    return failed ? References.FAILURE_GAP : RunRecord.gapPercent(reference, value);
  }

  /** Returns the time of solving, which is NaN where it is not known. */
  public double seconds() {
    return seconds;
  }

  public boolean failed() {
    return failed;
  }

  int planHash() {
    return planHash;
  }

  /** Returns whether the routes are the same, as far as the rows tell. */
  boolean hasSamePlan(Sample other) {
    return value == other.value
        && (planHash == other.planHash || planHash == 0 || other.planHash == 0);
  }

  public boolean traced() {
    return trace.length > 0;
  }

  /** Returns the reward that the run is known to have held at a time; 0 before its first plan. */
  public double valueAt(double time) {
    double held = time >= seconds ? value : 0;
    for (int point = 0; point < trace.length && trace[point] <= time; point += 2) {
      held = Math.max(held, trace[point + 1]);
    }
    return held;
  }

  /**
   * Returns the mean gap in percent from time 0 to a horizon. It is 100 without a plan, and never
   * below 0.
   */
  public double meanGapUntil(double horizon, double reference) {
    double area = 0;
    double since = 0;
    double gap = 100;
    for (int point = 0; !failed && point <= trace.length; point += 2) {
      boolean last = point == trace.length;
      double time = Math.max(since, Math.min(horizon, last ? seconds : trace[point]));
      area += gap * (time - since);
      since = time;
      gap =
          Math.min(
              gap, Math.max(0, RunRecord.gapPercent(reference, last ? value : trace[point + 1])));
    }
    return (area + gap * (horizon - since)) / horizon;
  }

  /** Returns when the run is first known to have held a reward, or infinity if it never did. */
  public double timeTo(double target) {
    double enough = target * (1 - TRACE_TOLERANCE);
    if (failed || value < enough) {
      return Double.POSITIVE_INFINITY;
    }
    for (int point = 0; point < trace.length; point += 2) {
      if (trace[point + 1] >= enough) {
        return trace[point];
      }
    }
    return seconds;
  }
}
