package org.topbench.instances.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.topbench.instances.text.Cells;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.units.TimeSpan;
import org.topbench.solver.model.Instance;

/** What a VRPLIB file says of its vehicles and its customers' rules, in PyVRP's keywords. */
final class VrplibFleet {
  private static final String DURATION = "VEHICLES_MAX_DURATION";
  private static final String DISTANCE = "VEHICLES_MAX_DISTANCE";

  /** CVRPLIB's limit, which in its CMT files holds for travel and service together. */
  private static final String LENGTH = "DISTANCE";

  private static final String DEPOT = "VEHICLES_DEPOT";
  private static final String CAPACITY = "CAPACITY";
  private static final String SERVICE = "SERVICE_TIME";
  private static final String DEMAND = "DEMAND";
  private static final String WINDOW = "TIME_WINDOW";
  private static final String SECTION = "_SECTION";
  private static final List<String> BY_VEHICLE = List.of(DURATION, DISTANCE, CAPACITY, DEPOT);
  private static final List<String> BY_NODE = List.of(SERVICE, DEMAND, WINDOW);

  private final TextFile file;
  private final TsplibFile tsplib;
  private final int nodes;
  // By section, each row under its index from 0.
  private final Map<String, Map<Integer, Cells>> sections = new HashMap<>();
  private final Map<String, Optional<Double>> keywords = new HashMap<>();
  private boolean servicesCount = true;

  VrplibFleet(TextFile file, TsplibFile tsplib, int nodes) {
    this.file = file;
    this.tsplib = tsplib;
    this.nodes = nodes;
    for (String keyword : List.of(DURATION, DISTANCE, LENGTH, CAPACITY, SERVICE)) {
      keywords.put(keyword, tsplib.amount(keyword));
    }
  }

  /** Returns whether the row's section is one of the fleet's. */
  boolean readRow(String section, Cells row) {
    String name =
        section.substring(0, section.length() - SECTION.length()).replace("LINEHAUL", DEMAND);
    if (name.matches("BACKHAUL|RELEASE_TIME")) {
      // Generators write these whether they are used or not.
      return row.size() == 2 && tsplib.numbers().amount(row.get(1), 0, row.line(), name) == 0;
    }
    if (!BY_VEHICLE.contains(name) && !BY_NODE.contains(name)) {
      return false;
    }
    if (row.size() != (name.equals(WINDOW) ? 3 : 2)) {
      throw file.fault(
          row.line(),
          "expected an index and "
              + (name.equals(WINDOW) ? "two values" : "one value")
              + " in "
              + section);
    }
    int index = tsplib.numbers().count(row.get(0), 0, row.line(), "the index") - 1;
    boolean known = index >= 0 && index < (BY_NODE.contains(name) ? nodes : Instance.MAX_FLEET);
    if (!known
        || sections.computeIfAbsent(name, first -> new HashMap<>()).put(index, row) != null) {
      throw file.fault(
          row.line(),
          (BY_NODE.contains(name) ? "node " : "vehicle ")
              + row.get(0)
              + " is unknown, or appears twice");
    }
    return true;
  }

  private Optional<Cells> row(String name, int index) {
    return Optional.ofNullable(sections.get(name))
        .map(
            rows ->
                Optional.ofNullable(rows.get(index))
                    .orElseThrow(() -> file.fault(name + SECTION + " has no row " + (index + 1))));
  }

  /** Returns a node's or a vehicle's own value, or else the one for all. */
  private Optional<Double> value(String name, int index) {
    return row(name, index)
        .map(row -> tsplib.numbers().amount(row.get(1), 0, row.line(), name))
        .or(() -> keywords.getOrDefault(name, Optional.empty()));
  }

