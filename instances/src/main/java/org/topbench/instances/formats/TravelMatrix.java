package org.topbench.instances.formats;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.Remark;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Unit;
import org.topbench.instances.text.Words;
import org.topbench.instances.units.Speed;
import org.topbench.instances.units.TimeScale;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.model.Vehicle;

/** The legs that a file gives, on their way to becoming an instance's travel times. */
final class TravelMatrix {
  /** The entry of a leg that cannot be travelled. */
  static final double NO_ROAD = Double.POSITIVE_INFINITY;

  // Far enough past tmax that no route takes such a leg, and near enough to keep sums precise.
  private static final double NO_ROAD_TMAXES = 10;

  private final TextFile file;
  private final double[][] entries;
  private final Optional<Unit> stated;
  private double noRoad = NO_ROAD;
  private long missing;
  private boolean perhapsSeconds;

  /** Takes {@code entries[from][to]}, and the unit that the file states for them. */
  TravelMatrix(TextFile file, double[][] entries, Optional<Unit> stated) {
    this.file = file;
    this.entries = entries;
    this.stated = stated;
  }

  /** Says that the entries are headed as a router's seconds are, but may be a user's own. */
  TravelMatrix perhapsSeconds() {
    perhapsSeconds = true;
    return this;
  }

  /** They are seconds if no two places would be within reach of each other in minutes. */
  private Optional<Unit> presumedUnit(TimeScale scale) {
    if (!perhapsSeconds || !scale.inSeconds()) {
      return Optional.empty();
    }
    for (int from = 0; from < entries.length; from++) {
      for (int to = 0; to < from; to++) {
        double roundTrip = entries[from][to] + entries[to][from];
        if (roundTrip > 0 && roundTrip * Unit.MINUTES.size() <= scale.limit().value()) {
          throw file.fault(
              "the unit of these times is missing; give --matrix-unit s if they are a router's, or else min or h");
        }
      }
    }
    file.warn("took the matrix to be in seconds, as a router's is; otherwise give --matrix-unit");
    return Optional.of(Unit.SECONDS);
  }

  double[][] entries() {
    return entries;
  }

  /** Turns the entries into the instance's times. */
  void convert(TimeScale scale, Optional<Speed> speed, Optional<Unit> given) {
    if (stated.isPresent() && given.isPresent() && stated.get() != given.get()) {
      throw file.fault(
          "the matrix is in "
              + stated.get()
              + ", not in "
              + given.get()
              + "; leave out --matrix-unit");
    }
    if (given.isPresent() && !scale.inSeconds()) {
      throw file.fault("with --matrix-unit, tmax needs a unit too, as in --tmax 2h");
    }
    Optional<Unit> unit = stated.or(() -> given).or(() -> presumedUnit(scale));
    boolean distances = unit.map(u -> !u.isTime()).orElse(speed.flatMap(Speed::length).isPresent());
    double divisor =
        distances ? scale.speed(file, speed, unit, "give --matrix-unit") : bareSpeed(speed);
    double factor = distances ? 1 : factor(scale, unit, speed.isPresent());
    double substitute =
        Math.min(NumberReader.MAX_AMOUNT, NO_ROAD_TMAXES * scale.limit().value() + 1);
    for (double[] row : entries) {
      for (int to = 0; to < row.length; to++) {
        missing += row[to] == NO_ROAD ? 1 : 0;
        row[to] = row[to] == NO_ROAD ? substitute : row[to] * factor / divisor;
      }
    }
    if (missing > 0) {
      noRoad = substitute;
      if (substitute <= 2 * scale.limit().value()) {
        throw file.fault("with legs that cannot be travelled, tmax must be below 5e14");
      }
    }
  }

  private double bareSpeed(Optional<Speed> speed) {
    if (speed.flatMap(Speed::length).isPresent()) {
      throw file.fault("the matrix holds times, not distances; leave out --speed");
    }
    return speed.map(Speed::value).orElse(1.0);
  }

  private double factor(TimeScale scale, Optional<Unit> unit, boolean divided) {
    if (unit.isEmpty()) {
      return scale.ofBare(file, "the matrix", "give --matrix-unit");
    }
    if (!scale.inSeconds() && !divided) {
      file.note(
          "its times are "
              + unit.get()
              + ", so tmax and service times are too, unless tmax has a unit");
    }
    return scale.inSeconds() ? unit.get().size() : 1;
  }

  TravelTimes times() {
    return TravelTimes.matrix(entries);
  }

  /** Returns the time that stands for a leg that cannot be travelled, or infinity if all can. */
  double noRoad() {
    return noRoad;
  }

  void tellOfMissingLegs(Problem problem) {
    if (missing == 0) {
      return;
    }
    Instance instance = problem.instance();
    BitSet reached = new BitSet();
    for (Vehicle vehicle : instance.vehicleTypes()) {
      BitSet own = reachable(instance, vehicle.start(), true);
      vehicle.end().ifPresent(end -> own.and(reachable(instance, end, false)));
      reached.or(own);
    }
    List<String> cutOff =
        IntStream.range(0, instance.size())
            .filter(node -> instance.isCustomer(node) && !reached.get(node))
            .mapToObj(node -> Words.quote(problem.nodeName(node)))
            .toList();
    file.warn(
        (missing + " of " + entries.length * (entries.length - 1L) + " legs cannot be travelled")
            + (cutOff.isEmpty()
                ? "; no place is cut off"
                : ", which cuts off " + Words.list(cutOff)));
  }

  /** Returns the customers that have a way from the depot, or to it. */
  private BitSet reachable(Instance instance, int depot, boolean outward) {
    BitSet reached = new BitSet();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(depot));
    while (!waiting.isEmpty()) {
      int at = waiting.remove();
      for (int node = 0; node < entries.length; node++) {
        double leg = outward ? entries[at][node] : entries[node][at];
        if (leg != noRoad && instance.isCustomer(node) && !reached.get(node)) {
          reached.set(node);
          waiting.add(node);
        }
      }
    }
    return reached;
  }

  List<Remark> remarks() {
    return file.remarks();
  }
}
