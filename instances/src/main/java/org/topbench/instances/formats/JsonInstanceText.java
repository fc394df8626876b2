package org.topbench.instances.formats;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.NumberReader;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Rule;
import org.topbench.solver.model.Vehicle;

/** Writes a problem in {@link JsonFormat}. */
final class JsonInstanceText {
  private JsonInstanceText() {}

  static String of(Problem problem) {
    Instance instance = problem.instance();
    StringJoiner fields = new StringJoiner(",\n", "{", "}\n");
    fields.add("\"vehicles\": " + instance.vehicles());
    fields.add("\"tmax\": " + NumberReader.exact(instance.tmax()));
    fields.add("\"start\": " + instance.start());
    fields.add("\"end\": " + (instance.end().isPresent() ? instance.end().getAsInt() : "null"));
    fields.add("\"start_pays\": " + (instance.depotReward() > 0));
    if (instance.has(Rule.UNLIKE_VEHICLES) || !problem.conventions().vehicleNames().isEmpty()) {
      fields.add(
          "\"fleet\": "
              + IntStream.range(0, instance.vehicles())
                  .mapToObj(index -> vehicle(problem, index))
                  .collect(Collectors.joining(",\n", "[", "]")));
    } else if (instance.has(Rule.LOADS)) {
      fields.add("\"capacity\": " + NumberReader.exact(instance.vehicle(0).capacity()));
    }
    problem
        .geometry()
        .ifPresent(map -> fields.add("\"metric\": \"" + JsonFormat.nameOf(map.metric()) + "\""));
    if (!problem.hasMatrix()) {
      fields.add("\"speed\": " + NumberReader.exact(problem.geometry().orElseThrow().speed()));
    }
    fields.add("\"places\": " + array(instance, ",\n", node -> place(problem, node)));
    if (problem.hasMatrix()) {
      fields.add(
          "\"times\": "
              + array(
                  instance,
                  ",\n",
                  from ->
                      array(
                          instance,
                          ",",
                          to -> NumberReader.exact(instance.times().between(from, to)))));
    }
    return fields.toString();
  }

  private static String array(Instance instance, String separator, IntFunction<String> element) {
    return IntStream.range(0, instance.size())
        .mapToObj(element)
        .collect(Collectors.joining(separator, "[", "]"));
  }

  private static String vehicle(Problem problem, int index) {
    Vehicle vehicle = problem.instance().vehicle(index);
    JsonObject object = new JsonObject();
    List<String> names = problem.conventions().vehicleNames();
    if (!names.isEmpty()) {
      object.addProperty("name", names.get(index));
    }
    object.addProperty("start", vehicle.start());
    object.addProperty("end", vehicle.end().isPresent() ? vehicle.end().getAsInt() : null);
    object.addProperty("tmax", vehicle.tmax());
    if (Double.isFinite(vehicle.capacity())) {
      object.addProperty("capacity", vehicle.capacity());
    }
    return object.toString();
  }

  private static String place(Problem problem, int node) {
    Instance instance = problem.instance();
    JsonObject place = new JsonObject();
    if (problem.names().given()) {
      place.addProperty("name", problem.nodeName(node));
    }
    problem
        .geometry()
        .ifPresent(
            map -> {
              place.addProperty("x", map.point(node)[0]);
              place.addProperty("y", map.point(node)[1]);
            });
    place.addProperty(
        "reward", node == instance.start() ? instance.depotReward() : instance.reward(node));
    place.addProperty("service_time", instance.serviceTime(node));
    if (instance.open(node) > 0) {
      place.addProperty("open", instance.open(node));
    }
    if (Double.isFinite(instance.close(node))) {
      place.addProperty("close", instance.close(node));
    }
    if (instance.has(Rule.LOADS)) {
      place.addProperty("demand", instance.demand(node));
    }
    if (instance.isMandatory(node)) {
      place.addProperty("mandatory", true);
    }
    return place.toString();
  }
}
