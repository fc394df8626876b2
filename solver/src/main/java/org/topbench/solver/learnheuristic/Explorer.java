package org.topbench.solver.learnheuristic;

import org.topbench.solver.learning.rewards.Learner;
import org.topbench.solver.learning.rewards.RoutePosition;
import org.topbench.solver.moves.Removal;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;

/**
 * Varies a good plan into one that is worth observing. Each route gets a first and a last customer
 * that the learner is unsure of there, may get a doubtful one in between, and drops the stops that
 * pay least until it fits. Every plan that it makes is feasible.
 */
final class Explorer {
  private static final long STREAM = Long.MAX_VALUE - 1;

  /** The customers that compete for each place, which keeps the cost apart from their number. */
  private static final int CONTENDERS = 16;

  /** A detour of this share of tmax halves the appeal of a customer. */
  private static final double HALVING_DETOUR = 0.3;

  /** What a probe collects matters little, so its repair may be rough. */
  private static final double HASTE = 8;

  private final Network network;
  private final Learner learner;
  private final Workspace space;
  private final LinkedRoutes routes;
  private final Removal removal;
  private final Plan probe;

  Explorer(Network network, Learner learner, long seed) {
    this.network = network;
    this.learner = learner;
    space = Workspace.strict(network, 0);
    space.random().reseed(seed, STREAM);
    routes = space.routes();
    removal = new Removal(space, 1);
    probe = new Plan(network);
  }

  /** Returns a variation of the plan, which is valid until the next call. */
  Plan vary(Plan plan) {
    routes.load(plan);
    removal.spared().clear();
    for (int k = 0; k < plan.visits(); k++) {
      removal
          .spared()
          .addUnless(plan.visit(k), network.mandatory().contains(plan.visit(k)) ? 0 : 1);
    }
    for (int r = 0; r < routes.count(); r++) {
      int first = routes.next(routes.start(r));
      int last = routes.previous(routes.end(r));
      // Driving backwards parts a customer's own effect from that of its usual position.
      if (!routes.isEmpty(r) && !network.rules().hasWindows() && space.chance(0.5)) {
        double length = routes.length(r);
        routes.reverse(first, last);
        settle(r, routes.length(r) - length <= HALVING_DETOUR * network.rules().horizon());
      }
      force(RoutePosition.FIRST, routes.start(r));
      force(RoutePosition.LAST, routes.previous(routes.end(r)));
      if (!routes.isEmpty(r) && space.chance(0.5)) {
        force(RoutePosition.MIDDLE, routes.next(routes.start(r)));
      }
    }
    routes.writeTo(probe);
    return routes.trials().surelyFit() ? probe : plan;
  }

  /** Moves a doubtful customer that is little out of the way behind a node, if it can be fitted. */
  private void force(RoutePosition role, int after) {
    int chosen = -1;
    double highest = -1;
    double scale = HALVING_DETOUR * network.rules().horizon();
    for (int contender = 0; contender < CONTENDERS; contender++) {
      int customer = space.random().nextInt(network.customers());
      double appeal =
          learner.doubt(customer, role) * scale / (scale + routes.trials().delay(customer, after));
      if (appeal > highest && customer != after && !removal.spared().contains(customer)) {
        highest = appeal;
        chosen = customer;
      }
    }
    if (chosen >= 0) {
      if (routes.visits(chosen)) {
        routes.remove(chosen);
      }
      routes.insert(chosen, after);
      removal.spared().add(chosen);
      if (!settle(routes.routeOf(after), true)) {
        removal.spared().removeLast();
      }
    }
  }

  /** Keeps the last edit if it is wanted and its route can be made to fit, or else undoes it. */
  private boolean settle(int r, boolean wanted) {
    boolean kept = wanted && removal.repair(r, HASTE);
    if (!kept) {
      routes.undo();
    }
    routes.commit();
    return kept;
  }
}
