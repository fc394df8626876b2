package org.topbench.bench.plans;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.Call;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Rule;

/** A route's stops as a table for a person to read. */
final class Timetable {
  private Timetable() {}

  static List<String> lines(Answer answer, int route) {
    Problem problem = answer.problem();
    Instance instance = answer.instance();
    List<Call> calls = answer.calls(route);
    Map<String, Function<Call, String>> columns = new LinkedHashMap<>();
    columns.put(
        "stop",
        call ->
            problem.nodeName(call.node())
                + (instance.isMandatory(call.node()) ? " (mandatory)" : ""));
    columns.put("arrival", call -> Figures.moment(problem, call.arrival()));
    columns.put("wait", call -> Figures.moment(problem, call.waiting()));
    columns.put("start", call -> Figures.moment(problem, call.start()));
    columns.put("load", call -> Figures.of(call.load()));
    if (instance.has(Rule.TIME_WINDOWS)) {
      columns.put("window", call -> window(problem, call.node()));
    }
    String[] lines = new String[calls.size() + 1];
    Arrays.fill(lines, "");
    columns.forEach(
        (heading, cell) -> {
          List<String> cells = Stream.concat(Stream.of(heading), calls.stream().map(cell)).toList();
          int width = cells.stream().mapToInt(String::length).max().orElseThrow();
          for (int row = 0; row < lines.length; row++) {
            String gap = " ".repeat(width - cells.get(row).length());
            lines[row] +=
                "  "
                    + (heading.equals("stop") || heading.equals("window")
                        ? cells.get(row) + gap
                        : gap + cells.get(row));
          }
        });
    return Arrays.stream(lines).map(String::stripTrailing).toList();
  }

  private static String window(Problem problem, int node) {
    double open = problem.instance().open(node);
    double close = problem.instance().close(node);
    if (Double.isFinite(close)) {
      return Figures.moment(problem, open) + " to " + Figures.moment(problem, close);
    }
    return open > 0 ? "from " + Figures.moment(problem, open) : "";
  }
}
