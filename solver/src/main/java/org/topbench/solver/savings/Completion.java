package org.topbench.solver.savings;

import java.util.Optional;
import org.topbench.solver.moves.Insertion;
import org.topbench.solver.moves.Removal;
import org.topbench.solver.moves.Workspace;
import org.topbench.solver.routes.IndexSet;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.MandatoryStops;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Plan;

/**
 * Works the mandatory customers that a plan lacks into it. Each is forced in where it does least
 * harm, and others leave until its route fits: optional ones first, and else a mandatory one, which
 * then waits for its own turn. It allocates nothing, and each thread needs its own.
 */
public final class Completion {
  // Forced insertions for each customer that is missing at first, and besides.
  private static final int TURNS_EACH = 10;
  private static final int TURNS_BESIDES = 50;

  /** The share of the places that a customer passes over, once it has been pushed out. */
  private static final double SKIPPED = 0.5;

  private static final double HASTE = 1.1;

  private final MandatoryStops mandatory;
  private final Polisher polisher;
  private final Workspace space;
  private final LinkedRoutes routes;
  private final Insertion insertion;
  private final Removal removal;
  private final IndexSet waiting;
  private final IndexSet pushedOut;

  private Completion(Network network) {
    mandatory = network.mandatory();
    polisher = new Polisher(network);
    space = polisher.space();
    routes = space.routes();
    insertion = new Insertion(space);
    removal = new Removal(space, 1);
    waiting = new IndexSet(network.customers());
    pushedOut = new IndexSet(network.customers());
  }

  /** Returns one for a network that has mandatory customers. */
  public static Optional<Completion> of(Network network) {
    return network.mandatory().count() == 0
        ? Optional.empty()
        : Optional.of(new Completion(network));
  }

  /**
   * Changes a plan of allowed routes in place. It may still lack some, where the search gives up.
   */
  public void complete(Plan plan, long seed, long stream) {
    if (mandatory.missing(plan) == 0) {
      return;
    }
    space.random().reseed(seed + 1, stream);
    routes.load(plan);
    pushedOut.clear();
    waiting.clear();
    for (int customer = 0; customer < space.network().customers(); customer++) {
      waiting.addUnless(customer, mandatory.contains(customer) ? routes.visitCount(customer) : 1);
    }
    int fewest = waiting.size();
    for (int turns = TURNS_BESIDES + TURNS_EACH * fewest; turns > 0 && fewest > 0; turns--) {
      force(waiting.removeAt(space.random().nextInt(waiting.size())));
      if (waiting.size() < fewest && routes.trials().surelyFit()) {
        fewest = waiting.size();
        routes.writeTo(plan);
      }
    }
    routes.load(plan);
    if (polisher.fill() && routes.trials().surelyFit()) {
      routes.writeTo(plan);
    }
  }

  private void force(int customer) {
    routes.commit();
    space.candidates().clear();
    routes.insert(
        customer, insertion.anywhere(customer, pushedOut.contains(customer) ? SKIPPED : 0));
    // Those that have had to wait may stay, or the same few would take turns.
    for (int k = 0; k < pushedOut.size(); k++) {
      removal.spared().addUnless(pushedOut.get(k), space.random().nextInt(2));
    }
    removal.spared().add(customer);
    if (!removal.repair(routes.routeOf(customer), HASTE)) {
      routes.undo();
      space.candidates().add(customer);
    }
    removal.spared().clear();
    for (int k = 0; k < space.candidates().size(); k++) {
      int ejected = space.candidates().get(k);
      if (mandatory.contains(ejected) && !routes.visits(ejected)) {
        waiting.add(ejected);
        pushedOut.add(ejected);
      }
    }
  }
}
