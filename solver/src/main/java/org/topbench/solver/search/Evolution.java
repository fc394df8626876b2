package org.topbench.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.LinkedRoutes;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.run.Clock;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;
import org.topbench.solver.savings.SavingsList;
import org.topbench.solver.savings.Selection;
import org.topbench.solver.search.SearchConstants.Breeding;
import org.topbench.solver.search.SearchConstants.Pacing;
import org.topbench.solver.search.SearchConstants.Rebuilding;

/**
 * The search of {@code lns}: a population of plans, each the outcome of one annealing. Every
 * annealing has its own random stream and sees only earlier generations, so the result does not
 * depend on the thread that runs it. The population lasts from one call to the next.
 */
public final class Evolution implements Search {

  private final Run run;
  private final Predicate<Handover> specialist;
  private final Network network;
  private final Clock clock;
  private final Neighbours neighbours;
  private final Valuation valuation;
  private final RewardScale scale;
  private final Population population;
  private final Individual best;
  private final List<SearchThread> threads = new ArrayList<>();
  private final AtomicLong iterations = new AtomicLong();
  private Consumer<Plan> finished = plan -> {};
  private long annealings;

  /**
   * Prepares a search of the base rewards, from a savings plan. The specialist returns whether it
   * has taken the search over.
   */
  public Evolution(Run run, Predicate<Handover> specialist) {
    this.specialist = specialist;
    this.run = run;
    network = run.network();
    clock = run.clock();
    valuation = new Valuation(network);
    scale = new RewardScale(network, valuation);
    population = new Population(network);
    best = new Individual(network);
    neighbours = new Neighbours(network, Rebuilding.NEIGHBOURS);
    Optional<SavingsList> savings =
        affordsSavings()
            ? Optional.of(new SavingsList(network, Selection.FEASIBLE, Breeding.SAVINGS_ALPHA))
            : Optional.empty();
    for (int worker = 0; worker < run.workers().count(); worker++) {
      threads.add(new SearchThread(run, neighbours, valuation, population, scale, savings));
    }
    threads.get(0).buildSavingsPlan(0, best.plan());
    reassess();
    if (savings.isEmpty()) {
      annealBest(0, Budget.ofIterations(1));
    }
  }

  /**
   * Sorting all pairs would take most of a short run in a new JVM. Insertion then makes the first
   * plan.
   */
  private boolean affordsSavings() {
    double pairs = (double) network.customers() * network.customers();
    return !network.dense() || clock.allowance() >= Pacing.SECONDS_PER_PAIR * pairs;
  }

  /** Runs {@code lns}. It paces itself by its budget, so it cannot be resumed. */
  @Override
  public Outcome advance(Budget budget) {
    evolve(budget);
    return Outcome.of(best(), iterations());
  }

  /** Returns the best plan under the current values. It is overwritten by later calls. */
  public Plan best() {
    return best.plan();
  }

  /** Returns the iterations of all calls so far. */
  public long iterations() {
    return iterations.get();
  }

  /** Drops every plan, so that the next call is an independent search. */
  public void forget() {
    population.clear();
    best.plan().clear();
    reassess();
  }

  /** Shows each annealing's plan to {@code listener}, in order, on the caller's thread. */
  public void onFinished(Consumer<Plan> listener) {
    finished = listener;
  }

  /** Maximises these values from now on. Call it again whenever they have changed. */
  public void valueBy(VisitValues values) {
    valuation.use(values, best.visits() / Math.max(1, best.plan().routes()));
    scale.findTiers();
    reassess();
  }

  /**
   * Maximises the expected reward under random times from now on. Call it again whenever they have
   * changed.
   */
  public void valueBy(Outlook outlook) {
    valuation.use(outlook);
    reassess();
  }

  /** Returns the best plan and then the fittest members, which later calls overwrite. */
  public List<Plan> leaders() {
    List<Plan> plans = new ArrayList<>(List.of(best()));
    for (int rank = 0; rank < population.size(); rank++) {
      plans.add(population.get(rank).plan());
    }
    return plans;
  }

  private void reassess() {
    best.assess(valuation);
    clock.hold(iterations(), best.plan(), valuation.net(best.value()));
    for (int rank = 0; rank < population.size(); rank++) {
      population.get(rank).assess(valuation);
      keepIfBest(population.get(rank));
    }
    scale.follow(best);
  }

  /**
   * Anneals the best plan once, on the caller's thread: the cheap step between two observations.
   * The budget counts from the start of the run, as {@link #iterations} does.
   */
  public void refine(Budget until) {
    if (!spent(until)) {
      annealBest(until.iterations() - iterations(), until);
    }
  }

