package org.topbench.bench.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.topbench.analysis.records.CsvText;
import org.topbench.analysis.records.Decimals;
import org.topbench.instances.problem.Geometry;
import org.topbench.instances.units.TimeSpan;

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
    StringBuilder text = new StringBuilder(line(header));
    for (int route = 0; route < answer.routes().size(); route++) {
      double[] arrivals = answer.result().solution().arrivals(answer.instance(), route);
      for (int position = 0; position < arrivals.length; position++) {
        int node = answer.routes().get(route).get(position);
        List<String> row = new ArrayList<>();
        row.add(Integer.toString(route + 1));
        row.add(Integer.toString(position));
        row.add(CsvText.guard(answer.problem().nodeName(node)));
        row.add(Decimals.plain(answer.instance().reward(node)));
        row.add(
            answer.problem().conventions().scale().inSeconds()
                ? TimeSpan.clock(arrivals[position])
                : Decimals.rounded(arrivals[position], TIME_PLACES));
        axes.forEach(axis -> row.add(Decimals.plain(axis[node])));
        text.append(line(row));
      }
    }
    return text.toString();
  }

  private static String line(List<String> cells) {
    return CSVFormat.DEFAULT.format(cells.toArray()) + "\n";
  }
}
