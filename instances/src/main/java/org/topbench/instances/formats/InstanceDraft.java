package org.topbench.instances.formats;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.topbench.instances.problem.Conventions;
import org.topbench.instances.problem.Geometry;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.problem.Problem;
import org.topbench.instances.text.NumberReader;
import org.topbench.instances.text.TextFile;
import org.topbench.instances.text.Unit;
import org.topbench.instances.units.Speed;
import org.topbench.instances.units.TimeScale;
import org.topbench.instances.units.TimeSpan;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Metric;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.model.Vehicle;

/** What a format found in a file, before the user's options are applied to it. */
final class InstanceDraft {
  /** A node as written. Its reward is NaN where the cell is blank, which only a depot's may be. */
  record Node(long line, double x, double y, double reward, double serviceTime, StopRules rules) {
    Node(long line, double x, double y, double reward, double serviceTime) {
      this(line, x, y, reward, serviceTime, StopRules.NONE);
    }
  }

  final List<Node> nodes = new ArrayList<>();
  Optional<NodeNames> names = Optional.empty();
  Optional<Integer> vehicles = Optional.empty();
  Optional<TimeSpan> tmax = Optional.empty();

  Optional<Double> capacity = Optional.empty();

  /** The vehicles, where the file lists them one by one. */
  final FleetDraft fleet = new FleetDraft();

  /** The lines of the places that a column marks as depots. */
  final Set<Long> markedDepotLines = new HashSet<>();

  /** Absent if the nodes have no coordinates. */
  Optional<Metric> metric = Optional.of(Metric.EUCLIDEAN);

  Optional<double[][]> matrix = Optional.empty();
  int start;

  /** Absent if routes return to wherever they start. */
  OptionalInt end = OptionalInt.empty();

  boolean openEnd;
  boolean depotScores;
  Optional<Speed> speed = Optional.empty();

  /** The unit of the coordinates' distances, if the file states one. */
  Optional<Unit> lengthUnit = Optional.empty();

  /** Whether the service times are in the instance's unit already. */
  boolean serviceConverted;

  /** Whether each reward is 1, since the file has none. */
  boolean countsVisits;

  private static final int MAX_LATITUDE = 90;
  private static final int MAX_LONGITUDE = 180;

  private final TextFile file;
  private Optional<FleetTable> fleetTable = Optional.empty();

  InstanceDraft(TextFile file) {
    this.file = file;
  }

  void add(Node node) {
    requireWithinLimit(nodes.size() + 1, node.line());
    if (isGeographic()) {
      requireDegrees("latitude", node.y(), MAX_LATITUDE, node.line());
      requireDegrees("longitude", node.x(), MAX_LONGITUDE, node.line());
    }
    nodes.add(node);
  }

  private void requireDegrees(String axis, double value, int limit, long line) {
    if (Math.abs(value) > limit) {
      throw file.fault(
          line,
          ("the " + axis + " " + NumberReader.exact(value))
              + (" is out of range (-" + limit + " to " + limit + ")"));
    }
  }

  boolean isGeographic() {
    return metric.equals(Optional.of(Metric.GREAT_CIRCLE));
  }

  TimeScale scale(ReadOptions options) {
    return options
        .tmax()
        .or(() -> tmax)
        .or(() -> fleetTable(options).flatMap(FleetTable::firstLimit))
        .map(TimeScale::new)
        .orElseThrow(() -> lacksLimits(options));
  }

  private Optional<FleetTable> fleetTable(ReadOptions options) {
    fleetTable =
        fleetTable.or(() -> options.fleet().map(path -> new FleetTable(path, options.text())));
    return fleetTable;
  }

  boolean fleetHasCapacity(ReadOptions options) {
    return capacity.isPresent() || fleetTable(options).filter(FleetTable::hasCapacity).isPresent();
  }

  void requireWithinLimit(int count, long line) {
    if (count > Instance.MAX_NODES) {
      throw file.fault(line, "the instance is past the limit of " + Instance.MAX_NODES + " nodes");
    }
  }

