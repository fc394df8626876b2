import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.topbench.solver.Heuristic;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Solution;
import org.topbench.solver.parameters.Parameter;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.sampling.GeometricSampler;

/** Builds plan after plan by randomised cheapest insertion, and keeps the best. */
public class Grasp implements Heuristic {
  private static final Parameter GREED =
      Parameter.real("greed", 0.01, 1, 0.1, "The chance of taking the best insertion.");

  private record Insertion(int customer, int position, double detour, double gain) {}

  @Override
  public List<Parameter> parameters() {
    return List.of(GREED);
  }

  @Override
  public Solution solve(
      Instance instance, Settings settings, long seed, Budget budget, Monitor monitor) {
    GeometricSampler sampler = new GeometricSampler(settings.real(GREED), seed);
    Solution best = new Solution(List.of());
    while (monitor.nextIteration()) {
      boolean[] visited = new boolean[instance.size()];
      List<List<Integer>> routes = new ArrayList<>();
      for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
        List<Integer> route = route(instance, visited, sampler);
        if (route.stream().noneMatch(instance::isCustomer)) {
          break;
        }
        routes.add(route);
      }
      Solution plan = new Solution(routes);
      if (plan.reward(instance) > best.reward(instance)) {
        best = plan;
        monitor.improved(best);
      }
    }
    return best;
  }

  private static List<Integer> route(Instance instance, boolean[] visited, GeometricSampler draw) {
    List<Integer> route = new ArrayList<>(List.of(instance.start()));
    instance.end().ifPresent(route::add);
    double slack = instance.tmax() - instance.times().between(route.get(0), last(route));
    while (true) {
      List<Insertion> fitting = new ArrayList<>();
      for (int node = 0; node < instance.size(); node++) {
        if (instance.isCustomer(node) && !visited[node]) {
          Insertion insertion = cheapest(instance, route, node);
          if (insertion.detour() <= slack) {
            fitting.add(insertion);
          }
        }
      }
      if (fitting.isEmpty()) {
        return route;
      }
      fitting.sort(Comparator.comparingDouble(Insertion::gain).reversed());
      Insertion chosen = fitting.get(draw.next() % fitting.size());
      route.add(chosen.position(), chosen.customer());
      visited[chosen.customer()] = true;
      slack -= chosen.detour();
    }
  }

  private static Insertion cheapest(Instance instance, List<Integer> route, int customer) {
    // A route without an end depot can also grow at its end.
    int position = route.size();
    double toEnd = instance.times().between(last(route), customer);
    double least = instance.end().isEmpty() ? toEnd : Double.POSITIVE_INFINITY;
    for (int at = 1; at < route.size(); at++) {
      double detour =
          instance.times().between(route.get(at - 1), customer)
              + instance.times().between(customer, route.get(at))
              - instance.times().between(route.get(at - 1), route.get(at));
      if (detour < least) {
        least = detour;
        position = at;
      }
    }
    least += instance.serviceTime(customer);
    double gain = instance.reward(customer) / Math.max(least, 1e-9);
    return new Insertion(customer, position, least, gain);
  }

  private static int last(List<Integer> route) {
    return route.get(route.size() - 1);
  }
}
