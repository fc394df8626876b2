package org.topbench.analysis.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.topbench.analysis.statistics.PairedComparison;

/** Numbers as people read them, the same in every locale. A missing number is a dash. */
public final class Numbers {
  private static final String MISSING = "–";
  private static final int MOST_DECIMALS = 6;
  private static final double SMALLEST_P = 0.001;
  private static final double LEVEL = PairedComparison.LEVEL;

  private Numbers() {}

  /** Returns the value with so many decimals and grouped thousands, never as a negative zero. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return MISSING;
    }
    return String.format(Locale.ROOT, "%,." + decimals + "f", rounded(value, decimals));
  }

  /** Like {@link #fixed}, with a plus sign on positive values. */
  public static String signed(double value, int decimals) {
    boolean positive = Double.isFinite(value) && rounded(value, decimals).signum() > 0;
    return (positive ? "+" : "") + fixed(value, decimals);
  }

  /** Returns the value with grouped thousands and only the decimals that it needs, up to six. */
  public static String natural(double value) {
    return Double.isFinite(value) ? fixed(value, decimalsOf(value, MOST_DECIMALS)) : MISSING;
  }

  /** Returns an upper bound, rounded up to six digits or to a whole number. */
  public static String atMost(double value) {
    if (!Double.isFinite(value)) {
      return MISSING;
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int decimals = Math.max(0, MOST_DECIMALS - exact.precision() + exact.scale());
    BigDecimal above = exact.setScale(decimals, RoundingMode.CEILING).stripTrailingZeros();
    return fixed(above.doubleValue(), Math.max(0, above.scale()));
  }

  /** Returns the value to three significant digits, such as 0.00123, 12.3 or 1,230. */
  public static String significant(double value) {
    if (!Double.isFinite(value)) {
      return MISSING;
    }
    BigDecimal digits = BigDecimal.valueOf(value).round(new MathContext(3));
    int decimals = value == 0 ? 0 : 3 - digits.precision() + digits.scale();
    return fixed(digits.doubleValue(), Math.max(0, decimals));
  }

  /** Returns the value for a program to read: no grouping, no exponent, empty when missing. */
  public static String plain(double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal digits =
        Math.abs(value) >= 1
            ? rounded(value, MOST_DECIMALS)
            : BigDecimal.valueOf(value).round(new MathContext(MOST_DECIMALS));
    return digits.stripTrailingZeros().toPlainString();
  }

  /** Returns a gap or a difference of gaps: two decimals, or up to four where it is small. */
  public static String gap(double value) {
    return fixed(value, gapDecimals(value));
  }

  /** Returns how many decimals show two digits of a gap, between two and four. */
  public static int gapDecimals(double value) {
    double size = Math.abs(value);
    if (!(size >= 0.00005 && size < 0.1)) {
      return 2;
    }
    return size < 0.01 ? 4 : 3;
  }

  public static String pValue(double value) {
    // A significant value must not be rounded up to the level.
    int decimals = value < LEVEL && value >= LEVEL - SMALLEST_P ? 5 : 3;
    return value < SMALLEST_P ? "< 0.001" : fixed(value, decimals);
  }

  /** Returns "p = 0.031" or "p &lt; 0.001". */
  public static String pEquals(double value) {
    return (value < SMALLEST_P ? "p " : "p = ") + pValue(value);
  }

  /** Returns "1 run" or "1,200 runs". */
  public static String count(long number, String noun) {
    return fixed((double) number, 0) + " " + noun + (number == 1 ? "" : "s");
  }

  /** Returns how many decimals a finite value needs, up to a limit. */
  public static int decimalsOf(double value, int limit) {
    return Math.max(0, rounded(value, limit).stripTrailingZeros().scale());
  }

  private static BigDecimal rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
  }
}
