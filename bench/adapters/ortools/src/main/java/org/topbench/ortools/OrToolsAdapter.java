package org.topbench.ortools;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.Assignment;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.main;
import com.google.ortools.util.OptionalBoolean;
import com.google.protobuf.Duration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Solves an instance in Chao's format with OR-Tools' routing solver, and prints routes as JSON. */
public final class OrToolsAdapter {
  private static final String USAGE = "usage: java -jar ortools.jar INSTANCE SEED SECONDS [WEIGHT]";
  private static final double DEFAULT_WEIGHT = 3;
  private static final double NANOS_PER_SECOND = 1e9;
  private static final int BAD_INPUT = 2;

  private final ScaledInstance instance;
  private final RoutingIndexManager indices;
  private final RoutingModel model;

  private OrToolsAdapter(ScaledInstance instance, double weight) {
    this.instance = instance;
    indices =
        new RoutingIndexManager(
            instance.size(),
            instance.vehicles(),
            forEachVehicle(instance, ScaledInstance.START),
            forEachVehicle(instance, ScaledInstance.END));
    model = new RoutingModel(indices);
    // A matrix stays on the native side; a callback would cross into Java for every edge.
    int transit = model.registerTransitMatrix(instance.distances());
    model.setArcCostEvaluatorOfAllVehicles(transit);
    model.addDimension(transit, 0, instance.tmax(), true, "length");
    long[] prizes = instance.prizes(weight);
    for (int node = ScaledInstance.FIRST_CUSTOMER; node < instance.size(); node++) {
      model.addDisjunction(new long[] {indices.nodeToIndex(node)}, prizes[node]);
    }
  }

  /** Takes the instance, the seed, the seconds and, optionally, the weight of the prizes. */
  public static void main(String[] arguments) {
    try {
      if (arguments.length != 3 && arguments.length != 4) {
        throw new IllegalArgumentException("expected 3 or 4 arguments");
      }
      System.out.println(
          answer(
              ScaledInstance.read(Path.of(arguments[0])),
              Long.parseLong(arguments[1]),
              Double.parseDouble(arguments[2]),
              arguments.length == 4 ? Double.parseDouble(arguments[3]) : DEFAULT_WEIGHT));
    } catch (IOException | IllegalArgumentException fault) {
      System.err.println(fault + "\n" + USAGE + ", with an instance in Chao's format");
      System.exit(BAD_INPUT);
    }
  }

  private static String answer(ScaledInstance instance, long seed, double seconds, double weight) {
    if (instance.size() == ScaledInstance.FIRST_CUSTOMER) {
      return "{\"routes\": [], \"seconds\": 0}";
    }
    Loader.loadNativeLibraries();
    OrToolsAdapter adapter = new OrToolsAdapter(instance, weight);
    adapter.model.solver().reSeed(Long.hashCode(seed));
    RoutingSearchParameters parameters = parameters(seconds);
    long started = System.nanoTime();
    Assignment best = adapter.model.solveWithParameters(parameters);
    double taken = (System.nanoTime() - started) / NANOS_PER_SECOND;
    List<List<Integer>> routes = best == null ? List.of() : adapter.routes(best);
    return "{\"routes\": " + routes + ", \"seconds\": " + taken + "}";
  }

  private static RoutingSearchParameters parameters(double seconds) {
    RoutingSearchParameters.Builder search =
        main.defaultRoutingSearchParameters().toBuilder()
            .setFirstSolutionStrategy(FirstSolutionStrategy.Value.PATH_CHEAPEST_ARC)
            .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
            .setGuidedLocalSearchLambdaCoefficient(1)
            .setTimeLimit(
                Duration.newBuilder()
                    .setSeconds((long) seconds)
                    .setNanos((int) (seconds % 1 * NANOS_PER_SECOND)));
    search
        .getLocalSearchOperatorsBuilder()
        .setUseGlobalCheapestInsertionCloseNodesLns(OptionalBoolean.BOOL_TRUE)
        .setUseLocalCheapestInsertionCloseNodesLns(OptionalBoolean.BOOL_TRUE);
    return search.build();
  }

  private List<List<Integer>> routes(Assignment best) {
    List<List<Integer>> routes = new ArrayList<>();
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      if (model.isVehicleUsed(best, vehicle)) {
        List<Integer> route = new ArrayList<>();
        for (long at = model.start(vehicle); !model.isEnd(at); at = best.value(model.nextVar(at))) {
          route.add(instance.position(indices.indexToNode(at)));
        }
        route.add(instance.position(ScaledInstance.END));
        routes.add(route);
      }
    }
    return routes;
  }

  private static int[] forEachVehicle(ScaledInstance instance, int depot) {
    return Collections.nCopies(instance.vehicles(), depot).stream().mapToInt(at -> at).toArray();
  }
}
