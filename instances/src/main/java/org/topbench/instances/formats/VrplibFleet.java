package org.topbench.instances.formats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.topbench.instances.text.Cells;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.units.TimeSpan;

/** What a VRPLIB file says of its vehicles, service times and loads, in PyVRP's keywords. */
final class VrplibFleet {
  private static final String DURATION = "VEHICLES_MAX_DURATION";
  private static final String DISTANCE = "VEHICLES_MAX_DISTANCE";
  private static final String CAPACITY = "CAPACITY";
  private static final String SERVICE = "SERVICE_TIME";
  private static final String SECTION = "_SECTION";

  private final TextFile file;
  private final TsplibFile tsplib;
  private final Map<String, Double> limits = new HashMap<>();
  private final double[] service;
  private double demand;

  VrplibFleet(TextFile file, TsplibFile tsplib, int nodes) {
    this.file = file;
    this.tsplib = tsplib;
    for (String limit : List.of(DURATION, DISTANCE, CAPACITY)) {
      tsplib.amount(limit).ifPresent(value -> limits.put(limit, value));
    }
    service = new double[nodes];
    Arrays.fill(service, Double.NaN);
  }

  /** Returns whether the row's section is one of the fleet's. */
  boolean readRow(String section, Cells row) {
    String name = section.substring(0, section.length() - SECTION.length());
    if (!List.of(DURATION, DISTANCE, CAPACITY, SERVICE, "DEMAND").contains(name)) {
      return false;
    }
    if (row.size() != 2) {
      throw file.fault(row.line(), "expected an index and one value in " + section);
    }
    int index = tsplib.numbers().count(row.get(0), 0, row.line(), "the index") - 1;
    double value = tsplib.numbers().amount(row.get(1), 0, row.line(), name);
    if (name.equals(SERVICE)) {
      if (index < 0 || index >= service.length || !Double.isNaN(service[index])) {
        throw file.fault(row.line(), "node " + row.get(0) + " is unknown, or appears twice");
      }
      service[index] = value;
    } else if (name.equals("DEMAND")) {
      demand += value;
    } else if (limits.computeIfAbsent(name, first -> value) != value) {
      throw file.fault(row.line(), "the vehicles differ in " + name + ", but topbench's are alike");
    }
    return true;
  }

  /** Sets the draft's limits, and returns the service times that count toward them. */
  double[] applyTo(InstanceDraft draft, double[] prizes) {
    draft.vehicles =
        tsplib
            .find("VEHICLES")
            .map(line -> tsplib.numbers().count(line.text(), 0, line.number(), "VEHICLES"));
    if (demand > limits.getOrDefault(CAPACITY, Double.POSITIVE_INFINITY)) {
      throw file.fault(
          "this instance has loads, a different problem that topbench does not solve; remove CAPACITY to plan without them");
    }
    if (demand > 0 || limits.containsKey(CAPACITY)) {
      file.note("ignored the demands and the capacity, which cannot limit a route here");
    }
    long unpaid =
        IntStream.range(0, prizes.length)
            .filter(node -> node != draft.start && prizes[node] == 0)
            .count();
    if (unpaid > 0) {
      file.warn(
          "customers with a prize of 0 are optional here, although PyVRP requires them: " + unpaid);
    }
    fillServiceTimes(draft.start);
    draft.tmax = limit().map(TimeSpan::bare);
    return service;
  }

  private void fillServiceTimes(int depot) {
    if (tsplib.find(SERVICE + SECTION).isEmpty()) {
      Arrays.fill(service, tsplib.amount(SERVICE).orElse(0.0));
      service[depot] = 0;
    } else if (Arrays.stream(service).anyMatch(Double::isNaN)) {
      throw file.fault(SERVICE + SECTION + " lacks some of the " + service.length + " nodes");
    }
  }

  /** A route's duration is its distance plus its service times, and topbench has one limit. */
  private Optional<Double> limit() {
    double duration = limits.getOrDefault(DURATION, Double.POSITIVE_INFINITY);
    double distance = limits.getOrDefault(DISTANCE, Double.POSITIVE_INFINITY);
    if (distance < duration && Arrays.stream(service).anyMatch(time -> time > 0)) {
      if (limits.containsKey(DURATION)) {
        throw file.fault(
            "both " + DISTANCE + " and " + DURATION + " can limit a route; topbench takes one");
      }
      file.warn("ignored the service times, since " + DISTANCE + " limits only the distance");
      Arrays.fill(service, 0);
    }
    return Optional.of(Math.min(duration, distance)).filter(Double::isFinite);
  }
}
