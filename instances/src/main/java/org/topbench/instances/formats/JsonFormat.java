package org.topbench.instances.formats;

import com.google.gson.JsonObject;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.JsonInput;
import org.topbench.instances.text.Line;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.instances.units.Speed;
import org.topbench.instances.units.TimeSpan;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Metric;

/** topbench's own format, which holds any problem whole: one JSON object with its places. */
public final class JsonFormat {
  private static final Pattern FIRST_FIELD =
      Pattern.compile(
          "\\{\\s*\"(vehicles|tmax|start|end|metric|speed|start_pays|places|times)\"\\s*:");
  private static final List<String> AMOUNTS = List.of("x", "y", "reward", "service_time");

  private final TextFile file;
  private final JsonInput json;
  private final InstanceDraft draft;
  private final List<String> names = new ArrayList<>();
  private final Set<String> distinctNames = new HashSet<>();
  private final List<double[]> rows = new ArrayList<>();

  private JsonFormat(TextFile file) {
    this.file = file;
    json = new JsonInput(file);
    draft = new InstanceDraft(file);
  }

  static boolean recognises(List<Line> opening) {
    return FIRST_FIELD
        .matcher(opening.stream().limit(2).map(Line::text).collect(Collectors.joining()))
        .lookingAt();
  }

  static InstanceDraft read(TextFile file) {
    return new JsonFormat(file).read();
  }

  private InstanceDraft read() {
    return json.checked(
        () -> {
          readObject(this::readField);
          json.requireEnd();
          return finish();
        });
  }

  private interface FieldReader {
    void read(String name) throws IOException;
  }

  private void readObject(FieldReader reader) throws IOException {
    Set<String> seen = new HashSet<>();
    json.beginObject();
    while (json.hasNext()) {
      String name = json.nextName();
      if (!seen.add(name)) {
        throw json.fault(Words.quote(name) + " appears twice");
      }
      reader.read(name);
    }
    json.endObject();
  }

  private void readField(String name) throws IOException {
    switch (name) {
      case "vehicles" -> draft.vehicles = Optional.of(json.nextInt());
      case "tmax" -> draft.tmax = Optional.of(TimeSpan.bare(json.nextDouble()));
      case "start" -> draft.start = json.nextInt();
      case "end" -> readEnd();
      case "metric" -> draft.metric = Optional.of(metric(json.nextString()));
      case "speed" -> draft.speed = Optional.of(Speed.bare(json.nextDouble()));
      case "start_pays" -> draft.depotScores = json.nextBoolean();
      case "places" -> readArray(this::readPlace);
      case "times" -> readArray(this::readTimes);
      default -> throw json.fault("an instance has no field " + Words.quote(name));
    }
  }

  private void readEnd() throws IOException {
    draft.openEnd = json.peek() == JsonToken.NULL;
    if (draft.openEnd) {
      json.nextNull();
    } else {
      draft.end = OptionalInt.of(json.nextInt());
    }
  }

  private Metric metric(String name) {
    List<String> known = Stream.of(Metric.values()).map(JsonFormat::nameOf).toList();
    if (!known.contains(name)) {
      throw json.fault(
          "the metric must be one of " + String.join(", ", known) + ", not " + Words.quote(name));
    }
    return Metric.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  private static String nameOf(Metric metric) {
    return metric.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private interface ElementReader {
    void read() throws IOException;
  }

  private void readArray(ElementReader reader) throws IOException {
    json.beginArray();
    while (json.hasNext()) {
      reader.read();
    }
    json.endArray();
  }

  private void readPlace() throws IOException {
    double[] amounts = {Double.NaN, Double.NaN, Double.NaN, 0};
    readObject(
        field -> {
          if (AMOUNTS.contains(field)) {
            amounts[AMOUNTS.indexOf(field)] = json.nextDouble();
          } else if (field.equals("name")) {
            addName(Words.clean(json.nextString()));
          } else {
            throw json.fault("a place has no field " + Words.quote(field));
          }
        });
    draft.add(new InstanceDraft.Node(json.line(), amounts[0], amounts[1], amounts[2], amounts[3]));
  }

  private void addName(String name) {
    if (!distinctNames.add(Words.caseless(name))) {
      throw json.fault("two places are called " + Words.quote(name));
    }
    names.add(name);
  }

  private void readTimes() throws IOException {
    DoubleStream.Builder row = DoubleStream.builder();
    int[] count = {0};
    readArray(
        () -> {
          requireWithinMatrixLimit(++count[0]);
          row.add(json.nextDouble());
        });
    rows.add(row.build().toArray());
    requireWithinMatrixLimit(rows.size());
  }

  private void requireWithinMatrixLimit(int size) {
    if (size > Instance.MAX_MATRIX_NODES) {
      throw json.fault("the times are past the limit of " + Instance.MAX_MATRIX_NODES + " nodes");
    }
  }

  private InstanceDraft finish() {
    int size = draft.nodes.size();
    for (int depot : new int[] {draft.start, draft.end.orElse(draft.start)}) {
      if (depot < 0 || depot >= size) {
        throw file.fault(
            "the depot " + depot + " is not among the " + size + " places, which count from 0");
      }
    }
    if (draft.speed.filter(speed -> !(speed.value() > 0)).isPresent()) {
      throw file.fault("the speed must be more than 0");
    }
    if (!names.isEmpty() && names.size() != size) {
      throw file.fault("either every place has a name, or none");
    }
    draft.names = names.isEmpty() ? Optional.empty() : Optional.of(NodeNames.of(names));
    if (!rows.isEmpty()) {
      if (rows.size() != size || rows.stream().anyMatch(row -> row.length != size)) {
        throw file.fault(
            "the times must be " + size + " lists of " + size + " numbers, one for each place");
      }
      draft.matrix = Optional.of(rows.toArray(double[][]::new));
    }
    List<InstanceDraft.Node> unplaced =
        draft.nodes.stream().filter(node -> Double.isNaN(node.x() + node.y())).toList();
    if (unplaced.size() == size) {
      draft.metric = Optional.empty();
    } else if (!unplaced.isEmpty()) {
      throw file.fault(unplaced.get(0).line(), "the place lacks x or y");
    }
    return draft;
  }

  /** Returns the text of a file that reads back as the same content. */
  public static String write(Problem problem) {
    Instance instance = problem.instance();
    StringJoiner fields = new StringJoiner(",\n", "{", "}\n");
    fields.add("\"vehicles\": " + instance.vehicles());
    fields.add("\"tmax\": " + NumberReader.exact(instance.tmax()));
    fields.add("\"start\": " + instance.start());
    fields.add("\"end\": " + (instance.end().isPresent() ? instance.end().getAsInt() : "null"));
    fields.add("\"start_pays\": " + (instance.depotReward() > 0));
    problem.geometry().ifPresent(map -> fields.add("\"metric\": \"" + nameOf(map.metric()) + "\""));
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
    return place.toString();
  }
}