  /** Sets the draft's vehicles, which start at these depots unless options have placed them. */
  void applyTo(InstanceDraft draft, List<Integer> depots, boolean placed) {
    draft.vehicles =
        tsplib
            .find("VEHICLES")
            .map(line -> tsplib.numbers().count(line.text(), 0, line.number(), "VEHICLES"));
    int listed =
        BY_VEHICLE.stream()
            .mapToInt(name -> sections.getOrDefault(name, Map.of()).size())
            .max()
            .orElseThrow();
    if (listed > 0 && draft.vehicles.orElse(listed) != listed) {
      throw file.fault(
          "VEHICLES states " + draft.vehicles.orElseThrow() + ", but a section lists " + listed);
    }
    if (depots.size() > 1 && !sections.containsKey(DEPOT) && !placed) {
      throw file.fault(
          "with several depots, "
              + DEPOT
              + SECTION
              + " has to give each vehicle's; or else give --start and --end, which count nodes from 0, or --fleet");
    }
    for (int index = 0; index < Math.max(1, listed); index++) {
      int depot = depotOf(index, depots);
      draft.fleet.entries.add(
          new FleetDraft.Entry(
              Optional.of(depot), Optional.empty(), limit(index, depot), value(CAPACITY, index)));
    }
    draft.tmax = draft.fleet.longest().map(TimeSpan::bare);
    if (draft.fleet.entries.stream().distinct().count() == 1) {
      draft.start = draft.fleet.entries.get(0).start().orElseThrow();
      draft.capacity = draft.fleet.entries.get(0).capacity();
      draft.fleet.entries.clear();
    }
  }

  private int depotOf(int vehicle, List<Integer> depots) {
    Optional<Cells> row = row(DEPOT, vehicle);
    int depot =
        row.map(cells -> tsplib.numbers().count(cells.get(1), 0, cells.line(), DEPOT) - 1)
            .orElse(depots.get(0));
    if (!depots.contains(depot)) {
      throw file.fault(
          row.orElseThrow().line(), "node " + (depot + 1) + " is not in DEPOT_SECTION");
    }
    return depot;
  }

  /**
   * A route's duration is its distance plus its service and waiting, and topbench has one limit.
   */
  private Optional<Double> limit(int vehicle, int depot) {
    StopRules hours = rulesOf(depot, false);
    double day = hours.close() - hours.open();
    double duration = Math.min(day, value(DURATION, vehicle).orElse(day));
    double distance = value(DISTANCE, vehicle).orElse(Double.POSITIVE_INFINITY);
    boolean timed = sections.containsKey(WINDOW);
    if (timed && duration < day) {
      file.warn(
          "vehicles leave when their depot opens, although PyVRP lets them leave later to keep "
              + DURATION);
    }
    double length = value(LENGTH, vehicle).orElse(Double.POSITIVE_INFINITY);
    if (timed && Math.min(distance, length) < duration) {
      throw file.fault(
          (length < distance ? LENGTH : DISTANCE)
              + " is a limit on distance, which cannot be kept beside time windows: topbench's one limit counts waiting too. Remove it, or make it "
              + DURATION);
    }
    boolean served =
        IntStream.range(0, nodes).anyMatch(node -> value(SERVICE, node).orElse(0.0) > 0);
    if (served && length < duration) {
      file.warn("service counts toward " + LENGTH + "; for travel alone, write " + DISTANCE);
    }
    duration = Math.min(duration, length);
    if (distance < duration && served) {
      if (Double.isFinite(duration)) {
        throw file.fault(
            "both " + DISTANCE + " and " + DURATION + " can limit a route; topbench takes one");
      }
      file.warn("ignored the service times, since " + DISTANCE + " limits only the distance");
      servicesCount = false;
    }
    return Optional.of(Math.min(duration, distance)).filter(Double::isFinite);
  }

  /**
   * Returns the service time that counts toward the limits. That for all nodes is not a depot's.
   */
  double serviceTime(int node, boolean depot) {
    return servicesCount && (!depot || sections.containsKey(SERVICE))
        ? value(SERVICE, node).orElse(0.0)
        : 0;
  }

  StopRules rulesOf(int node, boolean mandatory) {
    Optional<Cells> window = row(WINDOW, node);
    return new StopRules(
            value(WINDOW, node).orElse(0.0),
            window
                .map(row -> tsplib.numbers().amount(row.get(2), 0, row.line(), WINDOW))
                .orElse(Double.POSITIVE_INFINITY),
            value(DEMAND, node).orElse(0.0),
            mandatory)
        .checked(file, window.map(Cells::line).orElse(0L));
  }
}
