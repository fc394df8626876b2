package org.topbench.bench.throughput;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.topbench.instances.problem.Geometry;
import org.topbench.instances.problem.NodeNames;
import org.topbench.instances.problem.Problem;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.Metric;
import org.topbench.solver.model.TravelTimes;

class SnapshotsTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aForkGetsEveryNumberOfTheInstance(boolean matrix, @TempDir Path folder) throws IOException {
    Geometry map =
        new Geometry(Metric.TSPLIB_GEO, new double[] {1.3, 2.45, 3}, new double[] {4, 5.5, 7}, 60);
    TravelTimes times =
        matrix ? TravelTimes.matrix(new double[][] {{0, 1, 2}, {3, 0, 4}, {5, 6, 0}}) : map.times();
    Instance.Builder builder =
        Instance.builder(times, new double[] {1, 2, 3}, 4, 50)
            .start(1)
            .serviceTimes(new double[] {0.5, 0, 0.25})
            .depotReward(7);
    Instance instance = (matrix ? builder.openEnd() : builder.end(0)).build();
    String name = "../a b,\"c\"";
    Problem problem = Problem.of(name, instance, NodeNames.positions(3), Optional.of(map));
    new Snapshots(folder).write(problem);

    assertThat(Snapshots.read(folder, Snapshots.label(problem)))
        .usingRecursiveComparison()
        .isEqualTo(instance);
  }
}
