package org.topbench.instances.formats;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.instances.units.TimeScale;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Vehicle;

/** A file's nodes once the vehicles are known, and with them which are depots. */
final class StopsDraft {
  private final TextFile file;
  private final List<InstanceDraft.Node> nodes;
  private final NodeNames names;
  private final List<Vehicle> vehicles;
  private final TimeScale scale;
  private final BitSet depots = new BitSet();

  StopsDraft(
      TextFile file,
      List<InstanceDraft.Node> nodes,
      NodeNames names,
      List<Vehicle> vehicles,
      TimeScale scale) {
    this.file = file;
    this.nodes = nodes;
    this.names = names;
    this.vehicles = vehicles;
    this.scale = scale;
    for (Vehicle vehicle : vehicles) {
      depots.set(vehicle.start());
      vehicle.end().ifPresent(depots::set);
    }
  }

  /** Takes whether each reward stands for a visit, and whether the start's own reward counts. */
  double[] rewards(boolean countsVisits, boolean startScores) {
    double[] rewards = nodes.stream().mapToDouble(InstanceDraft.Node::reward).toArray();
    for (int node = 0; node < rewards.length; node++) {
      if (depots.get(node)) {
        rewards[node] = Double.isNaN(rewards[node]) || countsVisits ? 0 : rewards[node];
        warnOfDepot(
            node, "reward", startScores && node == vehicles.get(0).start() ? 0 : rewards[node]);
        warnOfDepot(node, "service time", nodes.get(node).serviceTime());
        warnOfDepot(node, "demand", nodes.get(node).rules().demand());
      } else if (Double.isNaN(rewards[node])) {
        if (!nodes.get(node).rules().mandatory()) {
          throw file.fault(nodes.get(node).line(), "the reward is missing");
        }
        rewards[node] = 0;
      }
    }
    return rewards;
  }

  private void warnOfDepot(int node, String what, double value) {
    if (value > 0) {
      file.warn(
          Words.quote(names.get(node))
              + " is a depot, so its "
              + what
              + " of "
              + NumberReader.exact(value)
              + " does not count");
    }
  }

  /** A place that is marked as a depot must not pass for a customer in silence. */
  void requireUsed(Set<Long> markedDepotLines) {
    for (int node = 0; node < nodes.size() && !markedDepotLines.isEmpty(); node++) {
      if (markedDepotLines.contains(nodes.get(node).line()) && !depots.get(node)) {
        file.warn(
            Words.quote(names.get(node))
                + " is marked as a depot, but no vehicle starts or ends there, so it counts as a customer");
      }
    }
  }

  /** A capacity without demands is likely to mean a column that was not recognised. */
  void checkLoads(boolean capacityGiven) {
    boolean limited = vehicles.stream().anyMatch(vehicle -> Double.isFinite(vehicle.capacity()));
    boolean demands = nodes.stream().anyMatch(node -> node.rules().demand() > 0);
    if (capacityGiven && !demands) {
      throw file.fault(
          "--capacity needs demands, and no place has one; in a table, give --column demand=HEADING");
    }
    if (limited != demands) {
      file.warn(
          limited
              ? "the capacities limit nothing, since no place has a demand"
              : "the demands limit nothing without --capacity");
    }
  }

  /** Gives the builder of this many vehicles their depots and limits, and the nodes' rules. */
  Instance.Builder applyTo(Instance.Builder builder, int count) {
    Vehicle first = vehicles.get(0);
    builder.start(first.start()).capacity(first.capacity());
    first.end().ifPresentOrElse(builder::end, builder::openEnd);
    if (vehicles.size() == count) {
      builder.fleet(vehicles);
    }
    warnOfEarlyDeparture();
    return builder
        .timeWindows(column(StopRules::open), column(StopRules::close))
        .demands(column(StopRules::demand))
        .mandatory(
            IntStream.range(0, nodes.size())
                .filter(node -> !depots.get(node) && nodes.get(node).rules().mandatory())
                .toArray());
  }

  private void warnOfEarlyDeparture() {
    double[] opens = column(StopRules::open);
    double firstOpening = Arrays.stream(opens).filter(open -> open > 0).min().orElse(0);
    for (Vehicle vehicle : vehicles) {
      if (opens[vehicle.start()] == 0
          && firstOpening > (scale.inSeconds() ? 0.5 : 1) * vehicle.tmax()) {
        file.warn(
            "vehicles leave "
                + Words.quote(names.get(vehicle.start()))
                + " at 0, and waiting counts toward tmax; to leave later, give that place an opening time");
      }
    }
  }

  private double[] column(ToDoubleFunction<StopRules> value) {
    return nodes.stream().map(InstanceDraft.Node::rules).mapToDouble(value).toArray();
  }
}
