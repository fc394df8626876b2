package org.topbench.instances.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.Column;
import org.topbench.instances.text.InputTable;
import org.topbench.instances.text.Row;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.instances.units.TimeColumn;
import org.topbench.solver.rewards.History;

/** A table of past visits, with a row for each. The rows may come in any order. */
public final class HistoryLog {
  private static final Column DAY = Column.optional("day", "date");
  private static final Column ROUTE =
      Column.required("route", "route_id", "tour", "trip", "vehicle", "driver");
  private static final Column POSITION =
      Column.required("position", "pos", "sequence", "seq", "stop_number", "order", "stop");
  private static final Column CUSTOMER =
      Column.required("customer", "name", "place", "customer_name", "customer_id", "node", "id");
  private static final Column REWARD =
      Column.optional(
          "observed_reward", "observed", "reward", "score", "profit", "revenue", "value");
  private static final Column ARRIVAL =
      Column.optional("arrival", "arrival_time", "time").measured();

  /** The columns that {@code --column} may name. */
  public static final List<Column> COLUMNS =
      List.of(DAY, ROUTE, POSITION, CUSTOMER, REWARD, ARRIVAL);

  private static final int MAX_VISITS = 300_000;
  private static final int SUSPECT_MULTIPLE_OF_TMAX = 3;

  private final TextFile file;
  private final Problem problem;
  private final InputTable table;
  private final TimeColumn arrivals;
  private final double earliestDeparture;
  private final double latestDeparture;
  private long firstPosition = 1;

  private record Entry(long line, long position, History.Stop stop) {}

  private HistoryLog(TextFile file, Problem problem) {
    this.file = file;
    this.problem = problem;
    DoubleSummaryStatistics departures =
        problem.instance().vehicleTypes().stream()
            .mapToDouble(vehicle -> problem.instance().open(vehicle.start()))
            .summaryStatistics();
    earliestDeparture = departures.getMin();
    latestDeparture = departures.getMax();
    table = InputTable.read(file, COLUMNS);
    if (!table.has(REWARD) && !table.has(ARRIVAL)) {
      throw table.lacks(REWARD, "");
    }
    arrivals = new TimeColumn(table, ARRIVAL, problem.conventions().scale());
  }

  /** Reads visits to the problem's customers, who are known by its names for them. */
  public static History read(TextFile file, Problem problem) {
    return new HistoryLog(file, problem).read();
  }

  private History read() {
    Map<String, List<Entry>> routes = new LinkedHashMap<>();
    int visits = 0;
    for (Row row : table) {
      if (++visits > MAX_VISITS) {
        throw row.fault("the log is past the limit of " + MAX_VISITS + " visits");
      }
      String route = "route " + Words.quote(row.text(ROUTE));
      String dated = row.isBlank(DAY) ? route : route + " of " + Words.quote(row.cell(DAY));
      routes.computeIfAbsent(dated, name -> new ArrayList<>()).add(entry(row));
    }
    List<List<History.Stop>> stops = new ArrayList<>();
    routes.forEach((name, entries) -> stops.add(inOrder(name, entries)));
    if (stops.stream().allMatch(List::isEmpty)) {
      throw file.fault(table.header().line(), "there are no visits to customers below the header");
    }
    table.tell(COLUMNS);
    if (!table.has(REWARD)) {
      file.warn("there is no column of rewards, so only times are learned");
    }
    return new History(stops);
  }

  private Entry entry(Row row) {
    String name = row.text(CUSTOMER);
    int node =
        problem
            .names()
            .find(name)
            .orElseThrow(() -> row.fault("unknown customer: " + problem.names().unknown(name)));
    long position = row.integer(POSITION);
    if (position < 0) {
      throw row.fault("the position is negative: " + position);
    }
    if (!problem.instance().isCustomer(node)) {
      if (!row.isBlank(REWARD) && row.number(REWARD) != 0) {
        throw row.fault(Words.quote(name) + " is a depot, not a customer, yet it has a reward");
      }
      return new Entry(row.line(), position, new History.Stop(node, 0, OptionalDouble.empty()));
    }
    firstPosition = Math.min(firstPosition, position);
    OptionalDouble arrival =
        table.has(ARRIVAL) ? OptionalDouble.of(arrivals.read(row)) : OptionalDouble.empty();
    if (arrival.orElse(0)
        > latestDeparture + SUSPECT_MULTIPLE_OF_TMAX * problem.instance().tmax()) {
      file.warn("some arrivals are far past tmax; count them from the route's start, in its unit");
    }
    return new Entry(
        row.line(),
        position,
        new History.Stop(
            node,
            table.has(REWARD) ? row.number(REWARD) : problem.instance().reward(node),
            arrival));
  }

  /** A gap would make the learner take a later stop for an earlier one, so routes must be whole. */
  private List<History.Stop> inOrder(String route, List<Entry> entries) {
    entries.sort(Comparator.comparingLong(Entry::position));
    List<History.Stop> stops = new ArrayList<>();
    Map<Integer, Long> visited = new HashMap<>();
    boolean leavesDepot = !isCustomer(entries.get(0));
    long expected = Math.min(entries.get(0).position(), leavesDepot ? 1 : firstPosition);
    double departure = departure(route, entries.get(0));
    double time = departure;
    for (Entry entry : entries) {
      if (entry.position() != expected) {
        throw file.fault(
            entry.line(),
            entry.position() < expected
                ? route
                    + " has position "
                    + entry.position()
                    + " twice; give each route an id of its own"
                : route + " has no position " + expected + "; the log needs whole routes");
      }
      expected++;
      if (isCustomer(entry)) {
        Long earlier = visited.put(entry.stop().customer(), entry.line());
        if (earlier != null) {
          throw file.fault(
              entry.line(), route + " visits this customer on line " + earlier + " too");
        }
        if (entry.stop().arrival().orElse(time) < time) {
          throw file.fault(
              entry.line(),
              stops.isEmpty()
                  ? "the arrival is before the start opens; arrivals are on the clock of the time windows"
                  : "the arrival is earlier than that of the stop before");
        }
        time = entry.stop().arrival().orElse(time);
        stops.add(
            new History.Stop(
                entry.stop().customer(),
                entry.stop().reward(),
                entry.stop().arrival().stream().map(arrival -> arrival - departure).findFirst()));
      }
    }
    return stops;
  }

  /** Returns when a route left, since a learner counts arrivals from then. */
  private double departure(String route, Entry first) {
    if (earliestDeparture == latestDeparture || !table.has(ARRIVAL)) {
      return earliestDeparture;
    }
    if (isCustomer(first)) {
      throw file.fault(
          first.line(),
          route + " needs a row for its start, since the depots open at different times");
    }
    return problem.instance().open(first.stop().customer());
  }

  private boolean isCustomer(Entry entry) {
    return problem.instance().isCustomer(entry.stop().customer());
  }
}
