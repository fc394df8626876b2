package org.topbench.instances.formats;

import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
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
  private static final String SETTINGS =
      "vehicles|tmax|start|end|metric|speed|start_pays|capacity|fleet|times";
  private static final Pattern FIRST_FIELD =
      Pattern.compile("\\{\\s*\"(" + SETTINGS + "|places)\"\\s*:");
  private static final List<String> AMOUNTS =
      List.of("x", "y", "reward", "service_time", "open", "close", "demand");

  private final TextFile file;
  private final JsonInput json;
  private final InstanceDraft draft;
  private final List<String> names = new ArrayList<>();
  private final Set<String> distinctNames = new HashSet<>();
  private final List<Integer> depots = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();

  private JsonFormat(TextFile file) {
    this.file = file;
    json = new JsonInput(file);
    draft = new InstanceDraft(file);
  }

  /** Places with only foreign fields beside them are someone's table. */
  static boolean recognises(TextFile file, List<Line> opening) {
    Matcher first =
        FIRST_FIELD.matcher(
            opening.stream().limit(2).map(Line::text).collect(Collectors.joining()));
    if (!first.lookingAt() || !first.group(1).equals("places")) {
      return first.lookingAt();
    }
    Set<String> fields = JsonInput.fieldsOf(file);
    return fields.size() < 2 || fields.stream().anyMatch(field -> field.matches(SETTINGS));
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
      case "capacity" -> draft.capacity = Optional.of(amount(name));
      case "fleet" -> readArray(this::readVehicle);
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

  private double amount(String field) throws IOException {
    double value = json.nextDouble();
    if (!(value >= 0 && value <= NumberReader.MAX_AMOUNT)) {
      throw json.fault(Words.quote(field) + " must be a number from 0 to 1e15");
    }
    return value;
  }

  private boolean skipsNull() throws IOException {
    boolean absent = json.peek() == JsonToken.NULL;
    if (absent) {
      json.nextNull();
    }
    return absent;
  }

  private void readVehicle() throws IOException {
    Map<String, Integer> ends = new HashMap<>();
    Map<String, Double> limits = new HashMap<>();
    readObject(
        field -> {
          switch (field) {
            case "name" -> draft.fleet.addName(Words.clean(json.nextString()), file, json.line());
            case "start" -> ends.put(field, depot());
            case "end" -> ends.put(field, skipsNull() ? FleetDraft.OPEN_END : depot());
            case "tmax", "capacity" -> {
              if (!skipsNull()) {
                limits.put(field, amount(field));
              }
            }
            default -> throw json.fault("a vehicle has no field " + Words.quote(field));
          }
        });
    draft.fleet.add(
        new FleetDraft.Entry(
            Optional.ofNullable(ends.get("start")),
            Optional.ofNullable(ends.get("end")),
            Optional.ofNullable(limits.get("tmax")),
            Optional.ofNullable(limits.get("capacity"))),
        file,
        json.line());
  }

  private int depot() throws IOException {
    int node = json.nextInt();
    depots.add(node);
    return node;
  }

  private Metric metric(String name) {
    List<String> known = Stream.of(Metric.values()).map(JsonFormat::nameOf).toList();
    if (!known.contains(name)) {
      throw json.fault(
          "the metric must be one of " + String.join(", ", known) + ", not " + Words.quote(name));
    }
    return Metric.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  static String nameOf(Metric metric) {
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
    double[] amounts = {Double.NaN, Double.NaN, Double.NaN, 0, 0, Double.POSITIVE_INFINITY, 0};
    boolean[] mandatory = {false};
    readObject(
        field -> {
          int index = AMOUNTS.indexOf(field);
          if (index >= AMOUNTS.indexOf("open")) {
            amounts[index] = skipsNull() ? amounts[index] : amount(field);
          } else if (index >= 0) {
            amounts[index] = json.nextDouble();
          } else if (field.equals("mandatory")) {
            mandatory[0] = json.nextBoolean();
          } else if (field.equals("name")) {
            addName(Words.clean(json.nextString()));
          } else {
            throw json.fault("a place has no field " + Words.quote(field));
          }
        });
    long line = json.line();
    StopRules rules =
        new StopRules(amounts[4], amounts[5], amounts[6], mandatory[0]).checked(file, line);
    draft.add(new InstanceDraft.Node(line, amounts[0], amounts[1], amounts[2], amounts[3], rules));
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

  private void finishFleet(int size) {
    depots.addAll(List.of(draft.start, draft.end.orElse(draft.start)));
    for (int depot : depots) {
      if (depot < 0 || depot >= size) {
        throw file.fault(
            "the depot " + depot + " is not among the " + size + " places, which count from 0");
      }
    }
    int listed = draft.fleet.entries.size();
    if (listed > 0 && draft.vehicles.orElse(listed) != listed) {
      throw file.fault(
          "the fleet lists " + listed + " vehicles, not " + draft.vehicles.orElseThrow());
    }
    if (!draft.fleet.names.isEmpty() && draft.fleet.names.size() != listed) {
      throw file.fault("either every vehicle has a name, or none");
    }
    draft.tmax = draft.tmax.or(() -> draft.fleet.longest().map(TimeSpan::bare));
  }

  private InstanceDraft finish() {
    int size = draft.nodes.size();
    finishFleet(size);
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
    return JsonInstanceText.of(problem);
  }
}
