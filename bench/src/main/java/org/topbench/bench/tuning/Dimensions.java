package org.topbench.bench.tuning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.topbench.bench.experiment.OptionValues;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.parameters.Parameter;

/** Makes dimensions from declared parameters, and from the ranges and lists that users write. */
final class Dimensions {
  private static final Pattern ENDS =
      Pattern.compile("\\s*([-+.\\d][-+.\\deE]*):([-+.\\deE]+)\\s*");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
  private static final Pattern WHOLE_ENDS = Pattern.compile("\\s*-?\\d+:-?\\d+\\s*");

  /** A range is wide when its top is this many times its bottom, and its default's. */
  private static final double WIDE = 20;

  private Dimensions() {}

  /** Returns all that a declared parameter takes. */
  static Dimension of(Parameter parameter) {
    return parameter.numeric()
        ? range(parameter, parameter.min(), parameter.max(), parameter.words())
        : new Choices(parameter.name(), parameter.words(), false);
  }

  /**
   * Reads {@code from:to} or a list. A single value is no dimension.
   *
   * @param declared the parameter's declaration, which an external solver's lacks
   */
  static Optional<Dimension> parse(String name, String text, Optional<Parameter> declared) {
    Matcher ends = ENDS.matcher(text);
    if (!ends.matches()) {
      return listed(name, text, declared);
    }
    double min = OptionValues.number(name, canonical(ends.group(1), declared));
    double max = OptionValues.number(name, canonical(ends.group(2), declared));
    if (min >= max) {
      throw new InvalidInputException("the range " + text + " of " + name + " has to rise");
    }
    if (declared.isPresent()) {
      return Optional.of(range(declared.get(), min, max, List.of()));
    }
    boolean whole = WHOLE_ENDS.matcher(text).matches() && max - min > 1;
    return Optional.of(new Range(name, min, max, whole, min > 0 && max >= WIDE * min, List.of()));
  }

  /** A default in the upper part of a wide range says that its small values deserve no focus. */
  private static Range range(Parameter parameter, double min, double max, List<String> words) {
    String usual = parameter.defaultValue();
    double typical = NUMBER.matcher(usual).matches() ? Double.parseDouble(usual) : min;
    boolean logarithmic = min > 0 && max >= WIDE * Math.max(min, typical);
    boolean whole = parameter.type() == Parameter.Type.INTEGER;
    return new Range(parameter.name(), min, max, whole, logarithmic, words);
  }

  private static Optional<Dimension> listed(
      String name, String text, Optional<Parameter> declared) {
    List<String> values =
        new ArrayList<>(
            OptionValues.list(name, text).stream()
                .map(each -> canonical(each, declared))
                .distinct()
                .toList());
    boolean ordered = values.stream().allMatch(NUMBER.asMatchPredicate());
    if (ordered) {
      values.sort(Comparator.comparing(BigDecimal::new));
    }
    return values.size() < 2 ? Optional.empty() : Optional.of(new Choices(name, values, ordered));
  }

  private static String canonical(String value, Optional<Parameter> declared) {
    return declared.map(parameter -> parameter.canonical(value)).orElse(value);
  }
}
