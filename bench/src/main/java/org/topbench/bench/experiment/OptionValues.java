package org.topbench.bench.experiment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.topbench.solver.model.InvalidInputException;

/** Reads an option's text as a number, or as a list with ranges such as {@code 0.1:0.5:0.1,1}. */
public final class OptionValues {
  private static final int MAX_VALUES = 10_000;
  private static final int MAX_EXPONENT = 30;
  private static final Pattern RANGE = Pattern.compile("[-+.\\d][-+.\\deE]*(:[-+.\\deE]*)+");

  private OptionValues() {}

  /** Returns the listed values, with each from:to:step spelled out in exact decimals. */
  public static List<String> list(String option, String text) {
    List<String> values = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      String value = item.strip();
      if (value.isEmpty()) {
        throw new InvalidInputException("--" + option + " has an empty value in '" + text + "'");
      }
      if (RANGE.matcher(value).matches()) {
        addRange(option, value, values);
      } else {
        values.add(value);
      }
    }
    return values;
  }

  private static void addRange(String option, String range, List<String> values) {
    String[] parts = range.split(":", -1);
    if (parts.length != 3) {
      throw new InvalidInputException(
          "--" + option + " takes a range as from:to:step, not '" + range + "'");
    }
    BigDecimal from = decimal(option, parts[0]);
    BigDecimal to = decimal(option, parts[1]);
    BigDecimal step = decimal(option, parts[2]);
    if (step.signum() <= 0 || from.compareTo(to) > 0) {
      throw new InvalidInputException(
          "--" + option + " " + range + " has to rise, by a step above 0");
    }
    for (BigDecimal value = from; value.compareTo(to) <= 0; value = value.add(step)) {
      if (values.size() >= MAX_VALUES) {
        throw new InvalidInputException(
            "--" + option + " " + range + " passes the limit of " + MAX_VALUES + " values");
      }
      values.add(value.stripTrailingZeros().toPlainString());
    }
  }

  /** Reads a whole number, which may be written as {@code 1e5}. */
  public static long whole(String option, String text) {
    try {
      return decimal(option, text).longValueExact();
    } catch (ArithmeticException fault) {
      throw new InvalidInputException(
          "--" + option + " must be a whole number of at most 18 digits, not '" + text + "'",
          fault);
    }
  }

  /** Reads a whole number from 1 up. */
  public static int count(String option, String text) {
    long count = whole(option, text);
    if (count < 1 || count > Integer.MAX_VALUE) {
      throw new InvalidInputException(
          "--" + option + (count < 1 ? " must be at least 1, not " : " is too large: ") + text);
    }
    return (int) count;
  }

  /** Reads a finite number. */
  public static double number(String option, String text) {
    return decimal(option, text).doubleValue();
  }

  private static BigDecimal decimal(String option, String text) {
    try {
      BigDecimal number = new BigDecimal(text.strip());
      if (Math.abs((long) number.scale()) > MAX_EXPONENT || number.precision() > MAX_EXPONENT) {
        throw new InvalidInputException("--" + option + " " + text + " is out of range");
      }
      return number;
    } catch (NumberFormatException fault) {
      throw new InvalidInputException(
          "--" + option + " must be a number, not '" + text + "'", fault);
    }
  }
}
