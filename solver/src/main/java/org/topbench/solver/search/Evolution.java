package org.topbench.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.network.Neighbours;
import org.topbench.solver.network.Network;
import org.topbench.solver.network.Plan;
import org.topbench.solver.network.VisitValues;
import org.topbench.solver.run.Clock;
import org.topbench.solver.run.Run;
import org.topbench.solver.savings.Construction;
import org.topbench.solver.savings.SavingsList;
import org.topbench.solver.savings.Selection;

/**
 * The search of {@code lns}: a population of plans, each the outcome of one annealing. Every
 * annealing has its own random stream and sees only earlier generations, so the result does not
 * depend on the thread that runs it. The population lasts from one call to the next.
 */
public final class Evolution {
  private static final int NEIGHBOURS = 40;
  private static final double SAVINGS_ALPHA = 0.9;
  private static final double SAVINGS_BETA = 0.3;
  private static final int SCOUTING_ITERATIONS = 200;
  private static final double FIRST_SPACING = 0.45;
  private static final double LAST_POPULATION_SHARE = 0.22;
  private static final double FITNESS_LENGTH_PRICE = 0.1;
  private static final double BROOD = 0.4;

  private final Run run;
  private final Network network;
  private final Clock clock;
  private final Valuation valuation;
  private final Scale scale;
  private final Population population;
  private final Member best;
  private final List<Lane> lanes = new ArrayList<>();
  private final AtomicLong iterations = new AtomicLong();
  private Consumer<Plan> finished = plan -> {};
  private long annealings;

  /** Prepares a search of the base rewards, from a savings plan. */
  public Evolution(Run run) {
    this.run = run;
    network = run.network();
    clock = run.clock();
    valuation = new Valuation(network);
    scale = new Scale(network);
    population = new Population(network);
    best = new Member(network);
    Neighbours neighbours = new Neighbours(network, NEIGHBOURS);
    SavingsList savings = new SavingsList(network, Selection.FEASIBLE, SAVINGS_ALPHA);
    for (int worker = 0; worker < run.workers().count(); worker++) {
      Construction construction = new Construction(savings, SAVINGS_BETA);
      lanes.add(new Lane(run, neighbours, valuation, population, scale, construction));
    }
    lanes.get(0).buildSavingsPlan(0, best.plan());
    reassess();
  }

  /** Returns the best plan under the current values. It is overwritten by later calls. */
  public Plan best() {
    return best.plan();
  }

  /** Returns the iterations of all calls so far. */
  public long iterations() {
    return iterations.get();
  }

  /** Shows each annealing's plan to {@code listener}, in order, on the caller's thread. */
  public void onFinished(Consumer<Plan> listener) {
    finished = listener;
  }

  /** Maximises these values from now on. Call it again whenever they have changed. */
  public void valueBy(VisitValues values) {
    valuation.use(Optional.of(values), best.visits() / Math.max(1, best.plan().routes()));
    reassess();
  }

  private void reassess() {
    best.assess(valuation);
    clock.hold(iterations(), best.plan(), best.value());
    for (int rank = 0; rank < population.size(); rank++) {
      population.get(rank).assess(valuation);
      keepIfBest(population.get(rank));
    }
    scale.follow(best, valuation);
  }

  /**
   * Anneals the best plan once, on the caller's thread: the cheap step between two observations.
   * The budget counts from the start of the run, as {@link #iterations} does.
   */
  public void refine(Budget until) {
    if (!spent(until)) {
      Cooling cooling = Cooling.of(run.settings(), true, 1, until.seconds() - clock.seconds());
      long quota = until.iterations() - iterations();
      population.expect(1);
      Lane lane = lanes.get(0);
      lane.begin(annealings++).load(best.plan());
      iterations.addAndGet(lane.anneal(cooling, quota, until, iterations(), population.child(0)));
      takeStock(1);
    }
  }

