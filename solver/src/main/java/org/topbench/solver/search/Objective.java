package org.topbench.solver.search;

import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.RoutePrices;

/** The value of the routes, kept up to date from their journal of edits. */
final class Objective {
  private final LinkedRoutes routes;
  private final Valuation valuation;
  private final RoutePrices prices;

  private final double[] routeValues;
  private final double[] editedValues;
  private double value;
  private int overlong;
  private double valueChange;
  private int overlongChange;

  Objective(Workspace space) {
    routes = space.routes();
    valuation = space.valuation();
    prices = space.prices();

    routeValues = new double[routes.count()];
    editedValues = new double[routes.count()];
  }

  /** Accepts the routes as they stand, and values them from scratch. */
  void restart() {
    routes.commit();
    value = 0;
    overlong = 0;
    for (int r = 0; r < routes.count(); r++) {
      routes.remeasure(r);
      routeValues[r] = valuation.of(routes, r);
      value += routeValues[r];
      if (valuation.outlook().isPresent()) {
        prices.fitRisk(r, valuation.outlook().get());
      }
      overlong += routes.overlong(r) ? 1 : 0;
    }
    valueChange = 0;
    overlongChange = 0;
  }

  /** Returns what the edits since the last commit gain in value, less the price of their length. */
  double gain() {
    valueChange = valuation.byRoute() ? 0 : prizeChange();
    overlongChange = 0;
    double price = 0;
    IndexSet changed = routes.changedRoutes();
    for (int k = 0; k < changed.size(); k++) {
      int r = changed.get(k);
      price += prices.ofEdits(r);
      overlongChange += (routes.overlong(r) ? 1 : 0) - (routes.wasOverlong(r) ? 1 : 0);
      if (valuation.byRoute()) {
        editedValues[r] = valuation.of(routes, r);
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

  /** Returns how many routes are too long, with the edits that {@link #gain} last saw. */
  int overlong() {
    return overlong + overlongChange;
  }

  void accept() {
    IndexSet changed = routes.changedRoutes();
    for (int k = 0; k < changed.size(); k++) {
      int r = changed.get(k);
      routeValues[r] = editedValues[r];
      if (valuation.outlook().isPresent()) {
        valuation.outlook().get().forecast().of(routes, r);
        prices.fitRisk(r, valuation.outlook().get());
      }
    }
    value += valueChange;
    overlong += overlongChange;
    valueChange = 0;
    overlongChange = 0;
    routes.commit();
  }

  void reject() {
    valueChange = 0;
    overlongChange = 0;
    routes.undo();
  }
}
