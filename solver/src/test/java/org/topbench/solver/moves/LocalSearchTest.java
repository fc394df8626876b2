package org.topbench.solver.moves;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.PlainRoutes;
import org.topbench.solver.routes.Plan;

class LocalSearchTest {
  /** A move that was judged by the wrong direction of a leg would lengthen the plan, or cycle. */
  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void shortensAroundANewStopAndKeepsEveryCustomer(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = PlainRoutes.network(random, 24);
    Workspace space =
        Workspace.of(
            network,
            new Neighbours(network, 8),
            new Valuation(network),
            0.3,
            MoveSettings.ordinary(network));
    LinkedRoutes routes = space.routes();
    space.prices().reset(1, 1, 0, random);
    routes.load(new Plan(network));
    LocalSearch search = new LocalSearch(space);
    double saved = 0;
    for (int customer = 0; customer < network.customers(); customer++) {
      routes.insert(customer, routes.start(random.nextInt(routes.count())));
      double before = length(routes);
      search.shorten();
      routes.commit();

      assertThat(length(routes)).isLessThanOrEqualTo(before);
      saved += before - length(routes);
    }
    assertThat(saved).isPositive();
    assertThat(IntStream.range(0, network.customers())).allMatch(routes::visits);
  }

  private static double length(LinkedRoutes routes) {
    return IntStream.range(0, routes.count()).mapToDouble(routes::length).sum();
  }
}
