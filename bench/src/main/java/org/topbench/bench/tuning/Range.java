package org.topbench.bench.tuning;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.topbench.analysis.records.Decimals;
import org.topbench.analysis.records.TuningFormat;

/**
 * A real or integer parameter.
 *
 * @param logarithmic whether the step from 0.01 to 0.02 counts as much as that from 0.5 to 1
 * @param words what it takes beside numbers, such as {@code auto}
 */
record Range(
    String name, double min, double max, boolean whole, boolean logarithmic, List<String> words)
    implements Dimension {
  private static final double SHARE_OF_WORDS = 0.2;

  /** Finer values than about a hundredth of the range cannot be told apart by noisy runs. */
  private static final int DIGITS = 2;

  @Override
  public String describe() {
    return (whole ? "whole numbers" : "numbers")
        + " from "
        + Decimals.plain(min)
        + " to "
        + Decimals.plain(max)
        + (logarithmic ? TuningFormat.LOGARITHMIC : "")
        + (words.isEmpty() ? "" : ", or " + String.join(" or ", words));
  }

  @Override
  public boolean contains(String value) {
    if (words.contains(value)) {
      return true;
    }
    try {
      double number = new BigDecimal(value).doubleValue();
      return number >= min && number <= max;
    } catch (NumberFormatException word) {
      return false;
    }
  }

  @Override
  public String at(double share) {
    if (words.isEmpty()) {
      return number(share);
    }
    return share < SHARE_OF_WORDS
        ? words.get((int) (share / SHARE_OF_WORDS * words.size()))
        : number((share - SHARE_OF_WORDS) / (1 - SHARE_OF_WORDS));
  }

  @Override
  public String near(String value, double spread, Random random) {
    if (words.contains(value)) {
      return random.nextDouble() < Math.sqrt(spread) ? at(random.nextDouble()) : value;
    }
    // A draw past an end is moved to it, because the end itself is often the best value.
    return number(shareOf(value) + spread * random.nextGaussian());
  }

  @Override
  public double distance(String first, String second) {
    if (first.equals(second)) {
      return 0;
    }
    // A word stands on an axis of its own, one unit away from the middle of the numbers.
    double along = position(first) - position(second);
    int axes = (words.contains(first) ? 1 : 0) + (words.contains(second) ? 1 : 0);
    return Math.sqrt(along * along + axes);
  }

  private double position(String value) {
    return words.contains(value) ? 0.5 : shareOf(value);
  }

  private String number(double share) {
    double scaled = low() + Math.max(0, Math.min(1, share)) * (high() - low());
    BigDecimal value = BigDecimal.valueOf(logarithmic ? StrictMath.exp(scaled) : scaled);
    if (logarithmic) {
      value = value.round(new MathContext(DIGITS));
    }
    if (whole) {
      value = value.setScale(0, RoundingMode.HALF_UP);
    } else if (!logarithmic) {
      int decimals = DIGITS - (int) Math.round(StrictMath.log10(max - min));
      value = value.setScale(decimals, RoundingMode.HALF_UP);
    }
    return plain(value.max(BigDecimal.valueOf(min)).min(BigDecimal.valueOf(max)));
  }

  private double shareOf(String value) {
    return (scale(Double.parseDouble(value)) - low()) / (high() - low());
  }

  /** Half a step is added at each end of whole numbers, so that the ends are drawn as often. */
  private double low() {
    return scale(whole ? min - 0.5 : min);
  }

  private double high() {
    return scale(whole ? max + 0.5 : max);
  }

  private double scale(double value) {
    return logarithmic ? StrictMath.log(value) : value;
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
