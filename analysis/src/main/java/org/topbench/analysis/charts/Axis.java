package org.topbench.analysis.charts;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.text.Numbers;

/** An axis: its title with the unit, its scale, and the range of what has been put on it. */
public final class Axis {
  private static final double MARGIN = 0.045;
  private static final double WIDE_RANGE = 5;
  private static final double MOST_LOG_TICKS = 9;
  private static final List<String> LOG_STEPS = List.of("123456789", "12357", "125", "13", "1");

  private final String title;
  private final boolean logarithmic;
  private final List<String> categories;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private double margin = MARGIN;

  private Axis(String title, boolean logarithmic, List<String> categories) {
    this.title = title;
    this.logarithmic = logarithmic;
    this.categories = categories;
  }

  public static Axis linear(String title) {
    return new Axis(title, false, List.of());
  }

  /** Returns a logarithmic axis, which leaves out values that are not positive. */
  public static Axis logarithmic(String title) {
    return new Axis(title, true, List.of());
  }

  /** Returns an axis for rates: logarithmic if they differ widely, and else linear from 0. */
  public static Axis ofRates(String title, DoubleStream values) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    return range.getMax() > WIDE_RANGE * range.getMin()
        ? logarithmic(title + " (logarithmic)")
        : linear(title).including(0);
  }

  /** Returns an axis whose labels stand at 0, 1, 2 and so on: rightward, or from the top down. */
  public static Axis categories(String title, List<String> labels) {
    Axis axis = new Axis(title, false, List.copyOf(labels));
    axis.margin = 0;
    return axis.including(-0.5).including(labels.size() - 0.5);
  }

  /** Returns positions that lie evenly on a logarithmic axis, both ends included. */
  public static double[] spaced(double from, double to, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(step -> step == steps ? to : from * Math.pow(to / from, (double) step / steps))
        .toArray();
  }

  /** Widens the range to show a value, such as zero. */
  public Axis including(double value) {
    double position = position(value);
    if (Double.isFinite(position)) {
      lowest = Math.min(lowest, position);
      highest = Math.max(highest, position);
    }
    return this;
  }

  String title() {
    return title;
  }

  /** Returns the heading of its column in a figure's data. */
  String heading() {
    return title.isEmpty() ? "Category" : title;
  }

  /** Returns a position as that column holds it. */
  Object cell(double value) {
    return isCategorical() ? categories.get((int) Math.round(value)) : value;
  }

  boolean isCategorical() {
    return !categories.isEmpty();
  }

  List<String> labels() {
    return categories;
  }

  boolean isLogarithmic() {
    return logarithmic;
  }

  boolean shows(double value) {
    return Double.isFinite(position(value));
  }

  private double position(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  double start() {
    return lowest > highest ? (logarithmic ? 1 : 0) : limit(lowest, -1);
  }

  double end() {
    return lowest > highest ? 2 : limit(highest, 1);
  }

  double[] ends() {
    return new double[] {start(), end()};
  }

  /** Returns an interval's ends, with any that lies beyond the axis moved to its edge. */
  double[] clamped(Interval interval) {
    return new double[] {Math.max(start(), interval.low()), Math.min(end(), interval.high())};
  }

  private double limit(double position, int outward) {
    if (!logarithmic) {
      return position + outward * padding();
    }
    double value = Math.pow(10, position);
    if (highest - lowest < 0.5) {
      // XChart's ticks are whole multiples of a power of ten, so a short axis reaches out to two.
      double decade = Math.pow(10, Math.floor(position));
      value = outward * decade * Math.ceil(outward * value / decade);
    }
    return value * Math.pow(10, outward * padding());
  }

  private double padding() {
    double span = highest - lowest;
    double size = Math.max(1, Math.abs(highest));
    if (span > size * 1e-5) {
      return span * margin;
    }
    return logarithmic ? 0.5 : Math.max(1, size * MARGIN);
  }

  /**
   * Returns a tick's label. A logarithmic axis labels as many ticks in a decade as there is room
   * for, or only some of the decades.
   */
  String label(double value, int room) {
    if (!logarithmic) {
      return Numbers.natural(value).replace('-', '−');
    }
    double decades = Math.log10(end() / start());
    String digits =
        LOG_STEPS.stream()
            .filter(
                steps ->
                    decades
                        <= (steps.length() > 5 ? 0.7 / MOST_LOG_TICKS : 1.0 / steps.length())
                            * Math.min(room, MOST_LOG_TICKS))
            .findFirst()
            .orElse("1");
    long every = (long) Math.ceil(decades / Math.max(1, Math.min(room, MOST_LOG_TICKS) + 1));
    return digits.indexOf(String.format(Locale.ROOT, "%.0e", value).charAt(0)) < 0
            || Math.round(Math.log10(value)) % every != 0
        ? ""
        : abbreviated(value);
  }

  private static String abbreviated(double value) {
    if (value >= 1e9) {
      return Numbers.natural(value / 1e9) + " G";
    }
    if (value >= 1e6) {
      return Numbers.natural(value / 1e6) + " M";
    }
    return value >= 1e4 ? Numbers.natural(value / 1e3) + " k" : Numbers.natural(value);
  }
}
