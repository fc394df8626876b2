package org.topbench.solver.learnheuristic;

import org.topbench.solver.moves.Removal;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.Forecast;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.RouteRules;

/**
 * Drops optional stops from routes that are too likely to be late. It allocates nothing, and one
 * serves one thread.
 */
final class Trimmer {
  private final RouteRules rules;
  private final LinkedRoutes routes;
  private final Removal removal;

  Trimmer(Network network) {
    Workspace space = Workspace.strict(network, 0);
    rules = network.rules();
    routes = space.routes();
    removal = new Removal(space, 1);
  }

  /**
   * Trims each route for as long as it is reckless or gains by that, and route {@code forced} at
   * least once.
   */
  void trim(Plan plan, Outlook outlook, int forced) {
    routes.load(plan);
    for (int route = 0; route < plan.routes(); route++) {
      for (boolean must = route == forced;
          dropOne(plan.vehicle(route), outlook.forecast(), must); ) {
        must = false;
      }
    }
    routes.writeTo(plan);
  }

  private boolean dropOne(int r, Forecast forecast, boolean must) {
    double value = forecast.of(routes, r);
    boolean reckless = must || forecast.isReckless();
    int leaving = removal.leastPaying(routes.start(r), Integer.MAX_VALUE);
    if (!routes.isCustomer(leaving) || rules.isMandatory(leaving)) {
      return false;
    }
    routes.commit();
    routes.remove(leaving);
    // Where a detour is quicker, a route may need its stop.
    boolean dropped = !routes.breaksRule(r) && (reckless || forecast.of(routes, r) > value);
    if (!dropped) {
      routes.undo();
    }
    return dropped;
  }
}
