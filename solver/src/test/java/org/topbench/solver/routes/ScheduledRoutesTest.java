package org.topbench.solver.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.topbench.solver.model.Feasibility;
import org.topbench.solver.savings.SampleInstances;

/** Holds what the segments foretell of a move to a walk along the routes after it. */
class ScheduledRoutesTest {
  @Property(tries = 300, seed = "1", maxDiscardRatio = 10)
  void aMoveChangesTheExcessAsForetold(@ForAll long seed) {
    Network network = new Network(SampleInstances.underRules(seed, 14));
    Assume.that(
        !network.plain() && network.customers() > 2 && network.instance().times().symmetric());
    ScheduledRoutes routes = (ScheduledRoutes) LinkedRoutes.of(network);
    routes.load(new Plan(network));
    Random random = new Random(seed);
    for (int step = 0; step < 200; step++) {
      int customer = random.nextInt(network.customers());
      int other = random.nextInt(network.customers());
      int after =
          routes.visits(other) && other != customer
              ? other
              : routes.start(random.nextInt(routes.count()));
      double foretold = total(routes) + move(routes, customer, after, random);
      assertThat(total(routes)).isCloseTo(foretold, within(1e-6));
      if (random.nextInt(4) == 0) {
        routes.undo();
      } else {
        routes.commit();
      }
      assertAgreesWithTheCheck(network, routes);
    }
  }

  /** Makes a move, and returns the change in excess that was foretold. */
  private static double move(ScheduledRoutes routes, int customer, int after, Random random) {
    int s = routes.routeOf(after);
    if (!routes.visits(customer)) {
      double change = routes.excessWith(customer, after) - routes.excess(s);
      routes.insert(customer, after);
      return change;
    }
    int r = routes.routeOf(customer);
    int ahead = routes.next(customer);
    if (r != s && routes.areAlike(r, s) && random.nextBoolean()) {
      double change =
          routes.excessOfJoined(customer, routes.next(after))
              + routes.excessOfJoined(after, ahead)
              - routes.excess(r)
              - routes.excess(s);
      routes.swapTails(customer, after);
      return change;
    }
    if (routes.isCustomer(ahead)
        && after != ahead
        && after != routes.previous(customer)
        && random.nextInt(4) > 0) {
      return movePair(routes, customer, after, random.nextBoolean());
    }
    double change = routes.excessOfJoined(routes.previous(customer), ahead) - routes.excess(r);
    routes.remove(customer);
    return change;
  }

  private static double movePair(ScheduledRoutes routes, int customer, int after, boolean forward) {
    int first = forward ? customer : routes.next(customer);
    int last = forward ? routes.next(customer) : customer;
    double change = routes.excessOfMove(first, last, forward, after);
    routes.remove(first);
    routes.remove(last);
    routes.insert(first, after);
    routes.insert(last, first);
    return change;
  }

  private static double total(ScheduledRoutes routes) {
    return IntStream.range(0, routes.count()).mapToDouble(routes::excess).sum();
  }

  private static void assertAgreesWithTheCheck(Network network, ScheduledRoutes routes) {
    Plan plan = new Plan(network);
    routes.writeTo(plan);
    List<Integer> vehicles = IntStream.range(0, plan.routes()).mapToObj(plan::vehicle).toList();
    Optional<String> violation =
        Feasibility.violation(network.instance(), network.solution(plan), vehicles);
    if (violation.filter(text -> text.contains("mandatory")).isEmpty()) {
      assertThat(routes.surelyFit()).as(violation.toString()).isEqualTo(violation.isEmpty());
    }
  }
}
