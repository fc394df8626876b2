package org.topbench.instances.formats;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.Row;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Unit;
import org.topbench.instances.text.Words;
import org.topbench.instances.units.TimeColumn;
import org.topbench.solver.model.Instance;

/** Travel times from a road router: a square table, a list of trips, or the router's own reply. */
final class MatrixFormat {
  static final String NO_ROAD = "; write null for a leg that cannot be travelled";

  private static final Column FROM =
      Column.required("from", "origin", "source", "from_id", "start");
  private static final Column TO = Column.required("to", "destination", "target", "to_id", "end");
  private static final Column TIME =
      Column.required(
              "time", "travel_time", "duration", "minutes", "seconds", "hours", "cost", "distance")
          .measured();
  static final List<Column> COLUMNS = List.of(FROM, TO, TIME);

  private MatrixFormat() {}

  static TravelMatrix read(TextFile file, NodeNames names) {
    return read(file, names, List.of());
  }

  /**
   * Returns the legs in the order of the instance's nodes, which lie at these points of the globe,
   * if any.
   */
  static TravelMatrix read(TextFile file, NodeNames names, List<double[]> points) {
    double[][] times = blank(file, names.size());
    TravelMatrix matrix = new TravelMatrix(file, times, Optional.empty());
    if (file.looksLikeJson()) {
      matrix = RouterReply.read(file, names, points, times);
    } else if (file.choices().concern(COLUMNS)
        || InputTable.matches(file, COLUMNS) == COLUMNS.size()) {
      matrix =
          new TravelMatrix(file, times, readTrips(InputTable.read(file, COLUMNS), names, times));
    } else {
      SquareMatrix.read(file, names, times);
    }
    for (int from = 0; from < times.length; from++) {
      times[from][from] = 0;
      for (int to = 0; to < times.length; to++) {
        if (Double.isNaN(times[from][to])) {
          throw file.fault(trip(names, from, to) + " is missing" + NO_ROAD);
        }
      }
    }
    return matrix;
  }

  /** Returns whether a cell says that its leg cannot be travelled. */
  static boolean isNoRoad(String cell) {
    return cell.equalsIgnoreCase("null")
        || cell.equalsIgnoreCase("inf")
        || cell.equalsIgnoreCase("infinity");
  }

  /** Returns a matrix of NaN. */
  static double[][] blank(TextFile file, int size) {
    if (size > Instance.MAX_MATRIX_NODES) {
      throw file.fault(
          "a matrix of " + size + " nodes is past the limit of " + Instance.MAX_MATRIX_NODES);
    }
    double[][] times = new double[size][size];
    for (double[] row : times) {
      Arrays.fill(row, Double.NaN);
    }
    return times;
  }

  static String trip(NodeNames names, int from, int to) {
    return "the time from " + Words.quote(names.get(from)) + " to " + Words.quote(names.get(to));
  }

  private static Optional<Unit> readTrips(InputTable table, NodeNames names, double[][] times) {
    int others = 0;
    for (Row row : table) {
      int from = names.find(row.text(FROM)).orElse(-1);
      int to = names.find(row.text(TO)).orElse(-1);
      if (from < 0 || to < 0) {
        if (!names.given()) {
          throw row.fault(names.unknown(row.text(from < 0 ? FROM : TO)));
        }
        // A router's list often covers more places than one day's plan does.
        others++;
        continue;
      }
      if (from != to) {
        double time = isNoRoad(row.cell(TIME)) ? TravelMatrix.NO_ROAD : row.amount(TIME);
        if (!Double.isNaN(times[from][to]) && times[from][to] != time) {
          throw row.fault(trip(names, from, to) + " is given twice, with different values");
        }
        times[from][to] = time;
      }
    }
    table.tell(COLUMNS);
    if (others > 0) {
      table.file().note("ignored the trips to or from other places: " + others);
    }
    // Over times, "m" is minutes.
    boolean distance = Words.key(table.label(TIME)).contains("dist");
    return TimeColumn.unitOf(table, TIME)
        .map(unit -> unit == Unit.METRES && !distance ? Unit.MINUTES : unit);
  }
}
