package org.topbench.solver.parameters;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.topbench.solver.model.InvalidInputException;

/**
 * A setting's one declaration, from which flags, sweep axes and the tuner's space all follow.
 * Values travel as canonical text, so that equal settings compare equal wherever they are stored.
 */
public final class Parameter {
  /** The kind of values that a parameter takes. */
  public enum Type {
    REAL,
    INTEGER,
    CHOICE,
    /** A choice of {@code false} or {@code true}. */
    FLAG
  }

  private static final int MAX_EXPONENT = 30;
  private static final String CLASS = "class:";

  private final String name;
  private final String description;
  private final Type type;
  private final double min;
  private final double max;
  private final List<String> words;
  private final boolean takesClass;
  private final String defaultValue;

  private Parameter(
      String name,
      String description,
      Type type,
      double min,
      double max,
      List<String> words,
      boolean takesClass,
      String defaultValue) {
    this.takesClass = takesClass;
    this.name = name;
    this.description = description;
    this.type = type;
    this.min = min;
    this.max = max;
    this.words = List.copyOf(words);
    this.defaultValue = canonical(defaultValue);
  }

  public static Parameter real(
      String name, double min, double max, double defaultValue, String description) {
    return new Parameter(
        name, description, Type.REAL, min, max, List.of(), false, Double.toString(defaultValue));
  }

  public static Parameter integer(
      String name, long min, long max, long defaultValue, String description) {
    return new Parameter(
        name,
        description,
        Type.INTEGER,
        (double) min,
        (double) max,
        List.of(),
        false,
        Long.toString(defaultValue));
  }

  public static Parameter choice(
      String name, List<String> choices, String defaultValue, String description) {
    return new Parameter(name, description, Type.CHOICE, 0, 0, choices, false, defaultValue);
  }

  /** Declares a switch that is off by default. */
  public static Parameter flag(String name, String description) {
    return new Parameter(
        name, description, Type.FLAG, 0, 0, List.of("false", "true"), false, "false");
  }

  /** Returns this numeric parameter with words that it also takes. The first is its default. */
  public Parameter orWords(String... accepted) {
    return new Parameter(
        name, description, type, min, max, List.of(accepted), takesClass, accepted[0]);
  }

  /** Returns this parameter with another default, for an algorithm that shares it. */
  public Parameter withDefault(String value) {
    return new Parameter(name, description, type, min, max, words, takesClass, value);
  }

  /** Returns this parameter, which then takes {@code class:NAME} too. */
  public Parameter orClass() {
    return new Parameter(name, description, type, min, max, words, true, defaultValue);
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  public Type type() {
    return type;
  }

  public boolean numeric() {
    return type == Type.REAL || type == Type.INTEGER;
  }

  /** Returns the least value of a numeric parameter. */
  public double min() {
    return min;
  }

  /** Returns the greatest value of a numeric parameter. */
  public double max() {
    return max;
  }

  /** Returns the choices, or the words that a numeric parameter takes beside numbers. */
  public List<String> words() {
    return words;
  }

  public String defaultValue() {
    return defaultValue;
  }

  /** Returns the accepted values in words, such as "a number from 0 to 1, or auto". */
  public String range() {
    String listed = String.join(" or ", words) + (takesClass ? " or " + CLASS + "NAME" : "");
    if (!numeric()) {
      return listed;
    }
    return (type == Type.REAL ? "a number from " : "a whole number from ")
        + plain(BigDecimal.valueOf(min))
        + " to "
        + plain(BigDecimal.valueOf(max))
        + (words.isEmpty() ? "" : ", or " + listed);
  }

  /**
   * Returns the one spelling of a value: {@code 0.30} becomes {@code 0.3}.
   *
   * @throws InvalidInputException if this parameter does not take the value
   */
  public String canonical(String value) {
    String text = value.strip();
    for (String word : words) {
      if (word.equals(text) || word.equals(text.toLowerCase(Locale.ROOT))) {
        return word;
      }
    }
    if (takesClass && text.toLowerCase(Locale.ROOT).startsWith(CLASS)) {
      return CLASS + text.substring(CLASS.length()).strip();
    }
    String refusal = name + " must be " + range() + ", not '" + value + "'";
    try {
      BigDecimal number = new BigDecimal(text).stripTrailingZeros();
      if (!takes(number)) {
        throw new InvalidInputException(refusal);
      }
      return plain(number);
    } catch (NumberFormatException notANumber) {
      throw new InvalidInputException(refusal, notANumber);
    }
  }

  private boolean takes(BigDecimal number) {
    return numeric()
        && number.scale() <= (type == Type.REAL ? MAX_EXPONENT : 0)
        && number.doubleValue() >= min
        && number.doubleValue() <= max;
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
