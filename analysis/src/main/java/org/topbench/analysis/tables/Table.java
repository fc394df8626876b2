package org.topbench.analysis.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.topbench.analysis.statistics.Interval;
import org.topbench.analysis.text.Numbers;

/** Rows of text and numbers under a caption. {@link TableFormat} writes it. */
public final class Table {

  private static final int MOST_NEEDED_DECIMALS = 2;
  private static final double TIE = 1e-7;

  /** A cell's text for people, and its value for a spreadsheet. */
  record Cell(String shown, String stored, boolean numeric, boolean bold) {}

  /** {@code group} is a heading that neighbouring columns share, or empty. */
  record Column(String group, String title, boolean numeric, Function<Double, String> format) {}

  private record Bold(Object value) {}

  private String name;
  private final String caption;
  private final List<Column> columns = new ArrayList<>();
  private final List<Integer> flexible = new ArrayList<>();
  private final Set<Integer> dispensable = new HashSet<>();
  private final List<List<Object>> rows = new ArrayList<>();
  private final List<List<Object>> footers = new ArrayList<>();
  private String group = "";

  /** Starts a table whose files are called {@code name}, in lower case with hyphens. */
  public Table(String name, String caption) {
    this.name = name;
    this.caption = caption;
  }

  /** Wraps a cell's value to set it in bold, as for the best of a row. */
  public static Object bold(Object value) {
    return new Bold(value);
  }

  /**
   * Returns a value, in bold if it is the lowest of several. An interval counts by its estimate.
   */
  public static Object boldIfLowest(Object value, double[] all) {
    double own = value instanceof Interval interval ? interval.estimate() : (Double) value;
    return all.length > 1 && own <= StatUtils.min(all) + TIE ? bold(value) : value;
  }

  /** Puts the columns that follow under a shared heading. An empty one ends the group. */
  public Table group(String heading) {
    group = heading;
    return this;
  }

  public Table text(String title) {
    columns.add(new Column(group, title, false, Numbers::natural));
    return this;
  }

  /** Adds a column of numbers with the decimals that they need, up to two. */
  public Table number(String title) {
    flexible.add(columns.size());
    return number(title, Numbers::natural);
  }

  public Table number(String title, int decimals) {

    return number(title, value -> Numbers.fixed(value, decimals));
  }

  /** Adds a column of numbers in a format such as {@code Numbers::pValue}. */
  public Table number(String title, Function<Double, String> format) {
    columns.add(new Column(group, title, true, format));
    return this;
  }

  /** Adds the three columns that an {@link Interval} fills, under a heading of their own. */
  public Table interval(String heading, String estimate, Function<Double, String> format) {
    return group(heading)
        .number(estimate, format)
        .number("CI low", format)
        .number("CI high", format)
        .group("");
  }

  public Table interval(String heading) {
    return interval(heading, "Mean", value -> Numbers.fixed(value, 3));
  }

  /** Lets print do without the last column, if the table is too wide for a page. */
  public Table dispensable() {
    dispensable.add(columns.size() - 1);
    return this;
  }

  /** Adds a row of strings, numbers, intervals and lists of those. A NaN is a missing number. */
  public Table row(Object... parts) {
    rows.add(fitted(parts));
    return this;
  }

  private List<Object> fitted(Object[] parts) {
    List<Object> cells = Stream.of(parts).flatMap(Table::spread).toList();
    if (cells.size() != columns.size()) {
      throw new IllegalArgumentException(name + " has " + columns.size() + " columns");
    }
    return cells;
  }

  private static Stream<Object> spread(Object part) {
    if (plain(part) instanceof Interval interval) {
      return Stream.of(
          part instanceof Bold ? bold(interval.estimate()) : interval.estimate(),
          interval.low(),
          interval.high());
    }
    return part instanceof List<?> list ? list.stream().flatMap(Table::spread) : Stream.of(part);
  }

  /** Adds a row below a rule at the end, such as the averages. */
  public Table footer(Object... parts) {
    footers.add(fitted(parts));
    return this;
  }

  public String name() {
    return name;
  }

  /** Takes the name that its files have got. */
  public void rename(String unique) {
    name = unique;
  }

  boolean isDispensable(int column) {
    return dispensable.contains(column);
  }

  public String caption() {
    return caption;
  }

  /** Returns the number of rows above the footer. */
  public int size() {
    return rows.size();
  }

  List<Column> columns() {
    return columns;
  }

  /** Returns the first rows of the body, then the footer's. */
  List<List<Cell>> cells(int limit) {
    List<Function<Double, String>> formats =
        IntStream.range(0, columns.size()).mapToObj(this::format).toList();
    return Stream.concat(rows.stream().limit(limit), footers.stream())
        .map(
            row ->
                IntStream.range(0, row.size())
                    .mapToObj(at -> cell(row.get(at), formats.get(at)))
                    .toList())
        .toList();
  }

  private Function<Double, String> format(int column) {
    if (!flexible.contains(column)) {
      return columns.get(column).format();
    }
    int decimals = 0;
    for (List<Object> row : rows) {
      if (plain(row.get(column)) instanceof Number number
          && Double.isFinite(number.doubleValue())) {
        decimals =
            Math.max(decimals, Numbers.decimalsOf(number.doubleValue(), MOST_NEEDED_DECIMALS));
      }
    }
    int common = decimals;
    // An average in the footer may need more than the whole numbers above it.
    return value ->
        Numbers.fixed(
            value, Double.isFinite(value) ? Math.max(common, Numbers.decimalsOf(value, 1)) : 0);
  }

  private static Object plain(Object value) {
    return value instanceof Bold bold ? bold.value() : value;
  }

  private static Cell cell(Object value, Function<Double, String> format) {
    boolean bold = value instanceof Bold;
    if (plain(value) instanceof Number number) {
      double amount = number.doubleValue();
      String stored = number instanceof Long ? number.toString() : Numbers.plain(amount);
      return new Cell(format.apply(amount), stored, true, bold);
    }
    String text = plain(value).toString();
    return new Cell(text, text, false, bold);
  }

  /** Returns the groups' headings in order, each with the number of columns that it spans. */
  static List<Map.Entry<String, Integer>> groups(List<Column> columns) {
    List<Map.Entry<String, Integer>> groups = new ArrayList<>();
    for (Column column : columns) {
      int last = groups.size() - 1;
      if (last >= 0 && groups.get(last).getKey().equals(column.group())) {
        groups.set(last, Map.entry(column.group(), groups.get(last).getValue() + 1));
      } else {
        groups.add(Map.entry(column.group(), 1));
      }
    }
    return columns.stream().allMatch(column -> column.group().isEmpty()) ? List.of() : groups;
  }
}
