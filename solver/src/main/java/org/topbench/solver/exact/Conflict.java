package org.topbench.solver.exact;

import java.util.List;
import java.util.Optional;
import org.topbench.solver.routes.MandatoryStops;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.savings.Completion;

/** Looks for a few mandatory customers that no plan can visit together. */
public final class Conflict {
  /** The steps of all proofs together, which take well under a second. */
  private static final long EFFORT = 1_500_000;

  private final MandatoryStops stops;
  private long spent;

  private Conflict(Network network) {
    stops = network.mandatory();
  }

  /** Returns their nodes, or nothing if it has no proof. Each of them can be reached. */
  public static Optional<List<Integer>> in(Network network) {
    Conflict conflict = new Conflict(network);
    List<Integer> all = conflict.stops.all();
    if (all.size() > Exact.MAX_CUSTOMERS
        || network.types() > Exact.MAX_CUSTOMERS
        || !conflict.isProven(all)) {
      return Optional.empty();
    }
    List<Integer> needed = all;
    for (int node : all) {
      List<Integer> fewer = needed.stream().filter(other -> other != node).toList();
      needed =
          conflict.spent < EFFORT && fewer.size() > 1 && conflict.isProven(fewer) ? fewer : needed;
    }
    return Optional.of(needed);
  }

  private boolean isProven(List<Integer> customers) {
    Optional<Network> relaxed = stops.relaxation(customers).map(Network::new);
    if (relaxed.isEmpty() || relaxed.get().customers() < customers.size()) {
      return relaxed.isPresent();
    }
    Network network = relaxed.get();
    Plan plan = new Plan(network);
    Completion.of(network).orElseThrow().complete(plan, 0, 0);
    StepCounter counter = new StepCounter(() -> false, EFFORT - spent);
    boolean proven = new Proof(network, Optional.empty(), counter).optimise(plan);
    spent += counter.steps();
    return proven && network.mandatory().missing(plan) > 0;
  }
}
