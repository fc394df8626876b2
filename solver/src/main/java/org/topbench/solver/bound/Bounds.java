package org.topbench.solver.bound;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.topbench.solver.model.Instance;
import org.topbench.solver.model.InvalidInputException;
import org.topbench.solver.model.Rule;
import org.topbench.solver.model.UpperBound;
import org.topbench.solver.objective.Objective;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;

/** The least bound that there is time for. It holds whenever it is stopped. */
public final class Bounds {
  private Bounds() {}

  /** Returns the refusal of a bound under a black box. */
  public static InvalidInputException notStatic() {
    return new InvalidInputException(
        "a bound needs static rewards and times: it limits the sum of base rewards, and says nothing of an expected reward");
  }

  /** Takes a network without slack and a good plan, whose reward it returns if that is optimal. */
  public static UpperBound of(Network network, Plan plan, DoubleSupplier secondsLeft) {
    Instance instance = network.instance();
    RewardStep step = new RewardStep(network);
    double reached = new Objective.Rewards(network).of(plan);
    Knapsack knapsack = new Knapsack(network);
    double bound = knapsack.bound();
    Set<Rule> relaxed =
        Arrays.stream(Rule.values()).filter(instance::has).collect(Collectors.toSet());
    if (!step.proves(bound, reached)
        && ColumnGeneration.takes(network)
        && secondsLeft.getAsDouble() > 0) {
      double routed =
          new ColumnGeneration(network, plan, knapsack, step, secondsLeft).bound(reached);
      if (routed < bound) {
        bound = routed;
        relaxed = network.rules().hasLoads() ? Set.of(Rule.LOADS) : Set.of();
      }
    }
    double doubtful = doubtful(network);
    return doubtful == 0 && step.proves(bound, reached)
        ? new UpperBound(network.solution(plan).reward(instance), Set.of())
        : new UpperBound(instance.depotReward() + step.roundDown(bound) + doubtful, relaxed);
  }

  /** Returns the reward of the customers that a network omits, though a detour might reach them. */
  private static double doubtful(Network network) {
    Instance instance = network.instance();
    if (!network.mayOmitReachable()) {
      return 0;
    }
    BitSet kept = new BitSet();
    IntStream.range(0, network.customers()).map(network::node).forEach(kept::set);
    return IntStream.range(0, instance.size())
        .filter(node -> instance.isCustomer(node) && !kept.get(node))
        .mapToDouble(instance::reward)
        .sum();
  }
}
