package org.topbench.solver.learning;

import org.topbench.solver.routes.Forecast;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.RouteRules;

/**
 * Drops optional stops from routes that are too likely to be late. It allocates nothing, and one
 * serves one thread.
 */
final class Trimmer {
  private static final int NONE = -1;

  private final Network network;
  private final RouteRules rules;
  private final Plan trimmed;
  private final int[] stops;
  private int size;
  private int vehicle;

  Trimmer(Network network) {
    this.network = network;
    rules = network.rules();
    trimmed = new Plan(network);
    stops = new int[network.customers()];
  }

  /**
   * Trims each route for as long as it is reckless or gains by that, and route {@code forced} at
   * least once.
   */
  void trim(Plan plan, Outlook outlook, int forced) {
    Forecast forecast = outlook.forecast();
    trimmed.clear();
    for (int route = 0; route < plan.routes(); route++) {
      vehicle = plan.vehicle(route);
      for (size = 0; size < plan.size(route); size++) {
        stops[size] = plan.stop(route, size);
      }
      for (boolean must = route == forced; size > 0 && dropOne(forecast, must); ) {
        must = false;
      }
      for (int position = 0; position < size; position++) {
        trimmed.add(stops[position]);
      }
      trimmed.endRoute(vehicle);
    }
    plan.copyFrom(trimmed);
  }

  private boolean dropOne(Forecast forecast, boolean must) {
    double value = valueWithout(NONE, forecast);
    boolean reckless = must || forecast.isReckless();
    int leaving = leastPaying();
    if (leaving == NONE || !(reckless || valueWithout(leaving, forecast) > value)) {
      return false;
    }
    System.arraycopy(stops, leaving + 1, stops, leaving, --size - leaving);
    return true;
  }

  private double valueWithout(int skipped, Forecast forecast) {
    forecast.begin(vehicle, skipped == NONE ? size : size - 1);
    for (int position = 0; position < size; position++) {
      if (position != skipped) {
        forecast.visit(stops[position]);
      }
    }
    return forecast.end();
  }

  /** Passes over a stop whose removal would lengthen the route, which might break a rule. */
  private int leastPaying() {
    int worst = NONE;
    double most = Double.NEGATIVE_INFINITY;
    for (int position = 0; position < size; position++) {
      int before = position == 0 ? network.start(vehicle) : stops[position - 1];
      int after = position == size - 1 ? network.end(vehicle) : stops[position + 1];
      int stop = stops[position];
      double saving =
          network.time(before, stop)
              + network.time(stop, after)
              - (size == 1 ? 0 : network.time(before, after));
      double rate = saving / Math.max(network.reward(stop), Double.MIN_NORMAL);
      if (saving >= 0 && !rules.isMandatory(stop) && rate > most) {
        most = rate;
        worst = position;
      }
    }
    return worst;
  }
}
