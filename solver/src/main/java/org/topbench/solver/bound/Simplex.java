package org.topbench.solver.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.topbench.solver.random.RandomStream;

/**
 * Maximises the profit of columns within limits that are not negative, by the revised simplex
 * method with a dense inverse. Columns come and go. No bound rests on its accuracy, since any
 * prices give one.
 */
final class Simplex {
  private static final double LEAST_PIVOT = 1e-7;
  private static final double LEAST_GAIN = 1e-11;

  /** Limits are moved apart by up to this much, so that no pivot stalls. */
  private static final double PERTURBATION = 1e-7;

  /** After so many pivots for each row, it starts afresh to shed its rounding errors. */
  private static final int PIVOTS_PER_START = 100;

  /** So many columns are compared for a pivot, if one of them gains. */
  private static final int BLOCK = 100;

  /** A column. A row may be named more than once. */
  static class Column {
    final int[] rows;
    final double[] entries;
    double profit;
    boolean basic;

    Column(int[] rows, double[] entries, double profit) {
      this.rows = rows;
      this.entries = entries;
      this.profit = profit;
    }

    double surplus(double[] prices) {
      double surplus = profit;
      for (int at = 0; at < rows.length; at++) {
        surplus -= entries[at] * prices[rows[at]];
      }
      return surplus;
    }
  }

  private final double[] limits;
  private final double tolerance;
  private final List<Column> columns = new ArrayList<>();
  private final Column[] basis;
  // The inverse of the basis, by its columns.
  private final double[][] inverse;
  private final double[] amounts;
  private final double[] duals;
  private final double[] direction;
  private int pivots;
  private int next;

  /** Takes the size of the greatest profits, as a scale. */
  Simplex(double[] rowLimits, double scale) {
    int rows = rowLimits.length;
    RandomStream random = new RandomStream(0, 0);
    limits =
        Arrays.stream(rowLimits).map(limit -> limit + PERTURBATION * random.nextDouble()).toArray();
    tolerance = LEAST_GAIN * scale;
    basis = new Column[rows];
    inverse = new double[rows][rows];
    amounts = new double[rows];
    duals = new double[rows];
    direction = new double[rows];
    for (int row = 0; row < rows; row++) {
      columns.add(new Column(new int[] {row}, new double[] {1}, 0));
    }
    restart();
  }

  private void restart() {
    pivots = 0;
    columns.forEach(column -> column.basic = false);
    for (int row = 0; row < basis.length; row++) {
      basis[row] = columns.get(row);
      basis[row].basic = true;
      Arrays.fill(inverse[row], 0);
      inverse[row][row] = 1;
      amounts[row] = limits[row];
    }
  }

  void add(Column column) {
    columns.add(column);
  }

  /** Drops the columns that pass a test, unless they are in the basis. */
  void removeIf(Predicate<Column> spent) {
    columns
        .subList(basis.length, columns.size())
        .removeIf(column -> !column.basic && spent.test(column));
  }

  /** Returns the best value, or the one that it has come to when the time is up. */
  double solve(BooleanSupplier expired) {
    if (pivots > PIVOTS_PER_START * basis.length) {
      restart();
    }
    double[] profits = Arrays.stream(basis).mapToDouble(column -> column.profit).toArray();
    Arrays.setAll(duals, row -> dot(profits, inverse[row]));
    for (int entering = entering();
        entering >= 0 && !expired.getAsBoolean();
        entering = entering()) {
      if (!pivot(columns.get(entering))) {
        restart();
        Arrays.fill(duals, 0);
      }
    }
    return dot(duals, limits);
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int at = 0; at < one.length; at++) {
      sum += one[at] * other[at];
    }
    return sum;
  }

  private int entering() {
    int entering = -1;
    double most = tolerance;
    for (int seen = 0; seen < columns.size() && (seen < BLOCK || entering < 0); seen++) {
      next = next + 1 < columns.size() ? next + 1 : 0;
      double gain = columns.get(next).basic ? 0 : columns.get(next).surplus(duals);
      if (gain > most) {
        most = gain;
        entering = next;
      }
    }
    return entering;
  }

  /** Returns false if no row limits the column, which only rounding can cause. */
  private boolean pivot(Column column) {
    Arrays.fill(direction, 0);
    for (int at = 0; at < column.rows.length; at++) {
      addTo(direction, column.entries[at], inverse[column.rows[at]]);
    }
    int leaving = -1;
    double step = Double.POSITIVE_INFINITY;
    for (int row = 0; row < basis.length; row++) {
      if (direction[row] > LEAST_PIVOT && Math.max(0, amounts[row]) < step * direction[row]) {
        step = Math.max(0, amounts[row]) / direction[row];
        leaving = row;
      }
    }
    if (leaving < 0) {
      return false;
    }
    double gain = column.surplus(duals);
    double pivot = direction[leaving];
    addTo(amounts, -step, direction);
    amounts[leaving] = step;
    for (int row = 0; row < basis.length; row++) {
      double factor = inverse[row][leaving] / pivot;
      if (factor != 0) {
        addTo(inverse[row], -factor, direction);
        inverse[row][leaving] = factor;
        duals[row] += gain * factor;
      }
    }
    basis[leaving].basic = false;
    basis[leaving] = column;
    column.basic = true;
    pivots++;
    return true;
  }

  private static void addTo(double[] sum, double factor, double[] values) {
    for (int at = 0; at < sum.length; at++) {
      sum[at] += factor * values[at];
    }
  }

  /** Returns the price of each row in the last solution. */
  double[] duals() {
    return duals;
  }

  /** Returns how much of a column the last solution takes. */
  double amount(Column column) {
    return column.basic ? amounts[Arrays.asList(basis).indexOf(column)] : 0;
  }
}
