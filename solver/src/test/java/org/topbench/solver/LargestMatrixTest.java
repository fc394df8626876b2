package org.topbench.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.TravelTimes;

class LargestMatrixTest {
  @Test
  void aDepotThatIsStartAndEndCountsOnce() {
    int size = Instance.MAX_MATRIX_NODES;
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    double[][] rows = new double[size][];
    Arrays.fill(rows, ones);
    Instance instance =
        Instance.builder(TravelTimes.matrix(rows), ones, 1, 4).start(0).end(0).build();

    assertThat(Solver.of("greedy").solve(instance).solution().reward(instance)).isEqualTo(3);
  }
}
