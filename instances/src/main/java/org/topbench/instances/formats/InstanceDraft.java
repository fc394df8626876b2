package org.topbench.instances.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.topbench.instances.problem.Geometry;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Words;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Metric;
import org.topbench.solver.model.TravelTimes;

/** What a format found in a file, before the user's options are applied to it. */
final class InstanceDraft {
  /** A node as written. Its reward is NaN where the cell is blank, which only a depot's may be. */
  record Node(long line, double x, double y, double reward, double serviceTime) {}

  final List<Node> nodes = new ArrayList<>();
  Optional<NodeNames> names = Optional.empty();
  Optional<Integer> vehicles = Optional.empty();
  Optional<Double> tmax = Optional.empty();

  /** Absent if the nodes have no coordinates. */
  Optional<Metric> metric = Optional.of(Metric.EUCLIDEAN);

  Optional<double[][]> matrix = Optional.empty();
  int start;

  /** Absent if routes return to wherever they start. */
  OptionalInt end = OptionalInt.empty();

  boolean openEnd;
  boolean depotScores;
  double speed = 1;

  private final TextFile file;

  InstanceDraft(TextFile file) {
    this.file = file;
  }

  void add(Node node) {
    requireWithinLimit(nodes.size() + 1, node.line());
    nodes.add(node);
  }

  void requireWithinLimit(int count, long line) {
    if (count > Instance.MAX_NODES) {
      throw file.fault(line, "the instance is past the limit of " + Instance.MAX_NODES + " nodes");
    }
  }

  Problem toProblem(String name, ReadOptions options) {
    NodeNames known = names.orElseGet(() -> NodeNames.positions(nodes.size()));
    int fleet = options.vehicles().or(() -> vehicles).orElseThrow(() -> lacksLimits(options));
    double limit = options.tmax().or(() -> tmax).orElseThrow(() -> lacksLimits(options));
    int first = options.start().map(place -> find(known, "--start", place)).orElse(start);
    int last = options.end().map(place -> find(known, "--end", place)).orElse(end.orElse(first));
    boolean open = options.openEnd() || (openEnd && options.end().isEmpty());
    double[] rewards = rewards(known, first, open ? first : last);

    List<String> warnings = new ArrayList<>();
    if (options.matrix().isPresent()) {
      TextFile times = TextFile.read(options.matrix().get(), options.text());
      matrix = Optional.of(MatrixFormat.read(times, known));
      warnings.addAll(times.warnings());
    }
    speed = options.speed().orElse(speed);
    Optional<Geometry> geometry =
        metric.map(m -> new Geometry(m, column(Node::x), column(Node::y), speed));
    try {
      Instance.Builder builder =
          Instance.builder(times(geometry), rewards, fleet, limit)
              .start(first)
              .serviceTimes(column(Node::serviceTime))
              .depotReward(depotScores ? rewards[first] : 0);
      Instance instance = (open ? builder.openEnd() : builder.end(last)).build();
      return Problem.of(name, instance, known, geometry).withWarnings(warnings);
    } catch (InvalidInputException withoutTheFileName) {
      throw file.fault(String.valueOf(withoutTheFileName.getMessage()));
    }
  }

  private InvalidInputException lacksLimits(ReadOptions options) {
    List<String> missing = new ArrayList<>();
    if (options.vehicles().or(() -> vehicles).isEmpty()) {
      missing.add("--vehicles (the number of routes)");
    }
    if (options.tmax().or(() -> tmax).isEmpty()) {
      missing.add("--tmax (the limit on each route)");
    }
    return file.fault("this file needs " + String.join(" and ", missing));
  }

  private int find(NodeNames known, String option, String place) {
    return known.find(place).orElseThrow(() -> file.fault(option + " " + known.unknown(place)));
  }

  private double[] rewards(NodeNames known, int first, int last) {
    double[] rewards = column(Node::reward);
    for (int node = 0; node < rewards.length; node++) {
      boolean depot = node == first || node == last;
      if (Double.isNaN(rewards[node])) {
        if (!depot) {
          throw file.fault(nodes.get(node).line(), "the reward is missing");
        }
        rewards[node] = 0;
      }
      if (depot && rewards[node] > 0 && !(depotScores && node == first)) {
        warnOfDepot(known.get(node), "reward", rewards[node]);
      }
      if (depot && nodes.get(node).serviceTime() > 0) {
        warnOfDepot(known.get(node), "service time", nodes.get(node).serviceTime());
      }
    }
    return rewards;
  }

  private void warnOfDepot(String name, String what, double value) {
    file.warn(
        (Words.quote(name) + " is a depot, so its " + what)
            + (" of " + NumberReader.exact(value) + " does not count"));
  }

  private TravelTimes times(Optional<Geometry> geometry) {
    if (matrix.isEmpty()) {
      return geometry
          .orElseThrow(
              () ->
                  new InvalidInputException(
                      "the places need the columns x and y, or lat and lon, or else --matrix"))
          .times();
    }
    double[][] rows = matrix.get();
    for (double[] row : rows) {
      for (int to = 0; to < row.length; to++) {
        row[to] /= speed;
      }
    }
    return TravelTimes.matrix(rows);
  }

  private double[] column(ToDoubleFunction<Node> value) {
    return nodes.stream().mapToDouble(value).toArray();
  }
}
