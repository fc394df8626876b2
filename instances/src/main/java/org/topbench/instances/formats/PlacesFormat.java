package org.topbench.instances.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.Row;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.Metric;

/** A spreadsheet's table of places. */
final class PlacesFormat {
  private static final Column NAME =
      Column.optional(
          "name",
          "place",
          "place_name",
          "customer",
          "customer_name",
          "location",
          "site",
          "stop",
          "label",
          "title",
          "poi",
          "id",
          "customer_id",
          "place_id",
          "node",
          "node_id",
          "city",
          "address");
  private static final Column X =
      Column.optional("x", "x_coord", "x_coordinate", "coord_x", "pos_x", "easting");
  private static final Column Y =
      Column.optional("y", "y_coord", "y_coordinate", "coord_y", "pos_y", "northing");
  private static final Column LATITUDE = Column.optional("latitude", "lat", "lat_deg");
  private static final Column LONGITUDE =
      Column.optional("longitude", "lon", "lng", "long", "lon_deg");
  private static final Column REWARD =
      Column.required(
          "reward", "score", "profit", "prize", "value", "points", "rewards", "revenue", "benefit");
  private static final Column SERVICE =
      Column.optional(
          "service_time",
          "service",
          "service_duration",
          "visit_time",
          "visit_duration",
          "duration",
          "dwell_time",
          "stop_time",
          "stay",
          "service_time_min",
          "service_minutes",
          "service_min");
  private static final Column WINDOW =
      Column.optional(
          "time_window",
          "tw_start",
          "tw_end",
          "tw_early",
          "tw_late",
          "window_start",
          "window_end",
          "earliest",
          "latest",
          "time_window_start",
          "time_window_end",
          "ready_time",
          "due_time",
          "opening_time",
          "closing_time",
          "open",
          "close",
          "opens",
          "closes");
  private static final Column DEPOT =
      Column.optional("depot", "is_depot", "is_source", "type", "kind", "role");
  private static final Column[] COLUMNS = {
    NAME, X, Y, LATITUDE, LONGITUDE, REWARD, SERVICE, WINDOW, DEPOT
  };

  private static final Set<String> TOTALS =
      Set.of("total", "totals", "grandtotal", "sum", "summe", "gesamt", "toplam");
  private static final Set<String> YES = Set.of("1", "yes", "true", "x");
  private static final Pattern STATED_UNIT = Pattern.compile("(?i)[(\\[]|min");
  private static final Pattern LIKE_SERVICE = Pattern.compile("servicetime|duration|dwell");
  private static final int MAX_LATITUDE = 90;
  private static final int MAX_LONGITUDE = 180;
  private static final int MAX_NAME_LENGTH = 500;

  private final TextFile file;
  private final InputTable table;
  private final InstanceDraft draft;
  private final List<String> names = new ArrayList<>();
  private final Map<String, Long> nameLines = new HashMap<>();
  private final List<Row> markedDepots = new ArrayList<>();

  private PlacesFormat(TextFile file) {
    this.file = file;
    table = InputTable.read(file, COLUMNS);
    draft = new InstanceDraft(file);
  }

  static boolean recognises(TextFile file) {
    return InputTable.matches(file, NAME, X, Y, LATITUDE, LONGITUDE, REWARD) >= 2;
  }

  static InstanceDraft read(TextFile file, ReadOptions options) {
    return new PlacesFormat(file).read(options);
  }

  private InstanceDraft read(ReadOptions options) {
    draft.metric = metric();
    warnOfServiceTimes();
    for (Row row : table) {
      if (isTotal(row)) {
        file.warn("left out the totals on line " + row.line());
      } else {
        readPlace(row);
      }
    }
    if (draft.nodes.isEmpty()) {
      throw file.fault(table.header().line(), "there are no places below the header");
    }
    if (table.has(NAME)) {
      draft.names = Optional.of(NodeNames.of(names));
    }
    checkMarkedDepots(options);
    return draft;
  }

  private Optional<Metric> metric() {
    if (table.has(LATITUDE) && table.has(LONGITUDE)) {
      if (table.has(X) && table.has(Y)) {
        file.warn("took the places from their latitude and longitude, not from x and y");
      }
      return Optional.of(Metric.GREAT_CIRCLE);
    }
    if (table.has(X) && table.has(Y)) {
      return Optional.of(Metric.EUCLIDEAN);
    }
    Optional<Column> lone = Stream.of(LATITUDE, LONGITUDE, X, Y).filter(table::has).findFirst();
    if (lone.isPresent()) {
      throw file.fault(
          table.header().line(),
          "the header has " + lone.get().name() + " alone; it needs x and y, or lat and lon");
    }
    return Optional.empty();
  }

