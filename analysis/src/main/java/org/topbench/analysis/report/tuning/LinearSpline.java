package org.topbench.analysis.report.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.topbench.analysis.charts.Axis;
import org.topbench.analysis.records.Configuration;

/**
 * The columns by which one parameter enters a regression: a broken line through some knots for its
 * numbers, and a column for each of its words.
 */
final class LinearSpline {
  private static final int MAX_KNOTS = 7;

  private final String name;
  private final boolean logarithmic;
  private final double[] knots;
  private final List<String> words = new ArrayList<>();

  /** Spaces the knots evenly, each on a value that was tried, so that runs determine it. */
  LinearSpline(String name, boolean logarithmic, Collection<Configuration> candidates) {
    this.name = name;
    this.logarithmic = logarithmic;
    double[] numbers =
        candidates.stream()
            .mapToDouble(this::number)
            .filter(Double::isFinite)
            .sorted()
            .distinct()
            .toArray();
    knots =
        numbers.length <= MAX_KNOTS
            ? numbers
            : IntStream.range(0, MAX_KNOTS)
                .mapToDouble(knot -> nearest(numbers, knot / (MAX_KNOTS - 1.0)))
                .distinct()
                .toArray();
    candidates.stream()
        .filter(each -> Double.isNaN(number(each)))
        .map(this::text)
        .distinct()
        .forEach(words::add);
  }

  /** Returns the one of the ascending numbers that is nearest to a share of their span. */
  private double nearest(double[] numbers, double share) {
    double target = (1 - share) * scale(numbers[0]) + share * scale(numbers[numbers.length - 1]);
    return Arrays.stream(numbers)
        .boxed()
        .min(Comparator.comparingDouble(each -> Math.abs(scale(each) - target)))
        .orElseThrow();
  }

  private double scale(double value) {
    return logarithmic ? Math.log(value) : value;
  }

  Axis axis() {
    return logarithmic ? Axis.logarithmic(name) : Axis.linear(name);
  }

  String name() {
    return name;
  }

  DoubleStream knots() {
    return Arrays.stream(knots);
  }

  boolean isNumeric() {
    return knots.length > 1;
  }

  boolean hasWords() {
    return !words.isEmpty();
  }

  /** Returns the parameter's value, or NaN if it is a word. */
  double number(Configuration configuration) {
    return configuration.number(name).orElse(Double.NaN);
  }

  private String text(Configuration configuration) {
    return configuration.parameter(name).orElse("");
  }

  double[] columns(Configuration configuration) {
    double[] columns = new double[knots.length + words.size()];
    double value = number(configuration);
    if (Double.isNaN(value)) {
      columns[knots.length + words.indexOf(text(configuration))] = 1;
    } else if (value <= knots[0]) {
      columns[0] = 1;
    } else {
      int above = 1;
      while (above < knots.length - 1 && knots[above] < value) {
        above++;
      }
      columns[above] =
          (scale(value) - scale(knots[above - 1]))
              / (scale(knots[above]) - scale(knots[above - 1]));
      columns[above - 1] = 1 - columns[above];
    }
    return columns;
  }
}
