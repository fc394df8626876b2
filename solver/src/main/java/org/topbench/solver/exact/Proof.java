package org.topbench.solver.exact;

import java.math.BigInteger;
import java.util.Optional;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;

/**
 * Turns a feasible plan of no negative value into an optimal one: it lists every route, and packs
 * the best of them.
 */
final class Proof {
  private final Network network;
  private final Optional<VisitValues> expected;
  private final StepCounter counter;

  /** Without {@code expected} values, it maximises the base rewards. */
  Proof(Network network, Optional<VisitValues> expected, StepCounter counter) {
    this.network = network;
    this.expected = expected;
    this.counter = counter;
  }

  double value(Plan plan) {
    return expected.isPresent()
        ? network.rules().worth(plan, expected.get())
        : network.rules().worth(plan);
  }

  /** Improves a plan in place, and returns whether it is now proven optimal. */
  boolean optimise(Plan plan) {
    if (expected.isEmpty() && collectsEverything(plan)) {
      return true;
    }
    RoutePool pool = new RoutePool();
    boolean complete =
        expected.isPresent()
            ? new OrderedRoutes(network, expected.get()).enumerate(pool, counter)
            : new ShortestRoutes(network).enumerate(pool, counter);
    return complete && new Packing(network, pool, step(), plan, value(plan), counter).solve();
  }

  private boolean collectsEverything(Plan plan) {
    int missing = 0;
    for (int customer = 0; customer < network.customers(); customer++) {
      missing += network.reward(customer) > 0 ? 1 : 0;
    }
    for (int route = 0; route < plan.routes(); route++) {
      for (int position = 0; position < plan.size(route); position++) {
        missing -= network.reward(plan.stop(route, position)) > 0 ? 1 : 0;
      }
    }
    return missing == 0;
  }

  /** Returns the greatest common divisor of whole static rewards, and 0 for any others. */
  private double step() {
    BigInteger divisor = BigInteger.ZERO;
    for (int customer = 0; customer < network.customers(); customer++) {
      double reward = network.reward(customer);
      if (expected.isPresent() || reward != Math.rint(reward)) {
        return 0;
      }
      divisor = divisor.gcd(BigInteger.valueOf((long) reward));
    }
    return divisor.doubleValue();
  }
}
