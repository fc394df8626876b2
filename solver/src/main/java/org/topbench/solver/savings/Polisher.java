package org.topbench.solver.savings;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.topbench.solver.moves.Insertion;
import org.topbench.solver.moves.LocalSearch;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.parameters.Settings;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.ScoreOrder;

/**
 * Shortens a plan's routes by local search and fills the time that this frees with unvisited
 * customers, until none fits. Above {@link Network#DENSE_LIMIT} it looks only beside each
 * customer's neighbours. It allocates nothing, and each thread needs its own.
 */
public final class Polisher {
  private static final int NEIGHBOURS = 12;
  private static final int STOPS_PER_CLOCK_READING = 256;

  private final Network network;
  private final Workspace space;
  private final LinkedRoutes routes;
  private final Insertion insertion;
  private final LocalSearch localSearch;
  private final ScoreOrder insertions;

  public Polisher(Network network) {
    this.network = network;
    space = Workspace.strict(network, NEIGHBOURS);
    routes = space.routes();
    insertion = new Insertion(space);
    localSearch = new LocalSearch(space);
    insertions = new ScoreOrder(network.customers());
  }

  /** Returns one if the settings ask for it. */
  public static Optional<Polisher> of(Network network, Settings settings) {
    return settings.flag(SavingsParameters.POLISH)
        ? Optional.of(new Polisher(network))
        : Optional.empty();
  }

  Workspace space() {
    return space;
  }

  /**
   * Improves a feasible plan in place. Once {@code expired} is true it stops early, with a plan
   * that is feasible all the same.
   */
  public void polish(Plan plan, BooleanSupplier expired) {
    routes.load(plan);
    space.random().reseed(0, 0);
    for (int customer = 0;
        customer < network.customers()
            && (customer % STOPS_PER_CLOCK_READING != 0 || !expired.getAsBoolean());
        customer++) {
      localSearch.shortenAround(customer);
    }
    routes.commit();
    while (!expired.getAsBoolean() && fill()) {
      localSearch.shorten();
      routes.commit();
    }
    if (routes.trials().surelyFit()) {
      routes.writeTo(plan);
    }
  }

  /** Inserts customers by falling reward per detour, and returns whether any fitted. */
  boolean fill() {
    insertions.clear();
    for (int customer = 0; customer < network.customers(); customer++) {
      int after =
          routes.visits(customer) || network.reward(customer) == 0 ? -1 : allowedPlace(customer);
      if (after >= 0) {
        insertions.add(
            customer,
            network.reward(customer) / Math.max(routes.detour(customer, after), Double.MIN_NORMAL));
      }
    }
    insertions.sort();
    boolean any = false;
    for (int rank = 0; rank < insertions.size(); rank++) {
      int after = allowedPlace(insertions.item(rank));
      if (after >= 0) {
        routes.insert(insertions.item(rank), after);
        any = true;
      }
    }
    return any;
  }

  private int allowedPlace(int customer) {
    int after =
        network.dense() ? insertion.anywhere(customer, 0) : insertion.cheapest(customer, true);
    return routes.trials().allowsInsertion(customer, after) ? after : -1;
  }
}
