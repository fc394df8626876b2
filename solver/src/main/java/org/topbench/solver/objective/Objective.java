package org.topbench.solver.objective;

import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.RoutePrices;
import org.topbench.solver.routes.RouteRules;
import org.topbench.solver.routes.VisitValues;

/** What a route is worth. A search has one at a time. */
public sealed interface Objective {
  double of(Plan plan);

  /** Returns a linked route's worth, by walking it. */
  double of(LinkedRoutes routes, int r);

  /** Returns whether the order of a route's visits changes their values. */
  boolean byPlace();

  /** Lets the prices know the risk of a route as it stands. */
  default void fitRisk(LinkedRoutes routes, int r, RoutePrices prices) {}

  /** Each customer pays its reward. */
  record Rewards(Network network) implements Objective {
    @Override
    public double of(Plan plan) {
      return network.rules().worth(plan);
    }

    @Override
    public double of(LinkedRoutes routes, int r) {
      double sum = 0;
      for (int node = routes.next(routes.start(r));
          routes.isCustomer(node);
          node = routes.next(node)) {
        sum += network.reward(node);
      }
      return sum;
    }

    @Override
    public boolean byPlace() {
      return false;
    }
  }

  /** A visit pays by its position and its time. */
  record ByPlace(RouteRules rules, VisitValues values) implements Objective {
    @Override
    public double of(Plan plan) {
      return rules.worth(plan, values);
    }

    @Override
    public double of(LinkedRoutes routes, int r) {
      return rules.worth(routes, r, values);
    }

    @Override
    public boolean byPlace() {
      return true;
    }
  }

  /** A route pays its mean under random times. */
  record UnderRisk(Outlook outlook, boolean byPlace) implements Objective {
    @Override
    public double of(Plan plan) {
      return outlook.worth(plan);
    }

    @Override
    public double of(LinkedRoutes routes, int r) {
      return outlook.forecast().of(routes, r);
    }

    @Override
    public void fitRisk(LinkedRoutes routes, int r, RoutePrices prices) {
      of(routes, r);
      prices.fitRisk(r, outlook);
    }
  }
}
