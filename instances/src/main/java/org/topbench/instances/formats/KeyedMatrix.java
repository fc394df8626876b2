package org.topbench.instances.formats;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.text.JsonInput;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;

/**
 * Times keyed by name, as in {"Depot": {"Mill": 300}}. A leg that is left out cannot be travelled.
 */
final class KeyedMatrix {
  private static final int OTHERS_KEPT = 200;

  private final TextFile file;
  private final NodeNames names;
  private final double[][] times;
  private final BitSet mentioned = new BitSet();
  private final Set<String> others = new LinkedHashSet<>();

  KeyedMatrix(TextFile file, NodeNames names, double[][] times) {
    this.file = file;
    this.names = names;
    this.times = times;
  }

  void readRow(String origin, JsonInput json) throws IOException {
    int from = names.find(origin).orElseThrow();
    mentioned.set(from);
    json.beginObject();
    while (json.hasNext()) {
      String destination = json.nextName();
      int to = names.find(destination).orElse(-1);
      if (to < 0) {
        passOver(destination);
        json.skipValue();
      } else if (Double.isNaN(times[from][to])) {
        mentioned.set(to);
        times[from][to] = RouterLeg.read(json, from, to).time();
      } else {
        throw json.fault(MatrixFormat.trip(names, from, to) + " is given twice");
      }
    }
    json.endObject();
  }

  void passOver(String name) {
    if (others.size() < OTHERS_KEPT) {
      others.add(Words.quote(name));
    }
  }

  void finish() {
    String unknown = Words.list(List.copyOf(others));
    if (mentioned.isEmpty()) {
      throw file.fault(
          "expected a router's reply with durations, an array of arrays, or objects keyed by the places' names");
    }
    int absent = mentioned.nextClearBit(0);
    if (absent < times.length) {
      throw file.fault(
          "the matrix has no times for "
              + Words.quote(names.get(absent))
              + (others.isEmpty() ? "" : ", but has some for " + unknown));
    }
    if (isOneTriangle()) {
      throw file.fault("the matrix gives each leg in one direction only; give both");
    }
    if (!others.isEmpty()) {
      file.warn("ignored " + unknown + ", which the instance lacks");
    }
    for (double[] row : times) {
      Arrays.setAll(row, to -> Double.isNaN(row[to]) ? TravelMatrix.NO_ROAD : row[to]);
    }
  }

  /** Such a file means that the ways back take as long, not that there are none. */
  private boolean isOneTriangle() {
    for (int from = 0; from < times.length; from++) {
      for (int to = 0; to < from; to++) {
        if (Double.isNaN(times[from][to]) == Double.isNaN(times[to][from])) {
          return false;
        }
      }
    }
    return times.length > 1;
  }
}
