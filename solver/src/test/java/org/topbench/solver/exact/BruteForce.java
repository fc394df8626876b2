package org.topbench.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Vehicle;
import org.topbench.solver.routes.VisitValues;

/** The optimum under all rules, by trying everything. It shares no code with solver or check. */
public final class BruteForce {
  /** The optimum of an instance that has no plan. */
  public static final double NO_PLAN = Double.NEGATIVE_INFINITY;

  private final Instance instance;
  private final VisitValues byNode;
  private final Vehicle vehicle;
  private final double[] oneRoute;
  private final List<Integer> stops = new ArrayList<>();
  private final List<Double> arrivals = new ArrayList<>();

  private BruteForce(Instance instance, VisitValues byNode, Vehicle vehicle) {
    this.instance = instance;
    this.byNode = byNode;
    this.vehicle = vehicle;
    oneRoute = new double[1 << instance.size()];
    Arrays.fill(oneRoute, NO_PLAN);
  }

  public static double optimum(Instance instance) {
    return optimum(instance, (node, position, size, arrival) -> instance.reward(node));
  }

  /** Values every order of every set for each vehicle, then every split among the vehicles. */
  static double optimum(Instance instance, VisitValues byNode) {
    double[] best = new double[1 << instance.size()];
    Arrays.fill(best, 1, best.length, NO_PLAN);
    for (int index = 0; index < Math.min(instance.vehicles(), instance.size()); index++) {
      BruteForce search = new BruteForce(instance, byNode, instance.vehicle(index));
      search.extend(search.vehicle.start(), instance.open(search.vehicle.start()), 0, 0);
      for (int set = best.length - 1; set > 0; set--) {
        for (int part = set; part > 0; part = (part - 1) & set) {
          best[set] = Math.max(best[set], search.oneRoute[part] + best[set ^ part]);
        }
      }
    }
    int mandatory =
        IntStream.range(0, instance.size())
            .filter(instance::isMandatory)
            .map(node -> 1 << node)
            .sum();
    return IntStream.range(0, best.length)
        .filter(set -> (set & mandatory) == mandatory)
        .mapToDouble(set -> best[set])
        .max()
        .orElseThrow();
  }

  private void extend(int at, double time, double load, int set) {
    double departure = instance.open(vehicle.start());
    if (load > vehicle.capacity() || time > departure + vehicle.tmax() + 1e-9) {
      return;
    }
    int end = vehicle.end().orElse(at);
    double back = Math.max(time + instance.times().between(at, end), instance.open(end));
    if (back <= departure + vehicle.tmax() + 1e-9
        && (vehicle.end().isEmpty() || back <= instance.close(end) + 1e-9)) {
      oneRoute[set] =
          Math.max(
              oneRoute[set],
              IntStream.range(0, stops.size())
                  .mapToDouble(k -> byNode.of(stops.get(k), k, stops.size(), arrivals.get(k)))
                  .sum());
    }
    for (int node = 0; node < instance.size(); node++) {
      double arrival = time + instance.times().between(at, node);
      if (instance.isCustomer(node)
          && !stops.contains(node)
          && arrival <= instance.close(node) + 1e-9) {
        stops.add(node);
        arrivals.add(arrival - departure);
        extend(
            node,
            Math.max(arrival, instance.open(node)) + instance.serviceTime(node),
            load + instance.demand(node),
            set | 1 << node);
        stops.remove(stops.size() - 1);
        arrivals.remove(arrivals.size() - 1);
      }
    }
  }
}
