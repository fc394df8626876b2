package org.topbench.instances.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Vehicle;

/** The vehicles as they are written, and how the user's options complete them. */
final class FleetDraft {
  /** In place of an end: the route ends at its last customer. */
  static final int OPEN_END = -1;

  /**
   * What is said of one vehicle, or of all. Depots are nodes, and tmax is in the instance's unit.
   */
  record Entry(
      Optional<Integer> start,
      Optional<Integer> end,
      Optional<Double> tmax,
      Optional<Double> capacity) {
    /** Takes what this leaves unsaid from another. */
    Entry or(Entry other) {
      return new Entry(
          start.or(other::start),
          end.or(other::end),
          tmax.or(other::tmax),
          capacity.or(other::capacity));
    }

    /** Without an end, it returns to its start. */
    Vehicle vehicle() {
      int last = end.orElse(start.orElseThrow());
      return new Vehicle(
          start.orElseThrow(),
          last == OPEN_END ? OptionalInt.empty() : OptionalInt.of(last),
          tmax.orElseThrow(),
          capacity.orElse(Double.POSITIVE_INFINITY));
    }
  }

  final List<Entry> entries = new ArrayList<>();

  /** Empty if the vehicles have no names. */
  final List<String> names = new ArrayList<>();

  private final Set<String> distinctNames = new HashSet<>();

  void add(Entry entry, TextFile file, long line) {
    if (entries.size() == Instance.MAX_FLEET) {
      throw file.fault(line, "the fleet is past the limit of " + Instance.MAX_FLEET + " vehicles");
    }
    entries.add(entry);
  }

  void addName(String name, TextFile file, long line) {
    if (!distinctNames.add(Words.caseless(name))) {
      throw file.fault(line, "two vehicles are called " + Words.quote(name));
    }
    names.add(name);
  }

  /** Returns the longest tmax, if every vehicle has one. */
  Optional<Double> longest() {
    return entries.stream().allMatch(entry -> entry.tmax().isPresent())
        ? entries.stream().flatMap(entry -> entry.tmax().stream()).max(Double::compare)
        : Optional.empty();
  }
}
