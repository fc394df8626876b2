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
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;

/** Holds the linked routes and their journal to plain lists. */
class LinkedRoutesTest {
  private static final int CUSTOMERS = 12;

  @Property(tries = 100, seed = "1")
  void editsAndUndoingAgreeWithPlainLists(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] times = new double[CUSTOMERS + 2][];
    for (int row = 0; row < times.length; row++) {
      times[row] = random.doubles(times.length).toArray();
    }
    Network network =
        new Network(Instance.of(TravelTimes.matrix(times), new double[times.length], 2, 100));
    LinkedRoutes routes = new LinkedRoutes(network, false);
    routes.load(new Plan(network));
    List<List<Integer>> lists = copy(List.of(List.of(), List.of()));
    List<List<Integer>> committed = copy(lists);
    for (int step = 0; step < 200; step++) {
      edit(random, routes, lists);
      if (random.nextInt(4) == 0) {
        routes.commit();
        committed = copy(lists);
      } else if (random.nextInt(6) == 0) {
        routes.undo();
        lists = copy(committed);
      }
      for (int r = 0; r < 2; r++) {
        assertAgree(network, routes, r, lists.get(r));
      }
    }
  }

  private static void edit(Random random, LinkedRoutes routes, List<List<Integer>> lists) {
    int r = random.nextInt(2);
    List<Integer> list = lists.get(r);
    List<Integer> other = lists.get(1 - r);
    int cut = random.nextInt(list.size() + 1);
    int after = cut == 0 ? routes.start(r) : list.get(cut - 1);
    int customer = random.nextInt(CUSTOMERS);
    if (!routes.visits(customer)) {
      routes.insert(customer, after);
      list.add(cut, customer);
    } else if (other.contains(customer) && random.nextBoolean()) {
      routes.swapTails(after, customer);
      List<Integer> tail = other.subList(other.indexOf(customer) + 1, other.size());
      List<Integer> moved = List.copyOf(tail);
      tail.clear();
      other.addAll(list.subList(cut, list.size()));
      list.subList(cut, list.size()).clear();
      list.addAll(moved);
    } else if (list.contains(customer) && customer != after) {
      routes.uncross(after, customer);
      int end = list.indexOf(customer) + 1;
      Collections.reverse(list.subList(Math.min(cut, end), Math.max(cut, end)));
    } else {
      routes.remove(customer);
      lists.forEach(each -> each.remove((Integer) customer));
    }
  }

  private static void assertAgree(Network network, LinkedRoutes routes, int r, List<Integer> list) {
    assertThat(IntStream.iterate(routes.next(routes.start(r)), routes::isCustomer, routes::next))
        .containsExactlyElementsOf(list);
    double length = 0;
    int from = network.start();
    for (int customer : list) {
      assertThat(routes.routeOf(customer)).isEqualTo(r);
      assertThat(routes.previous(routes.next(customer))).isEqualTo(customer);
      length += network.time(from, customer);
      from = customer;
    }
    assertThat(routes.length(r))
        .isCloseTo(length + network.time(from, network.end()), within(1e-9));
  }

  private static List<List<Integer>> copy(List<List<Integer>> lists) {
    return List.of(new ArrayList<>(lists.get(0)), new ArrayList<>(lists.get(1)));
  }
}
