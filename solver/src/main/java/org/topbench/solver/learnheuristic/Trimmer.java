package org.topbench.solver.learnheuristic;

import org.topbench.solver.moves.Removal;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.Forecast;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.MandatoryStops;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;

/**
 * Drops optional stops from routes that are too likely to be late. It allocates nothing, and one
 * serves one thread.
 */
final class Trimmer {
  private final MandatoryStops mandatory;
  private final LinkedRoutes routes;
  private final Removal removal;

  Trimmer(Network network) {
    Workspace space = Workspace.strict(network, 0);
    mandatory = network.mandatory();
    routes = space.routes();
    removal = new Removal(space, 1);
  }

  /** Trims each route for as long as it is reckless or gains by that. */
  void trim(Plan plan, Outlook outlook) {
    routes.load(plan);
    for (int r = 0; r < routes.count(); ) {
      r += dropOne(r, outlook.forecast()) ? 0 : 1;
    }
    routes.writeTo(plan);
  }

  private boolean dropOne(int r, Forecast forecast) {
    double value = forecast.of(routes.alone(r), 0);
    boolean reckless = forecast.isReckless();
    int leaving = removal.leastPaying(routes.start(r), Integer.MAX_VALUE);
    if (!routes.isCustomer(leaving) || mandatory.contains(leaving)) {
      return false;
    }
    routes.commit();
    routes.remove(leaving);
    // Where a detour is quicker, a route may need its stop.
    boolean dropped =
        !routes.breaksRule(r) && (reckless || forecast.of(routes.alone(r), 0) > value);
    if (!dropped) {
      routes.undo();
    }
    return dropped;
  }
}
