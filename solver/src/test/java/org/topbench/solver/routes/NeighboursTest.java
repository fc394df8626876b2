package org.topbench.solver.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Metric;
import org.topbench.solver.model.TravelTimes;

class NeighboursTest {
  @Property(tries = 60, seed = "1")
  void areAsNearAsAFullSortFinds(
      @ForAll long seed, @ForAll Metric metric, @ForAll @IntRange(min = 3, max = 150) int nodes) {
    Random random = new Random(seed);
    // A coarse grid, so that many points coincide or tie.
    double[] x = random.ints(nodes, -9, 9).asDoubleStream().toArray();
    double[] y = random.ints(nodes, -9, 9).asDoubleStream().toArray();
    Network network =
        new Network(Instance.of(TravelTimes.of(metric, x, y, 1), new double[nodes], 1, 1e9));
    Neighbours neighbours = new Neighbours(network, 10);

    assertThat(neighbours.count()).isEqualTo(Math.min(10, nodes - 3));
    for (int customer = 0; customer < network.customers(); customer++) {
      int from = customer;
      double[] sorted =
          IntStream.range(0, network.customers())
              .filter(to -> to != from)
              .mapToDouble(to -> network.time(from, to))
              .sorted()
              .toArray();
      for (int rank = 0; rank < neighbours.count(); rank++) {
        assertThat(network.time(from, neighbours.of(from, rank)))
            .isCloseTo(sorted[rank], within(1e-9));
      }
    }
  }
}
