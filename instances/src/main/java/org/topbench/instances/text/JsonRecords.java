package org.topbench.instances.text;

import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.topbench.solver.model.Instance;

/**
 * A JSON array of objects as rows, whose fields are the columns. The array may be a field of an
 * object, as GeoJSON's features are. A nested field's heading is its path, such as "stay.minutes".
 */
final class JsonRecords implements TableRows {
  private static final int MAX_FIELDS = 1000;
  private static final int ELEMENTS_KEPT = 3;
  private static final Pattern COORDINATE =
      Pattern.compile(
          "(?i)(?:location|position|coord\\w*|geo\\w*|point)\\.(?:.*\\.)?(x|y|lat|latitude|lng|lon|long|longitude)");
  private static final Pattern DEPOT =
      Pattern.compile(
          ".*depot.*|(start(ing)?|origin|home)s?(base|location|point|place|address|coord.*|position|node|id|name)?");

  /** The usual systems in degrees. Those of 4000 to 4999 that are not fail the test of range. */
  private static final Pattern DEGREES =
      Pattern.compile(
          ".*(CRS:?(84h?|83|27)|WGS ?84|\\D(4\\d{3}|631[89]|6668|6697|6706|784[34]|7912|9057|9755))");

  private static final String POINT = "geometry.coordinates.";

  private final TextFile file;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final boolean geoJson;
  private long firstLine;

  JsonRecords(TextFile file) {
    this.file = file;
    geoJson = JsonInput.fieldsOf(file).contains("features");
    // The first pass gathers the columns, since any object may have fields of its own.
    Iterator<Cells> rows = iterator();
    if (!rows.hasNext()) {
      throw file.fault("the JSON holds no places");
    }
    rows.forEachRemaining(row -> firstLine = firstLine == 0 ? row.line() : firstLine);
  }

  Cells header() {
    return new Cells(firstLine, List.copyOf(columns.keySet()));
  }

  @Override
  public boolean commaSeparated() {
    return false;
  }

  @Override
  public boolean pointByDefault() {
    return true;
  }

  @Override
  public Iterator<Cells> iterator() {
    return new Pass();
  }

  private final class Pass extends Lookahead<Cells> {
    private final JsonInput json = new JsonInput(file);
    private final boolean wrapped = json.checked(this::open);
    private int records;
    private int shapes;
    private boolean ended;

    /** Moves to the first record, and returns whether an object holds the array. */
    private boolean open() throws IOException {
      if (json.peek() == JsonToken.BEGIN_ARRAY) {
        json.beginArray();
        return false;
      }
      json.beginObject();
      if (!seekRecords()) {
        throw json.fault("the JSON has no array of places, each an object");
      }
      return true;
    }

    private boolean seekRecords() throws IOException {
      while (json.hasNext()) {
        String name = json.nextName();
        if (DEPOT.matcher(Words.key(name)).matches()) {
          requireNoPlace(name);
        } else if (json.peek() == JsonToken.BEGIN_ARRAY && (!geoJson || name.equals("features"))) {
          json.beginArray();
          if (json.peek() == JsonToken.BEGIN_OBJECT) {
            return true;
          }
          while (json.hasNext()) {
            json.skipValue();
          }
          json.endArray();
        } else if (name.equals("crs")) {
          requireDegrees();
        } else {
          json.skipValue();
        }
        if (!List.of("type", "crs", "bbox", "name").contains(name)
            && file.remarks().size() < MAX_FIELDS) {
          file.warn("ignored the field " + Words.quote(name));
        }
      }
      return false;
    }

    /** A number, a date, a time of day or a link is no depot. */
    private void requireNoPlace(String name) throws IOException {
      Map<String, String> value = new HashMap<>();
      flatten("", value);
      if (!value.getOrDefault("", "a place").matches("|-?\\d[\\d:./TZ+ -]*|https?://.*")) {
        throw json.fault(
            Words.quote(name) + " would be ignored; make the depot the first of the places");
      }
    }

    private void requireDegrees() throws IOException {
      Map<String, String> crs = new HashMap<>();
      flatten("", crs);
      String name = crs.getOrDefault("properties.name", "CRS84");
      if (!DEGREES.matcher(name).matches()) {
        throw json.fault(
            "the coordinates are in " + Words.quote(name) + "; export them as WGS 84 (EPSG:4326)");
      }
    }

    @Override
    Optional<Cells> read() {
      return ended ? Optional.empty() : json.checked(this::nextRecord);
    }

