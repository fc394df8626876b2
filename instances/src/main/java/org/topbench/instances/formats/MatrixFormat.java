package org.topbench.instances.formats;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.Arrays;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.Row;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.Instance;

/** Travel times from a road router: a square table, a list of trips, or OSRM's JSON. */
final class MatrixFormat {
  static final String NO_ROAD = "; give a trip that cannot be made a time above tmax";

  private static final Column FROM =
      Column.required("from", "origin", "source", "from_id", "start");
  private static final Column TO = Column.required("to", "destination", "target", "to_id", "end");
  private static final Column TIME =
      Column.required(
          "time", "travel_time", "duration", "minutes", "seconds", "hours", "cost", "distance");

  private MatrixFormat() {}

  /** Returns {@code times[from][to]}, in the order of the instance's nodes. */
  static double[][] read(TextFile file, NodeNames names) {
    double[][] times = blank(file, names.size());
    if (file.looksLikeJson()) {
      readJson(file, times);
    } else if (InputTable.matches(file, FROM, TO, TIME) == 3) {
      readTrips(file, names, times);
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
    return times;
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

  private static String trip(NodeNames names, int from, int to) {
    return "the time from " + Words.quote(names.get(from)) + " to " + Words.quote(names.get(to));
  }

  private static void readTrips(TextFile file, NodeNames names, double[][] times) {
    for (Row row : InputTable.read(file, FROM, TO, TIME)) {
      int from = names.find(row.text(FROM)).orElse(-1);
      int to = names.find(row.text(TO)).orElse(-1);
      if (from < 0 || to < 0) {
        if (!names.given()) {
          throw row.fault(names.unknown(row.text(from < 0 ? FROM : TO)));
        }
        // A router's list often covers more places than one day's plan does.
        continue;
      }
      if (from != to) {
        double time = row.amount(TIME);
        if (!Double.isNaN(times[from][to]) && times[from][to] != time) {
          throw row.fault(trip(names, from, to) + " is given twice, with different values");
        }
        times[from][to] = time;
      }
    }
  }

  private static void readJson(TextFile file, double[][] times) {
    JsonReader json = new JsonReader(file.reader());
    try {
      if (json.peek() == JsonToken.BEGIN_OBJECT) {
        json.beginObject();
        while (!json.nextName().equals("durations")) {
          json.skipValue();
        }
      }
      json.beginArray();
      for (double[] row : times) {
        json.beginArray();
        for (int to = 0; to < row.length; to++) {
          if (json.peek() == JsonToken.NULL) {
            json.nextNull();
          } else {
            row[to] = json.nextDouble();
            if (row[to] < 0) {
              throw file.fault("the time at " + json.getPreviousPath() + " is negative");
            }
          }
        }
        json.endArray();
      }
      json.endArray();
    } catch (IOException | IllegalStateException | NumberFormatException wrongShape) {
      throw file.fault(
          ("expected \"durations\" with " + times.length + " rows of " + times.length)
              + (" times, one for each node; the JSON differs at " + Words.quote(json.getPath())));
    }
  }
}
