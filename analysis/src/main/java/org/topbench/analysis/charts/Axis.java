package org.topbench.analysis.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.topbench.analysis.text.Numbers;

/** An axis: its title with the unit, its scale, and the range of what has been put on it. */
public final class Axis {
  private static final double MARGIN = 0.045;
  private static final int MOST_LOG_TICKS = 9;
  private static final double[][] LOG_STEPS = {{1, 1.5, 2, 3, 4, 5, 6, 8}, {1, 2, 5}, {1, 3}, {1}};

  /** A labelled position. */
  record Tick(double position, String label) {}

  private final String title;
  private final boolean logarithmic;
  private final List<Tick> categories;
  private double lowest = Double.POSITIVE_INFINITY;
  private double highest = Double.NEGATIVE_INFINITY;
  private double margin = MARGIN;

  private Axis(String title, boolean logarithmic, List<Tick> categories) {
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

  /** Returns an axis whose labels stand at 0, 1, 2 and so on: rightward, or from the top down. */
  public static Axis categories(String title, List<String> labels) {
    Axis axis =
        new Axis(
            title,
            false,
            IntStream.range(0, labels.size()).mapToObj(i -> new Tick(i, labels.get(i))).toList());
    axis.margin = 0;
    return axis.including(-0.5).including(labels.size() - 0.5);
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

  boolean isCategorical() {
    return !categories.isEmpty();
  }

  /** Tells whether XChart chooses the ticks. It cannot be told where to put them. */
  boolean isLinear() {
    return !logarithmic && !isCategorical();
  }

  /** Returns where a value lies on the evenly spaced scale that XChart is given. */
  double position(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  double start() {
    return lowest > highest ? 0 : lowest - padding();
  }

  double end() {
    return lowest > highest ? 1 : highest + padding();
  }

  private double padding() {
    double span = highest - lowest;
    double size = Math.max(1, Math.abs(highest));
    if (span > size * 1e-5) {
      return span * margin;
    }
    return logarithmic ? 0.5 : Math.max(1, size * MARGIN);
  }

  List<Tick> ticks() {
    if (!logarithmic) {
      return categories;
    }
    List<Tick> ticks = new ArrayList<>();
    for (double[] steps : LOG_STEPS) {
      ticks.clear();
      for (int decade = (int) Math.floor(start()); decade <= end(); decade++) {
        for (double step : steps) {
          double position = decade + Math.log10(step);
          if (position >= start() && position <= end()) {
            ticks.add(new Tick(position, abbreviated(step * Math.pow(10, decade))));
          }
        }
      }
      if (ticks.size() <= MOST_LOG_TICKS) {
        break;
      }
    }
    if (ticks.size() < 2) {
      return DoubleStream.of(lowest, highest)
          .mapToObj(position -> new Tick(position, Numbers.significant(Math.pow(10, position))))
          .toList();
    }
    return ticks;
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