    private Optional<Cells> nextRecord() throws IOException {
      while (json.hasNext()) {
        if (json.peek() != JsonToken.BEGIN_OBJECT) {
          throw json.fault(
              "expected a place as an object, such as {\"x\": 3, \"y\": 4, \"reward\": 5}");
        }
        if (++records > Instance.MAX_NODES + MAX_FIELDS) {
          throw json.fault("the instance is past the limit of " + Instance.MAX_NODES + " nodes");
        }
        long line = json.line();
        Map<String, String> fields = new LinkedHashMap<>();
        flatten("", fields);
        if (!"Feature".equalsIgnoreCase(fields.get("type"))) {
          return Optional.of(row(line, fields));
        }
        if (isPoint(fields)) {
          return Optional.of(row(line, ofFeature(fields)));
        }
        shapes++;
      }
      close();
      return Optional.empty();
    }

    private void close() throws IOException {
      ended = true;
      json.endArray();
      if (wrapped) {
        if (seekRecords()) {
          throw json.fault("the JSON has a second array of objects; keep only that of the places");
        }
        json.endObject();
      }
      json.requireEnd();
      if (shapes > 0) {
        file.warn("ignored the features that are not points: " + shapes + " of " + records);
      }
    }

    private void flatten(String path, Map<String, String> fields) throws IOException {
      String prefix = path.isEmpty() ? "" : path + ".";
      switch (json.peek()) {
        case BEGIN_OBJECT -> {
          json.beginObject();
          while (json.hasNext()) {
            flatten(prefix + Words.clean(json.nextName()), fields);
          }
          json.endObject();
        }
        case BEGIN_ARRAY -> {
          json.beginArray();
          for (int index = 1; json.hasNext(); index++) {
            if (index <= ELEMENTS_KEPT) {
              flatten(prefix + index, fields);
            } else {
              json.skipValue();
            }
          }
          json.endArray();
        }
        case NULL -> {
          json.nextNull();
          put(fields, path, "");
        }
        case BOOLEAN -> put(fields, path, Boolean.toString(json.nextBoolean()));
        case NUMBER -> put(fields, path, NumberReader.unambiguous(json.nextString()));
        default -> put(fields, path, Words.clean(json.nextString()));
      }
    }

    private void put(Map<String, String> fields, String path, String value) {
      if (fields.put(path, value) != null) {
        throw json.fault(Words.quote(path) + " appears twice");
      }
      requireFewFields(Math.max(fields.size(), path.length()));
    }

    private void requireFewFields(int count) {
      if (count > MAX_FIELDS) {
        throw json.fault(
            "the places are past the limit of "
                + MAX_FIELDS
                + " fields, or letters in a field's name");
      }
    }

    private Cells row(long line, Map<String, String> fields) {
      List<String> cells = new ArrayList<>();
      fields.forEach(
          (path, value) -> {
            Matcher coordinate = COORDINATE.matcher(path);
            boolean plain = coordinate.matches() && !fields.containsKey(coordinate.group(1));
            int at =
                columns.computeIfAbsent(plain ? coordinate.group(1) : path, h -> columns.size());
            cells.addAll(Collections.nCopies(Math.max(0, at + 1 - cells.size()), ""));
            cells.set(at, value);
          });
      requireFewFields(columns.size());
      return new Cells(line, cells);
    }
  }

  /** A feature without a geometry counts, so that it is refused for its missing coordinates. */
  private static boolean isPoint(Map<String, String> feature) {
    String shape = feature.getOrDefault("geometry.type", "Point");
    return shape.equalsIgnoreCase("Point")
        || (shape.equalsIgnoreCase("MultiPoint") && !feature.containsKey(POINT + "2.1"));
  }

  /** GeoJSON gives the longitude first. A property of the same name does not override it. */
  private static Map<String, String> ofFeature(Map<String, String> feature) {
    String point = feature.containsKey(POINT + "1.1") ? POINT + "1." : POINT;
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("longitude", feature.getOrDefault(point + "1", ""));
    fields.put("latitude", feature.getOrDefault(point + "2", ""));
    feature.forEach(
        (path, value) -> {
          if (path.startsWith("properties.")) {
            String name = path.substring(path.indexOf('.') + 1);
            fields.put(Words.key(name).matches("longitude|latitude") ? path : name, value);
          }
        });
    Optional.ofNullable(feature.get("id")).ifPresent(id -> fields.putIfAbsent("id", id));
    return fields;
  }
}
