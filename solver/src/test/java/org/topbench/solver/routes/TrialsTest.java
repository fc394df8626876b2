package org.topbench.solver.routes;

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
import org.topbench.solver.model.Feasibility;

/** Holds what is foretold of each move to a walk along the routes after it. */
class TrialsTest {
  private Network network;
  private LinkedRoutes routes;
  private Trials trials;
  private boolean softEnd;

  @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
  void eachMoveDoesAsForetoldUnderEveryRule(@ForAll long seed) {
    Random random = new Random(seed);
    network = PlainRoutes.network(random, 20);
    softEnd = random.nextBoolean();
    routes = new LinkedRoutes(network, softEnd);
    trials = routes.trials();
    routes.load(PlainRoutes.randomPlan(network, random));
    for (int step = 0; step < 100; step++) {
      int customer = random.nextInt(network.customers());
      int other = random.nextInt(network.customers());
      move(
          customer,
          routes.visits(other) && other != customer
              ? other
              : routes.start(random.nextInt(routes.count())),
          random);
      if (random.nextInt(4) == 0) {
        routes.undo();
      } else if (random.nextBoolean()) {
        routes.commit();
      }
    }
    assertAgreesWithTheCheck();
  }

  private void move(int customer, int after, Random random) {
    int s = routes.routeOf(after);
    int r = routes.routeOf(customer);
    if (!routes.visits(customer)) {
      Segment foretold = copy(trials.insertion(customer, after));
      if (network.rules().hasWindows()) {
        int before = routes.next(after);
        assertThat(
                trials
                    .checkpoints()
                    .warpWith(
                        customer,
                        after,
                        before,
                        routes.time(after, customer),
                        routes.time(customer, before),
                        0))
            .isCloseTo(foretold.warp, within(1e-7));
      }
      routes.insert(customer, after);
      assertIs(s, foretold);
    } else if (random.nextInt(3) > 0) {
      moveString(customer, after, random);
    } else if (r == s) {
      Segment foretold =
          copy(
              routes.precedes(customer, after)
                  ? trials.reversal(customer, after)
                  : trials.reversal(after, customer));
      routes.uncross(customer, after);
      assertIs(r, foretold);
    } else if (routes.trials().areAlike(r, s)) {
      Segment own = copy(trials.continuation(customer, after));
      Segment others = copy(trials.continuation(after, customer));
      routes.swapTails(customer, after);
      assertIs(r, own);
      assertIs(s, others);
    }
  }

  private void moveString(int first, int after, Random random) {
    int r = routes.routeOf(first);
    int s = routes.routeOf(after);
    List<Integer> string =
        new ArrayList<>(
            IntStream.iterate(first, routes::isCustomer, routes::next)
                .limit(1 + random.nextInt(3))
                .boxed()
                .toList());
    int last = string.get(string.size() - 1);
    boolean kept = random.nextBoolean();
    boolean dropped =
        string.contains(after) || routes.next(after) == first || random.nextInt(3) == 0;
    List<Integer> rest = new ArrayList<>(PlainRoutes.stops(routes, r));
    rest.removeAll(string);
    Segment own =
        copy(
            trials.removal(
                first, last, routes.length(r) - PlainRoutes.measure(network, r, rest).length));
    if (dropped) {
      string.forEach(routes::remove);
      assertIs(r, own);
      return;
    }
    if (!kept) {
      Collections.reverse(string);
    }
    List<Integer> target = r == s ? rest : new ArrayList<>(PlainRoutes.stops(routes, s));
    target.addAll(target.indexOf(after) + 1, string);
    double change = PlainRoutes.measure(network, s, target).length - routes.length(s);
    Segment foretold =
        copy(
            r == s
                ? trials.relocation(first, last, kept, after, change)
                : trials.adoption(first, last, kept, after, change));
    string.forEach(routes::remove);
    Collections.reverse(string);
    string.forEach(customer -> routes.insert(customer, after));
    assertIs(s, foretold);
  }

  private static Segment copy(Segment reused) {
    Segment copy = new Segment();
    copy.copyFrom(reused);
    return copy;
  }

  private void assertIs(int r, Segment foretold) {
    Segment walked = PlainRoutes.measure(network, r, PlainRoutes.stops(routes, r));
    if (network.rules().hasWindows() && !softEnd) {
      walked.warp += Math.max(0, network.rules().overtime(r, walked));
    }
    for (Segment each : List.of(foretold, routes.whole(r))) {
      double load = network.rules().hasLoads() ? each.load : walked.load;
      assertThat(new double[] {each.length, each.waiting, each.warp, load})
          .containsExactly(
              new double[] {walked.length, walked.waiting, walked.warp, walked.load}, within(1e-7));
    }
  }

  private void assertAgreesWithTheCheck() {
    Plan plan = new Plan(network);
    routes.writeTo(plan);
    boolean feasible = Feasibility.violation(network.instance(), network.solution(plan)).isEmpty();

    assertThat(routes.trials().surelyFit()).isEqualTo(feasible);
    assertThat(IntStream.range(0, routes.count()).noneMatch(routes::breaksRule))
        .isEqualTo(feasible);
  }
}
