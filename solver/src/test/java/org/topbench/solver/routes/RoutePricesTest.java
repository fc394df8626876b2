package org.topbench.solver.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Solution;
import org.topbench.solver.model.TravelTimes;

class RoutePricesTest {
  /**
   * The route goes out to 45 and back, then to a last stop at 5: it is there at 85, and home at 90.
   */
  @ParameterizedTest
  @CsvSource({"100, -1", "40, 1"})
  void theMarginFallsWithTimeToSpareAndRisesWhereAWindowIsMissed(double close, double direction) {
    Instance instance =
        Instance.builder(
                TravelTimes.euclidean(new double[] {0, 45, 5}, new double[3]),
                new double[] {0, 1, 1},
                1,
                100)
            .end(0)
            .timeWindows(new double[3], new double[] {100, 100, close})
            .build();
    Network network = new Network(instance);
    LinkedRoutes routes = new LinkedRoutes(network, true);
    routes.load(network.plan(new Solution(List.of(List.of(0, 1, 2, 0)))));
    RoutePrices prices = new RoutePrices(network, routes, 1);
    prices.resetToMargins(1, 1, 0, 5);

    prices.steer(0.1, 5);

    assertThat(Math.signum(prices.tariff().time().margin() - 1)).isEqualTo(direction);
  }
}
