package org.topbench.solver.model;

import java.util.Arrays;

/** Times that are given for every ordered pair. */
final class MatrixTimes extends TravelTimes {
  private final int size;
  private final double[] times;
  private final boolean symmetric;

  MatrixTimes(double[][] rows) {
    size = rows.length;
    times = new double[size * size];
    boolean mirrored = true;
    for (int from = 0; from < size; from++) {
      if (rows[from].length != size) {
        throw new InvalidInputException(
            "matrix row " + from + " has " + rows[from].length + " entries, not " + size);
      }
      for (int to = 0; to < size; to++) {
        double time = from == to ? 0 : rows[from][to];
        if (!Instance.isAmount(time)) {
          throw Instance.badAmount("the time from node " + from + " to " + to, time);
        }
        times[from * size + to] = time;
        mirrored &= to >= from || time == times[to * size + from];
      }
    }
    symmetric = mirrored;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public double between(int from, int to) {
    return times[from * size + to];
  }

  @Override
  TravelTimes select(int[] nodes) {
    double[][] rows = new double[nodes.length][];
    Arrays.setAll(
        rows, row -> Arrays.stream(nodes).mapToDouble(to -> between(nodes[row], to)).toArray());
    return new MatrixTimes(rows);
  }

  @Override
  public boolean symmetric() {
    return symmetric;
  }

  @Override
  public boolean obeysTriangleInequality() {
    return false;
  }

  @Override
  public double[][] embedding() {
    return new double[0][];
  }
}
