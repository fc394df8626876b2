package org.topbench.bench.plans;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.topbench.analysis.records.Decimals;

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

  /** Keeps every digit of a value whose rounding would hide that it passes the limit. */
  static String above(double value, double limit) {
    return of(value).equals(of(limit)) ? Decimals.plain(value) : of(value);
  }

  static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
