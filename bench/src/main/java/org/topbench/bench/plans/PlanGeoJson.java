package org.topbench.bench.plans;

import static org.topbench.bench.plans.JsonText.list;
import static org.topbench.bench.plans.JsonText.number;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.topbench.instances.problem.Geometry;
import org.topbench.solver.model.Call;

/** A plan for a map program: a line for each route, and a point for each place. */
final class PlanGeoJson {
  private PlanGeoJson() {}

  static String of(Answer answer) {
    Geometry geometry = answer.problem().geometry().orElseThrow();
    double[] x = geometry.x();
    double[] y = geometry.y();
    JsonObject[] places = new JsonObject[x.length];
    for (int node = 0; node < places.length; node++) {
      places[node] = new JsonObject();
      places[node].addProperty("name", answer.problem().nodeName(node));
      places[node].add("reward", number(answer.instance().reward(node)));
      places[node].addProperty("role", answer.instance().isCustomer(node) ? "unvisited" : "depot");
    }
    JsonArray features = new JsonArray();
    List<Integer> vehicles = answer.vehicles();
    for (int route = 0; route < answer.routes().size(); route++) {
      List<Integer> nodes = answer.routes().get(route);
      JsonObject properties = new JsonObject();
      properties.addProperty("route", route + 1);
      if (answer.scheduled()) {
        properties.addProperty("vehicle", answer.vehicleName(vehicles.get(route)));
      }
      properties.add("reward", number(answer.reward(route)));
      properties.add("duration", number(answer.duration(route)));
      properties.add("stops", list(answer.names(route)));
      List<List<Double>> line = nodes.stream().map(node -> List.of(x[node], y[node])).toList();
      features.add(feature("LineString", line, properties));
      markVisits(answer, route, places);
    }
    for (int node = 0; node < places.length; node++) {
      features.add(feature("Point", List.of(x[node], y[node]), places[node]));
    }
    JsonObject collection = new JsonObject();
    collection.addProperty("type", "FeatureCollection");
    collection.add("features", features);
    // Gson escapes HTML's characters, so the file is safe to paste into a web map's page.
    return new Gson().toJson(collection) + "\n";
  }

  private static void markVisits(Answer answer, int route, JsonObject[] places) {
    List<Call> calls = answer.calls(route);
    for (int position = 1; position < calls.size(); position++) {
      int node = answer.routes().get(route).get(position);
      if (answer.instance().isCustomer(node)) {
        places[node].addProperty("role", "visited");
        places[node].addProperty("route", route + 1);
        places[node].addProperty("position", position);
        places[node].add("arrival", number(calls.get(position).arrival()));
        if (answer.scheduled()) {
          PlanJson.addTimes(calls.get(position), places[node]);
        }
      }
    }
  }

  private static JsonObject feature(String shape, List<?> coordinates, JsonObject properties) {
    JsonObject geometry = new JsonObject();
    geometry.addProperty("type", shape);
    geometry.add("coordinates", list(coordinates));
    JsonObject feature = new JsonObject();
    feature.addProperty("type", "Feature");
    feature.add("geometry", geometry);
    feature.add("properties", properties);
    return feature;
  }
}
