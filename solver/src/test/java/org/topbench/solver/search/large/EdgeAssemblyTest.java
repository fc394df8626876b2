package org.topbench.solver.search.large;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.PlainRoutes;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.Tariff;

class EdgeAssemblyTest {
  /** Adds everything up stop by stop. */
  private static double plainValue(Network network, Plan plan, Tariff tariff) {
    List<List<Integer>> routes =
        new ArrayList<>(Collections.nCopies(network.vehicles(), List.of()));
    for (int r = 0; r < plan.routes(); r++) {
      int route = r;
      routes.set(
          plan.vehicle(r),
          IntStream.range(0, plan.size(r)).mapToObj(k -> plan.stop(route, k)).toList());
    }
    assertThat(routes.stream().flatMap(List::stream)).doesNotHaveDuplicates();
    return new Valuation(network).of(plan)
        - IntStream.range(0, routes.size())
            .mapToDouble(r -> tariff.of(r, PlainRoutes.measure(network, r, routes.get(r))))
            .sum();
  }

  @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
  void aChildIsAPlanThatIsWorthWhatItsSegmentsSayAndMoreThanItsParent(@ForAll long seed) {
    Random random = new Random(seed);
    Network network = PlainRoutes.network(random, 20 + random.nextInt(60));
    Tariff tariff = new Tariff(network.rules());
    tariff.reset(1, 0, 0);
    tariff.setSmooth(0.2 + random.nextDouble(), 0.2 * random.nextDouble(), 2);
    EdgeAssembly assembly =
        new EdgeAssembly(network, new Neighbours(network, 10), tariff, new Valuation(network));
    Member member = new Member(network, 0, 0);
    member.plan().copyFrom(PlainRoutes.randomPlan(network, random));
    double first = plainValue(network, member.plan(), tariff);

    for (int generation = 0; generation < 30; generation++) {
      double before = plainValue(network, member.plan(), tariff);
      assembly.compare(member.plan(), PlainRoutes.randomPlan(network, random));
      if (assembly.take(1 + random.nextInt(9), member)) {
        member.succeed();
        assertThat(member.value()).isGreaterThan(before);
      }
      assertThat(member.value())
          .isCloseTo(plainValue(network, member.plan(), tariff), within(1e-5));
    }
    assertThat(member.value()).isGreaterThan(first);
  }
}
