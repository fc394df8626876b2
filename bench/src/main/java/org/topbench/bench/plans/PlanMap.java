package org.topbench.bench.plans;

import java.util.List;
import java.util.stream.IntStream;
import org.topbench.analysis.charts.RouteMap;
import org.topbench.instances.problem.Geometry;
import org.topbench.solver.model.Instance;

/** A plan as a picture. */
final class PlanMap {
  private PlanMap() {}

  static RouteMap of(Answer answer) {
    Geometry geometry = answer.problem().geometry().orElseThrow();
    Instance instance = answer.instance();
    double[] x = geometry.x();
    double[] y = geometry.y();
    List<RouteMap.Place> places =
        IntStream.range(0, instance.size())
            .mapToObj(
                node ->
                    new RouteMap.Place(
                        answer.problem().nodeName(node), x[node], y[node], instance.reward(node)))
            .toList();
    RouteMap map =
        new RouteMap(places, geometry.geographic(), instance.start(), instance.end().orElse(-1));
    instance
        .vehicleTypes()
        .forEach(vehicle -> map.depots(vehicle.start(), vehicle.end().orElse(-1)));
    List<String> labels = answer.routeLabels();
    for (int route = 0; route < answer.routes().size(); route++) {
      map.route(
          labels.get(route) + " (reward " + Figures.of(answer.reward(route)) + ")",
          answer.routes().get(route).stream().mapToInt(Integer::intValue).toArray());
    }
    return map;
  }
}
