package org.topbench.solver.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.SmoothPrices;

class EdgeAssemblyTest {
  private static Plan randomPlan(Network network, Random random) {
    List<Integer> customers =
        new ArrayList<>(IntStream.range(0, network.customers()).boxed().toList());
    Collections.shuffle(customers, random);
    Plan plan = new Plan(network);
    for (int r = 0, next = 0; r < network.vehicles(); r++) {
      for (int left = random.nextInt(customers.size() / network.vehicles()); left > 0; left--) {
        plan.add(customers.get(next++));
      }
      plan.endRoute();
    }
    return plan;
  }

  /** Adds everything up stop by stop. */
  private static double plainValue(Network network, Plan plan, SmoothPrices prices) {
    double value = 0;
    Set<Integer> seen = new HashSet<>();
    for (int r = 0; r < network.vehicles(); r++) {
      double length = 0;
      int last = network.start();
      for (int k = 0; r < plan.routes() && k < plan.size(r); k++) {
        assertThat(seen.add(plan.stop(r, k))).isTrue();
        value += network.reward(plan.stop(r, k));
        length += network.time(last, plan.stop(r, k));
        last = plan.stop(r, k);
      }
      value -= prices.of(length + network.time(last, network.end()));
    }
    return value;
  }

  @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
  void aChildIsAPlanThatIsWorthWhatItsSegmentsSayAndMoreThanItsParent(@ForAll long seed) {
    Random random = new Random(seed);
    int nodes = 20 + random.nextInt(100);
    TravelTimes times =
        TravelTimes.euclidean(random.doubles(nodes).toArray(), random.doubles(nodes).toArray());
    Network network =
        new Network(
            Instance.builder(times, random.doubles(nodes).toArray(), 1 + random.nextInt(4), 6)
                .end(random.nextInt(2))
                .build());
    SmoothPrices prices = new SmoothPrices(network.rules());
    prices.set(0.2 + random.nextDouble(), 2);
    EdgeAssembly assembly = new EdgeAssembly(network, new Neighbours(network, 10), prices);
    Member member = new Member(network);
    member.plan().copyFrom(randomPlan(network, random));
    double first = plainValue(network, member.plan(), prices);
    for (int generation = 0; generation < 30; generation++) {
      double before = plainValue(network, member.plan(), prices);
      assembly.compare(member.plan(), randomPlan(network, random));
      if (assembly.take(1 + random.nextInt(9), member)) {
        member.succeed();
        assertThat(member.value()).isGreaterThan(before);
      }
      assertThat(member.value())
          .isCloseTo(plainValue(network, member.plan(), prices), within(1e-8));
    }
    assertThat(member.value()).isGreaterThan(first);
  }
}
