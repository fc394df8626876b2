package org.topbench.solver.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeasibilityTest {
  // The corners of a 3 by 4 rectangle, in order around it.
  private static final TravelTimes CORNERS =
      TravelTimes.euclidean(new double[] {0, 3, 3, 0}, new double[] {0, 0, 4, 4});
  private static final double[] REWARDS = {9, 0.1, 0.2, 9};

  private static Solution routes(String text) {
    return new Solution(
        Arrays.stream(text.split("/"))
            .map(route -> Arrays.stream(route.split(" ")).map(Integer::valueOf).toList())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 1 3/0 2 3/0 3 | 3 routes for 2 vehicles",
        "1 2 3           | route 1 does not start at node 0",
        "0 1 2           | route 1 does not end at node 3",
        "0               | route 1 does not end at node 3",
        "0 7 3           | route 1 visits node 7, which is not a customer",
        "0 0 3           | route 1 visits node 0, which is not a customer",
        "0 1 3/0 1 3     | route 2 visits node 1, which is already visited",
        "0 2 1 3         | route 1 takes 14.0, more than tmax 10.0"
      })
  void namesTheBrokenConstraint(String routes, String violation) {
    assertThat(Feasibility.violation(Instance.of(CORNERS, REWARDS, 2, 10), routes(routes)))
        .contains(violation);
  }

  @ParameterizedTest
  @CsvSource({"10, true", "9.9999999995, true", "9.999999998, false"})
  void allowsOnlyARoundingErrorPastTmax(double tmax, boolean feasible) {
    Optional<String> violation =
        Feasibility.violation(Instance.of(CORNERS, REWARDS, 1, tmax), routes("0 1 2 3"));
    assertThat(violation.isEmpty()).isEqualTo(feasible);
  }

  @Test
  void countsServiceAtTheLastCustomerOfAnOpenRoute() {
    Instance open =
        Instance.builder(CORNERS, REWARDS, 1, 9)
            .openEnd()
            .serviceTimes(new double[] {50, 1, 2, 0})
            .build();
    assertThat(routes("0 1 2").arrivals(open, 0)).containsExactly(0, 3, 8);
    assertThat(Feasibility.violation(open, routes("0 1 2")))
        .contains("route 1 takes 10.0, more than tmax 9.0");
  }

  @Test
  void addsDecimalRewardsExactlyAndLeavesDepotsOut() {
    Instance instance = Instance.of(CORNERS, REWARDS, 1, 10);
    assertThat(routes("0 1 2 3").reward(instance)).isEqualTo(0.3);
    assertThat(new Solution(List.of()).reward(instance)).isZero();
  }
}