  private void warnOfServiceTimes() {
    if (table.has(SERVICE)) {
      String heading = table.header().get(table.position(SERVICE));
      if (STATED_UNIT.matcher(heading).find()) {
        file.warn(Words.quote(heading) + " is not converted; it must be in the unit of --tmax");
      }
      return;
    }
    for (String heading : table.header().values()) {
      if (LIKE_SERVICE.matcher(Words.key(heading)).find()) {
        file.warn("ignored " + Words.quote(heading) + "; call it service_time to have it count");
      }
    }
  }

  /** A place may be called "Total" too, so the numbers have to agree with the label. */
  private boolean isTotal(Row row) {
    if (!TOTALS.contains(Words.key(row.cell(NAME))) || row.isBlank(REWARD)) {
      return false;
    }
    double sum =
        draft.nodes.stream().mapToDouble(InstanceDraft.Node::reward).filter(Double::isFinite).sum();
    return draft.nodes.size() > 1 && Math.abs(row.amount(REWARD) - sum) <= 1e-6 * sum;
  }

  private void readPlace(Row row) {
    if (row.cell(WINDOW).chars().anyMatch(Character::isDigit)) {
      String heading = Words.quote(table.header().get(table.position(WINDOW)));
      throw row.fault(InstanceFiles.TIME_WINDOWS + "; remove " + heading + " to plan without them");
    }
    if (table.has(NAME)) {
      readName(row);
    }
    double x = 0;
    double y = 0;
    if (draft.metric.equals(Optional.of(Metric.GREAT_CIRCLE))) {
      y = degrees(row, LATITUDE, MAX_LATITUDE);
      x = degrees(row, LONGITUDE, MAX_LONGITUDE);
    } else if (draft.metric.isPresent()) {
      x = row.number(X);
      y = row.number(Y);
    }
    double reward = row.isBlank(REWARD) ? Double.NaN : row.amount(REWARD);
    double service = row.isBlank(SERVICE) ? 0 : row.amount(SERVICE);
    if (isMarkedDepot(row)) {
      markedDepots.add(row);
    }
    draft.add(new InstanceDraft.Node(row.line(), x, y, reward, service));
  }

  private void readName(Row row) {
    String name = row.text(NAME);
    if (name.length() > MAX_NAME_LENGTH) {
      throw row.fault("the name is past the limit of " + MAX_NAME_LENGTH + " characters");
    }
    Long earlier = nameLines.putIfAbsent(Words.caseless(name), row.line());
    if (earlier != null) {
      throw row.fault("the name " + Words.quote(name) + " is a duplicate of line " + earlier);
    }
    names.add(name);
  }

  private static double degrees(Row row, Column column, int limit) {
    double value = row.degrees(column);
    if (Math.abs(value) > limit) {
      throw row.fault(
          ("the " + column.name() + " " + NumberReader.exact(value))
              + (" is out of range (-" + limit + " to " + limit + ")"));
    }
    return value;
  }

  private boolean isMarkedDepot(Row row) {
    String heading = Words.key(table.header().get(table.position(DEPOT)));
    String mark = Words.key(row.cell(DEPOT));
    boolean yesOrNo = heading.endsWith("depot") || heading.endsWith("source");
    return yesOrNo ? YES.contains(mark) : mark.equals("depot") || mark.equals("source");
  }

  /** A column of roles sets nothing, but must not be contradicted in silence. */
  private void checkMarkedDepots(ReadOptions options) {
    int usable = options.end().isPresent() ? 2 : 1;
    if (markedDepots.size() > usable) {
      throw markedDepots
          .get(usable)
          .fault(InstanceFiles.SEVERAL_SOURCES + "; name a separate end with --end");
    }
    if (!markedDepots.isEmpty()
        && options.start().isEmpty()
        && options.end().isEmpty()
        && markedDepots.get(0).line() != draft.nodes.get(0).line()) {
      throw markedDepots
          .get(0)
          .fault("this place is marked as the depot; move it to the first row, or give --start");
    }
  }
}
