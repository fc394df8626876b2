package org.topbench.analysis.records;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes finite numbers with a point and no exponent or trailing zeros, in every locale. */
public final class Decimals {
  private Decimals() {}

  /** Returns digits that read back as the same number. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** Returns the number with at most this many decimal places. */
  public static String rounded(double value, int places) {
    return BigDecimal.valueOf(value)
        .setScale(places, RoundingMode.HALF_EVEN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
