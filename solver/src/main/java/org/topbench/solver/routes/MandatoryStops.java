package org.topbench.solver.routes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.model.Vehicle;

/** The customers that every plan has to visit: what they count for, and what rules a plan out. */
public final class MandatoryStops {
  /** The most nodes for which the least times between the mandatory ones are sought. */
  private static final int MOST_NODES_FOR_DETOURS = 1_000;

  /** What a plan loses for each one that it lacks: more than any plan is worth. */
  private static final double SHORTFALL = 1e30;

  /** A move gains this many times all other prizes together by taking one in. */
  private static final double BONUS_PER_TOTAL = 16;

  private final Network network;
  private final Instance instance;
  private final boolean[] mandatory;
  private int count;

  MandatoryStops(Network network) {
    this.network = network;
    instance = network.instance();
    mandatory = new boolean[network.customers()];
    for (int customer = 0; customer < mandatory.length; customer++) {
      mandatory[customer] = instance.isMandatory(network.node(customer));
      count += mandatory[customer] ? 1 : 0;
    }
  }

  public boolean contains(int customer) {
    return mandatory[customer];
  }

  public int count() {
    return count;
  }

  /** Returns how many of them a plan lacks. */
  public int missing(Plan plan) {
    int missing = count;
    for (int k = 0; missing > 0 && k < plan.visits(); k++) {
      missing -= mandatory[plan.visit(k)] ? 1 : 0;
    }
    return missing;
  }

  /** Returns a finished plan's value, or less than that of any plan that lacks fewer of them. */
  public double merit(Plan plan, double value) {
    int missing = missing(plan);
    return missing == 0 ? value : -SHORTFALL * missing;
  }

  /** Returns what each adds to its prize during a search, where all customers pay this much. */
  public double bonus(double total) {
    return BONUS_PER_TOTAL * (total > 0 ? total : mandatory.length);
  }

  /** Returns their nodes. */
  public List<Integer> all() {
    return IntStream.range(0, instance.size()).filter(instance::isMandatory).boxed().toList();
  }

  /** Returns those that no vehicle can serve at all, each with the reason. */
  public Map<Integer, String> outOfReach() {
    Map<Integer, String> reasons = new TreeMap<>();
    for (int node : all()) {
      List<String> obstacles =
          instance.vehicleTypes().stream()
              .map(vehicle -> network.rules().reach().obstacle(vehicle, node))
              .distinct()
              .toList();
      if (!obstacles.contains("")) {
        reasons.put(node, String.join(", or for other vehicles ", obstacles));
      }
    }
    return reasons;
  }

  /** Returns whether their demands are more than all vehicles together can carry. */
  public boolean outweighFleet() {
    return all().stream().mapToDouble(instance::demand).sum()
        > IntStream.range(0, network.vehicles()).mapToDouble(network.rules()::capacity).sum();
  }

  /**
   * Returns an instance of some customers alone, as mandatory ones, and then the depots. Its times
   * are the least over any detour, so if it has no plan, neither has the whole instance.
   */
  public Optional<Instance> relaxation(List<Integer> customers) {
    boolean direct = instance.times().obeysTriangleInequality();
    if (!direct && instance.size() > MOST_NODES_FOR_DETOURS) {
      return Optional.empty();
    }
    List<Integer> kept = new ArrayList<>(customers);
    IntStream.range(0, instance.size())
        .filter(node -> !instance.isCustomer(node))
        .forEach(kept::add);
    int[] nodes = kept.stream().mapToInt(Integer::intValue).toArray();
    TravelTimes times =
        direct
            ? instance.times().among(nodes)
            : TravelTimes.matrix(
                kept.stream()
                    .map(from -> Reach.leastTimes(instance, from, true))
                    .map(least -> each(nodes, to -> least[to]))
                    .toArray(double[][]::new));
    List<Vehicle> fleet =
        IntStream.range(0, Math.min(network.vehicles(), Instance.MAX_FLEET))
            .mapToObj(instance::vehicle)
            .map(
                vehicle ->
                    new Vehicle(
                        kept.indexOf(vehicle.start()),
                        vehicle.end().stream().map(kept::indexOf).findFirst(),
                        vehicle.tmax(),
                        vehicle.capacity()))
            .toList();
    return Optional.of(
        Instance.builder(times, new double[nodes.length], fleet.size(), instance.tmax())
            .fleet(fleet)
            .serviceTimes(each(nodes, instance::serviceTime))
            .timeWindows(each(nodes, instance::open), each(nodes, instance::close))
            .demands(each(nodes, instance::demand))
            .mandatory(IntStream.range(0, customers.size()).toArray())
            .build());
  }

  private static double[] each(int[] nodes, IntToDoubleFunction value) {
    return Arrays.stream(nodes).mapToDouble(value).toArray();
  }
}
