package org.topbench.bench.throughput;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.topbench.solver.model.Instance;
import org.topbench.solver.objective.Objective;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.savings.GreedyStart;
import org.topbench.solver.simulation.Simulator;
import org.topbench.solver.times.Lateness;
import org.topbench.solver.times.TimeModel;
import org.topbench.solver.times.TimeModels;

/**
 * One draw of the greedy plan under a black box of times, or one forecast of it under lognormal.
 */
@State(Scope.Thread)
public class SimulatorBenchmark {
  @Param("")
  String instance;

  @Param("lognormal")
  String variant;

  private DoubleSupplier valuer;
  private long draws;

  @Setup
  public void prepare() throws IOException {
    Instance problem = Snapshots.read(instance);
    Network network = new Network(problem);
    Plan plan = GreedyStart.of(network, Settings.defaults("br-h", List.of()), () -> false).plan();
    boolean forecast = variant.equals("forecast");
    TimeModel model = TimeModels.parse(forecast ? "lognormal" : variant).orElseThrow().on(problem);
    Outlook outlook =
        new Outlook(
            network,
            model,
            (customer, position, size, arrival) -> network.reward(customer),
            Lateness.FORFEIT,
            0,
            0);
    Simulator simulator =
        new Simulator(
            problem,
            network.vehicles(),
            model,
            Lateness.FORFEIT,
            (route, position, size, node, arrival) -> problem.reward(node));
    network.load(plan, simulator);
    Objective expected = new Objective.UnderRisk(outlook);
    valuer = forecast ? () -> expected.of(plan) : () -> simulator.draw(1, draws++);
  }

  @Benchmark
  public double value() {
    return valuer.getAsDouble();
  }
}