  /** Evolves the population on all threads. The budget counts from the start of the run. */
  public void evolve(Budget until) {
    if (population.size() == 0) {
      // The savings plan collects too little to set the scale and the effort by.
      long scouted = Math.min(iterations() + SCOUTING_ITERATIONS, until.iterations());
      refine(new Budget(scouted, until.seconds()));
    }
    double seconds = until.seconds() - clock.seconds();
    if (seconds <= 0 || spent(until)) {
      return;
    }
    Budget rest =
        new Budget(
            until.limitsIterations() ? until.iterations() - iterations() : Long.MAX_VALUE, seconds);
    Effort effort = Effort.of(rest, network, best.visits(), lanes.size());
    int founding = population.size() == 0 ? effort.population() : 0;
    adoptBest();
    while (!spent(until) && !collectsEverything(until)) {
      int brood = founding > 0 ? founding : (int) (BROOD * population.size());
      int children = generation(evenedOut(brood, until), founding > 0, effort, until);
      founding = 0;
      double left = Math.max(0, shareLeft(until, rest));
      double share = LAST_POPULATION_SHARE + (1 - LAST_POPULATION_SHARE) * left;
      population.select(
          children,
          Math.max(2, (int) Math.round(effort.population() * share)),
          FIRST_SPACING * left,
          FITNESS_LENGTH_PRICE * scale.density());
    }
  }

  private void adoptBest() {
    population.expect(1);
    population.child(0).plan().copyFrom(best.plan());
    population.child(0).assess(valuation);
    population.select(1, population.size() + 1, 0, 0);
  }

  /** Rounds a generation up so that no thread waits, which only a time budget may depend on. */
  private int evenedOut(int brood, Budget until) {
    int multiple = until.limitsTime() ? lanes.size() : Math.min(2, Math.max(1, brood));
    return Math.max(1, (brood + multiple - 1) / multiple) * multiple;
  }

  private int generation(int wanted, boolean founding, Effort effort, Budget until) {
    long before = iterations();
    long left = until.iterations() - before;
    long each = Math.min(effort.iterations(), left / wanted + 1);
    int children = (int) Math.min(wanted, (left - 1) / each + 1);
    long firstStream = annealings;
    annealings += children;
    population.expect(children);
    Cooling cooling = Cooling.of(run.settings(), !founding, effort.heat(), effort.seconds());
    run.workers()
        .forEach(
            children,
            (worker, index) -> {
              Lane lane = lanes.get(worker);
              Member child = population.child(index);
              if (clock.expired(until)) {
                child.plan().clear();
                child.assess(valuation);
                return;
              }
              Routes routes = lane.begin(firstStream + index);
              if (!founding) {
                lane.breed();
              } else if (index == 0 || effort.heat() < 1) {
                routes.load(best.plan());
              } else {
                lane.found(firstStream + index, child.plan());
              }
              long quota = Math.min(each, left - index * each);

              iterations.addAndGet(lane.anneal(cooling, quota, until, iterations(), child));
            });
    takeStock(children);
    return children;
  }

  private void takeStock(int children) {
    for (int index = 0; index < children; index++) {
      finished.accept(population.child(index).plan());
      keepIfBest(population.child(index));
    }
    scale.follow(best, valuation);
  }

  private double shareLeft(Budget until, Budget whole) {
    double byIterations = (double) (until.iterations() - iterations()) / whole.iterations();
    return until.limitsTime()
        ? Math.min(byIterations, (until.seconds() - clock.seconds()) / whole.seconds())
        : byIterations;
  }

  private boolean spent(Budget until) {
    return iterations() >= until.iterations() || clock.expired(until);
  }

  /** Returns whether time is left over with nothing to gain. Iterations are always made in full. */
  private boolean collectsEverything(Budget until) {
    return !valuation.byPlace()
        && !until.limitsIterations()
        && best.visits() == network.customers();
  }

  private void keepIfBest(Member member) {
    if (member.beats(best)) {
      best.plan().copyFrom(member.plan());
      best.assess(valuation);
      clock.offer(iterations(), best.plan(), best.value());
    }
  }
}
