package org.topbench.solver.exact;

import java.util.Optional;
import java.util.stream.IntStream;
import org.topbench.solver.bound.RewardStep;
import org.topbench.solver.objective.Objective;
import org.topbench.solver.routes.MandatoryStops;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;

/**
 * Turns a plan of allowed routes into an optimal one: it lists every route, and packs the best of
 * them. Where no plan visits every mandatory customer, the result visits as many as any can.
 */
final class Proof {
  private final Network network;
  private final Optional<VisitValues> expected;
  private final Objective objective;
  private final StepCounter counter;

  /** Without {@code expected} values, it maximises the base rewards. */
  Proof(Network network, Optional<VisitValues> expected, StepCounter counter) {
    this.network = network;
    this.expected = expected;
    this.counter = counter;
    objective =
        expected
            .<Objective>map(values -> new Objective.ByPlace(network, values))
            .orElse(new Objective.Rewards(network));
  }

  double value(Plan plan) {
    return objective.of(plan);
  }

  /** Improves a plan in place, and returns whether it is now proven optimal. */
  boolean optimise(Plan plan) {
    MandatoryStops stops = network.mandatory();
    if (expected.isEmpty() && collectsEverything(plan) && stops.missing(plan) == 0) {
      return true;
    }
    long mandatory = 0;
    for (int customer = 0; customer < network.customers(); customer++) {
      mandatory |= stops.contains(customer) ? 1L << customer : 0;
    }
    RoutePool pool = new RoutePool(mandatory);
    if (!enumerate(pool)) {
      return false;
    }
    double step = expected.isPresent() ? 0 : new RewardStep(network).size();
    // More than any two plans differ by, and a multiple of the step.
    double bonus = (2 * network.vehicles() + 1) * pool.greatestStake();
    bonus = bonus > 0 ? bonus : Math.max(1, step);
    pool.favourMandatory(bonus);
    double value = value(plan) + bonus * (stops.count() - stops.missing(plan));
    return new Packing(network, pool, step, bonus, plan, value, counter).solve();
  }

  private boolean enumerate(RoutePool pool) {
    // Types are numbered in the order of their first vehicles.
    for (int vehicle = 0, type = 0; vehicle < network.vehicles(); vehicle++) {
      if (network.type(vehicle) == type) {
        type++;
        boolean complete =
            expected.isPresent()
                ? new OrderedRoutes(network, vehicle, expected.get()).enumerate(pool, counter)
                : new ShortestRoutes(network, vehicle).enumerate(pool, counter);
        if (!complete) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean collectsEverything(Plan plan) {
    return IntStream.range(0, plan.visits()).map(plan::visit).filter(this::pays).count()
        == IntStream.range(0, network.customers()).filter(this::pays).count();
  }

  private boolean pays(int customer) {
    return network.reward(customer) > 0;
  }
}