  private void annealBest(long quota, Budget until) {
    Cooling cooling = Cooling.of(run.settings(), true, 1, until.seconds() - clock.seconds());
    population.expect(1);
    SearchThread thread = threads.get(0);
    thread.begin(annealings++).load(best.plan());
    iterations.addAndGet(
        thread.anneal(scale.count() - 1, cooling, quota, until, iterations(), population.child(0)));
    takeStock(1);
  }

  /** Evolves the population on all threads. The budget counts from the start of the run. */
  public void evolve(Budget until) {
    double pace = 1;
    if (population.size() == 0) {
      // The savings plan collects too little to set the scale and the split by.
      long scouted = Math.min(iterations() + Pacing.SCOUTING_ITERATIONS, until.iterations());
      double begin = clock.seconds();
      refine(new Budget(scouted, until.seconds()));
      pace =
          Math.min(
              1,
              Pacing.SCOUTING_ITERATIONS / (clock.seconds() - begin) / Pacing.DENSE_RATE
                  + until.seconds() / Pacing.WARM_SECONDS);
    }
    double seconds = until.seconds() - clock.seconds();
    if (seconds <= 0 || spent(until)) {
      return;
    }
    Budget rest =
        new Budget(
            until.limitsIterations() ? until.iterations() - iterations() : Long.MAX_VALUE, seconds);
    Stages stages = new Stages(run, until, iterations, annealings++, pace);
    if (!collectsEverything(until)
        && specialist.test(
            new Handover(run, neighbours, valuation, scale, best, stages, this::consider))) {
      return;
    }
    BudgetSplit split = BudgetSplit.of(rest, network, best.visits(), threads.size(), pace);
    int initial = population.size() == 0 ? split.population() : 0;
    adoptBest();
    while (!spent(until) && !collectsEverything(until)) {
      int offspring = initial > 0 ? initial : (int) (Breeding.OFFSPRING_SHARE * population.size());
      int children = generation(evenedOut(offspring, until), initial > 0, split, until);
      initial = 0;
      double left = Math.max(0, shareLeft(until, rest));
      double share = Breeding.LAST_POPULATION_SHARE + (1 - Breeding.LAST_POPULATION_SHARE) * left;
      population.select(
          children,
          Math.max(2, (int) Math.round(split.population() * share)),
          Breeding.FIRST_SPACING * left,
          Breeding.FITNESS_LENGTH_PRICE * scale.tier(0).density());
    }
  }

  private void adoptBest() {
    population.expect(1);
    population.child(0).plan().copyFrom(best.plan());
    population.child(0).assess(valuation);
    population.select(1, population.size() + 1, 0, 0);
  }

  /** Rounds a generation up so that no thread waits, which only a time budget may depend on. */
  private int evenedOut(int offspring, Budget until) {
    int multiple = until.limitsTime() ? threads.size() : Math.min(2, Math.max(1, offspring));
    return Math.max(1, (offspring + multiple - 1) / multiple) * multiple;
  }

  private int generation(int wanted, boolean initial, BudgetSplit split, Budget until) {
    long before = iterations();
    long left = until.iterations() - before;
    long each = Math.min(split.iterations(), left / wanted + 1);
    int children = (int) Math.min(wanted, (left - 1) / each + 1);
    long firstStream = annealings;
    annealings += children;
    population.expect(children);
    Cooling cooling = Cooling.of(run.settings(), !initial, split.heat(), split.seconds());
    run.workers()
        .forEach(
            children,
            (worker, index) -> {
              SearchThread thread = threads.get(worker);
              Individual child = population.child(index);
              if (clock.expired(until)) {
                child.plan().clear();
                child.assess(valuation);
                return;
              }
              LinkedRoutes routes = thread.begin(firstStream + index);
              if (!initial) {
                thread.startFromParents();
              } else if (index == 0 || split.heat() < 1) {
                routes.load(best.plan());
              } else {
                thread.startAfresh(firstStream + index, child.plan());
              }
              long quota = Math.min(each, left - index * each);

              iterations.addAndGet(
                  thread.anneal(thread.drawTier(), cooling, quota, until, iterations(), child));
            });
    takeStock(children);
    return children;
  }

  private void takeStock(int children) {
    for (int index = 0; index < children; index++) {
      finished.accept(population.child(index).plan());
      keepIfBest(population.child(index));
    }
    scale.follow(best);
  }

  private void consider(Plan plan) {
    population.expect(1);
    population.child(0).plan().copyFrom(plan);
    population.child(0).assess(valuation);
    takeStock(1);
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
    return !valuation.byRoute()
        && !until.limitsIterations()
        && best.visits() == network.customers();
  }

  private void keepIfBest(Individual member) {
    if (member.beats(best)) {
      best.plan().copyFrom(member.plan());
      best.assess(valuation);
      clock.offer(iterations(), best.plan(), valuation.net(best.value()));
    }
  }
}
