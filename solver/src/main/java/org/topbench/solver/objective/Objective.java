package org.topbench.solver.objective;

import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;

/** What a route is worth. A search has one at a time. */
public sealed interface Objective {
  double of(Plan plan, int route);

  default double of(Plan plan) {
    double sum = 0;
    for (int route = 0; route < plan.routes(); route++) {
      sum += of(plan, route);
    }
    return sum;
  }

  /** Each customer pays its reward. */
  record Rewards(Network network) implements Objective {
    @Override
    public double of(Plan plan, int route) {
      double sum = 0;
      for (int position = 0; position < plan.size(route); position++) {
        sum += network.reward(plan.stop(route, position));
      }
      return sum;
    }
  }

  /** A visit pays by its position and its time. They are asked for in their order. */
  record ByPlace(Network network, VisitValues values) implements Objective {
    @Override
    public double of(Plan plan, int route) {
      return network.rules().worth(plan, route, values);
    }
  }

  /** A route pays its mean under random times. */
  record UnderRisk(Outlook outlook) implements Objective {
    @Override
    public double of(Plan plan, int route) {
      return outlook.forecast().of(plan, route);
    }
  }
}