  Problem toProblem(String name, ReadOptions options) {
    NodeNames known = names.orElseGet(() -> NodeNames.positions(nodes.size()));
    TimeScale written = scale(options);
    FleetDraft listed =
        fleetTable(options)
            .map(table -> table.read(known, written, options.tmax().or(() -> tmax).isPresent()))
            .orElse(fleet);
    int count = vehicleCount(listed, options);
    List<Vehicle> each = vehicles(listed, known, options);
    TimeScale scale =
        written.reaching(each.stream().mapToDouble(Vehicle::tmax).max().orElseThrow());
    StopsDraft stops = new StopsDraft(file, nodes, known, each, scale);
    double[] rewards = stops.rewards(countsVisits, depotScores);
    stops.requireUsed(markedDepotLines);

    stops.checkLoads(options.capacity().isPresent());
    Optional<Speed> pace = options.speed().or(() -> speed);
    Optional<TravelMatrix> legs = legs(known, options);
    legs.ifPresent(given -> given.convert(scale, pace, options.matrixUnit()));
    options.rounding().ifPresent(rounding -> round(rounding, legs.isPresent()));
    Optional<Geometry> geometry = geometry(legs.isPresent() ? 1 : distancePerTime(scale, pace));
    double[] serviceTimes = serviceTimes(scale);
    Problem problem;
    try {
      TravelTimes times =
          legs.map(TravelMatrix::times).orElseGet(() -> geometry.orElseThrow().times());
      Instance.Builder builder =
          Instance.builder(times, rewards, count, scale.limit().value())
              .serviceTimes(serviceTimes)
              .depotReward(depotScores ? rewards[each.get(0).start()] : 0);
      Instance instance = stops.applyTo(builder, count).build();
      Conventions conventions =
          new Conventions(
              scale,
              countsVisits,
              legs.map(TravelMatrix::noRoad).orElse(Double.POSITIVE_INFINITY),
              List.copyOf(listed.names));
      problem = Problem.of(name, instance, known, geometry).withConventions(conventions);
    } catch (InvalidInputException withoutTheFileName) {
      throw file.fault(String.valueOf(withoutTheFileName.getMessage()));
    }
    legs.ifPresent(given -> given.tellOfMissingLegs(problem));
    return problem
        .withRemarks(file.remarks())
        .withRemarks(fleetTable.map(table -> table.file().remarks()).orElse(List.of()))
        .withRemarks(legs.map(TravelMatrix::remarks).orElse(List.of()));
  }

  private void round(Metric rounding, boolean fromMatrix) {
    if (fromMatrix || metric.filter(ReadOptions.ROUNDINGS::containsValue).isEmpty()) {
      throw file.fault(
          "--rounding is for straight lines between x and y, which this instance does not use");
    }
    metric = Optional.of(rounding);
  }

  private int vehicleCount(FleetDraft listed, ReadOptions options) {
    int count = listed.entries.size();
    if (count == 0) {
      return options.vehicles().or(() -> vehicles).orElseThrow(() -> lacksLimits(options));
    }
    if (options.vehicles().orElse(count) != count) {
      throw fleetTable
          .map(FleetTable::file)
          .orElse(file)
          .fault("this lists " + count + " vehicles; leave out --vehicles");
    }
    return count;
  }

  /**
   * Returns each vehicle, or one for all. Options fill the blanks of --fleet, and overrule the
   * file.
   */
  private List<Vehicle> vehicles(FleetDraft listed, NodeNames known, ReadOptions options) {
    FleetDraft.Entry given =
        new FleetDraft.Entry(
            options.start().map(place -> find(known, "--start", place)),
            options.openEnd()
                ? Optional.of(FleetDraft.OPEN_END)
                : options.end().map(place -> find(known, "--end", place)),
            options.tmax().map(TimeSpan::value),
            options.capacity());
    FleetDraft.Entry stated =
        new FleetDraft.Entry(
            Optional.of(start),
            openEnd ? Optional.of(FleetDraft.OPEN_END) : end.stream().boxed().findFirst(),
            tmax.map(TimeSpan::value),
            capacity);
    try {
      return (listed.entries.isEmpty() ? Stream.of(stated) : listed.entries.stream())
          .map(
              entry ->
                  (fleetTable.isPresent() ? entry.or(given) : given.or(entry)).or(stated).vehicle())
          .toList();
    } catch (InvalidInputException withoutTheFileName) {
      throw file.fault(String.valueOf(withoutTheFileName.getMessage()));
    }
  }

  private Optional<TravelMatrix> legs(NodeNames known, ReadOptions options) {
    if (options.matrix().isEmpty()) {
      return matrix.map(rows -> new TravelMatrix(file, rows, Optional.empty()));
    }
    List<double[]> points =
        nodes.stream()
            .filter(any -> isGeographic())
            .map(node -> new double[] {node.x(), node.y()})
            .toList();
    return Optional.of(
        MatrixFormat.read(TextFile.read(options.matrix().get(), options.text()), known, points));
  }

  private double distancePerTime(TimeScale scale, Optional<Speed> pace) {
    if (metric.isEmpty()) {
      throw file.fault(
          "the places need the columns x and y, or lat and lon, or else --matrix; to name a column, give --column ROLE=HEADING");
    }
    boolean onGlobe = isGeographic() || metric.get() == Metric.TSPLIB_GEO;
    return scale.speed(
        file,
        pace,
        onGlobe ? Optional.of(Unit.KILOMETRES) : lengthUnit,
        "head the column as in 'x (m)'");
  }

  private Optional<Geometry> geometry(double distancePerTime) {
    return metric.map(m -> new Geometry(m, column(Node::x), column(Node::y), distancePerTime));
  }

  private double[] serviceTimes(TimeScale scale) {
    boolean bare = !serviceConverted && nodes.stream().anyMatch(node -> node.serviceTime() > 0);
    double factor =
        bare ? scale.ofBare(file, "the service times", "write --tmax in their unit") : 1;
    return column(node -> node.serviceTime() * factor);
  }

  private InvalidInputException lacksLimits(ReadOptions options) {
    List<String> missing = new ArrayList<>();
    if (options.vehicles().or(() -> vehicles).isEmpty() && options.fleet().isEmpty()) {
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

  private double[] column(ToDoubleFunction<Node> value) {
    return nodes.stream().mapToDouble(value).toArray();
  }
}
