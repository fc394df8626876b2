package org.topbench.solver.search;

import org.topbench.solver.moves.Workspace;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.RoutePrices;

/** The value of the routes, kept up to date from their journal of edits. */
final class RunningValue {
  private final LinkedRoutes routes;
  private final Valuation valuation;
  private final RoutePrices prices;

  private final double[] routeValues;
  private final double[] editedValues;
  private double value;
  private int late;
  private int overloaded;
  private double valueChange;
  private int lateChange;
  private int overloadedChange;

  RunningValue(Workspace space) {
    routes = space.routes();
    valuation = space.valuation();
    prices = space.prices();

    routeValues = new double[routes.count()];
    editedValues = new double[routes.count()];
  }

  /** Accepts the routes as they stand, and values them from scratch. */
  void restart() {
    value = 0;
    late = 0;
    overloaded = 0;
    for (int r = 0; r < routes.count(); r++) {
      routes.remeasure(r);
      routeValues[r] = valuation.of(routes.alone(r));
      value += routeValues[r];
      valuation.fitRisk(routes, r, prices);
      late += routes.late(r) ? 1 : 0;
      overloaded += routes.overloaded(r) ? 1 : 0;
    }
    routes.commit();
    forget();
  }

  /** Returns what the edits since the last commit gain in value, less the price of their length. */
  double gain() {
    valueChange = valuation.byRoute() ? 0 : prizeChange();
    lateChange = 0;
    overloadedChange = 0;
    double price = 0;
    IndexSet changed = routes.changedRoutes();
    for (int k = 0; k < changed.size(); k++) {
      int r = changed.get(k);
      price += prices.ofEdits(r);
      lateChange += routes.trials().lateChange(r);
      overloadedChange += routes.trials().overloadedChange(r);
      if (valuation.byRoute()) {
        editedValues[r] = valuation.of(routes.alone(r));
        valueChange += editedValues[r] - routeValues[r];
      }
    }
    return valueChange - price;
  }

  private double prizeChange() {
    double change = 0;
    IndexSet changed = routes.changedNodes();
    for (int k = 0; k < changed.size(); k++) {
      int node = changed.get(k);
      if (routes.isCustomer(node)) {
        change += valuation.prize(node) * routes.visitChange(node);
      }
    }
    return change;
  }

  /** Returns the value with the edits that {@link #gain} last saw. */
  double value() {
    return value + valueChange;
  }

  /** Returns how many routes are late, likewise. */
  int late() {
    return late + lateChange;
  }

  int overloaded() {
    return overloaded + overloadedChange;
  }

  boolean feasible() {
    return late() + overloaded() == 0;
  }

  void accept() {
    IndexSet changed = routes.changedRoutes();
    for (int k = 0; k < changed.size(); k++) {
      int r = changed.get(k);
      routeValues[r] = editedValues[r];
      valuation.fitRisk(routes, r, prices);
    }
    value += valueChange;
    late += lateChange;
    overloaded += overloadedChange;
    forget();
    routes.commit();
  }

  void reject() {
    forget();
    routes.undo();
  }

  private void forget() {
    valueChange = 0;
    lateChange = 0;
    overloadedChange = 0;
  }
}
