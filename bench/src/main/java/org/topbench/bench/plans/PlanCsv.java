package org.topbench.bench.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.topbench.analysis.records.CsvText;
import org.topbench.analysis.records.Decimals;
import org.topbench.instances.problem.Geometry;
import org.topbench.instances.units.TimeSpan;
import org.topbench.solver.model.Call;

/** A plan for a spreadsheet, with a row for each stop. With real rewards filled in, it is a log. */
final class PlanCsv {
  private static final int TIME_PLACES = 6;

  private PlanCsv() {}

  static String of(Answer answer) {
    Optional<Geometry> geometry = answer.problem().geometry();
    List<String> header =
        new ArrayList<>(List.of("route", "position", "name", "reward", "arrival"));
    List<double[]> axes = new ArrayList<>();
    geometry.ifPresent(
        map -> {
          header.addAll(map.geographic() ? List.of("lat", "lon") : List.of("x", "y"));
          axes.addAll(map.geographic() ? List.of(map.y(), map.x()) : List.of(map.x(), map.y()));
        });
    if (answer.scheduled()) {
      header.addAll(List.of("vehicle", "wait", "start", "load"));
    }
    List<Integer> vehicles = answer.vehicles();
    StringBuilder text = new StringBuilder(line(header));
    for (int route = 0; route < answer.routes().size(); route++) {
      List<Call> calls = answer.calls(route);
      for (int position = 0; position < calls.size(); position++) {
        Call call = calls.get(position);
        int node = call.node();
        List<String> row = new ArrayList<>();
        row.add(Integer.toString(route + 1));
        row.add(Integer.toString(position));
        row.add(CsvText.guard(answer.problem().nodeName(node)));
        row.add(Decimals.plain(answer.instance().reward(node)));
        row.add(time(answer, call.arrival()));
        axes.forEach(axis -> row.add(Decimals.plain(axis[node])));
        if (answer.scheduled()) {
          row.addAll(
              List.of(
                  CsvText.guard(answer.vehicleName(vehicles.get(route))),
                  time(answer, call.waiting()),
                  time(answer, call.start()),
                  Decimals.rounded(call.load(), TIME_PLACES)));
        }
        text.append(line(row));
      }
    }
    return text.toString();
  }

  private static String time(Answer answer, double value) {
    return answer.problem().conventions().scale().inSeconds()
        ? TimeSpan.clock(value)
        : Decimals.rounded(value, TIME_PLACES);
  }

  private static String line(List<String> cells) {
    return CSVFormat.DEFAULT.format(cells.toArray()) + "\n";
  }
}
