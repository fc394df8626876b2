package org.topbench.bench.plans;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.topbench.analysis.records.Decimals;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.units.TimeSpan;
import org.topbench.solver.times.Simulated;

/** Rounds numbers for a reader, in whatever unit the instance has. */
final class Figures {
  private static final int PLACES = 3;
  private static final MathContext DIGITS_BELOW_ONE = new MathContext(3, RoundingMode.HALF_EVEN);

  private Figures() {}

  static String of(double value) {
    return Math.abs(value) >= 1
        ? Decimals.rounded(value, PLACES)
        : Decimals.plain(BigDecimal.valueOf(value).round(DIGITS_BELOW_ONE).doubleValue());
  }

  /** Returns a time, in words if it has a unit. */
  static String time(Problem problem, double value) {
    return problem.conventions().scale().inSeconds() ? TimeSpan.words(value) : of(value);
  }

  /** Keeps every digit of a time whose rounding would hide that it passes the limit. */
  static String timeAbove(Problem problem, double value, double limit) {
    String rounded = time(problem, value);
    return rounded.equals(time(problem, limit))
        ? Decimals.plain(value) + (problem.conventions().scale().inSeconds() ? " s" : "")
        : rounded;
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns a moment, as a clock shows it if times have a unit. */
  static String moment(Problem problem, double value) {
    return problem.conventions().scale().inSeconds() ? TimeSpan.clock(value) : of(value);
  }

  /** Returns a chance in percent. */
  static String chance(double share) {
    return Decimals.rounded(100 * share, 2) + "%";
  }

  static String estimate(Simulated value) {
    return of(value.expectedReward())
        + " (standard error "
        + of(value.standardError())
        + ", "
        + value.draws()
        + " draws)";
  }
}
