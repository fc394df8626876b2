package org.topbench.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.topbench.solver.budget.Budget;
import org.topbench.solver.objective.Valuation;
import org.topbench.solver.routes.Neighbours;
import org.topbench.solver.routes.Network;
import org.topbench.solver.routes.Outlook;
import org.topbench.solver.routes.Plan;
import org.topbench.solver.routes.VisitValues;
import org.topbench.solver.run.Outcome;
import org.topbench.solver.run.Run;
import org.topbench.solver.run.Search;
import org.topbench.solver.savings.Construction;
import org.topbench.solver.savings.SavingsList;
import org.topbench.solver.savings.Selection;

/**
 * The search of {@code lns}: a population of plans, each the outcome of one annealing. Every
 * annealing has its own random stream and sees only earlier generations, so the result does not
 * depend on the thread that runs it. The population lasts from one call to the next.
 */
public final class Evolution implements Search {
  // Nearest customers kept for each, which bounds every move's reach.
  private static final int NEIGHBOURS = 40;
  private static final double SAVINGS_ALPHA = 0.9;
  private static final double SAVINGS_BETA = 0.3;
  // Seconds of a run for each pair of customers, below which sorting them would take most of it.
  private static final double SECONDS_PER_PAIR = 12e-6;
  // Iterations spent on finding how large and how rich a plan is.
  private static final int SCOUTING = 200;
  // Seconds after which a JVM has its full speed, however slowly it began.
  private static final double WARM_SECONDS = 1;
  // Children of a generation, as a share of the members. Fewer select more often.
  private static final double OFFSPRING_SHARE = 0.4;
  // Share of their legs in which survivors differ at first. It falls to 0.
  private static final double FIRST_SPACING = 0.45;
  // Share of the members that are left at the end.
  private static final double LAST_POPULATION_SHARE = 0.22;

  private final Run run;
  private final Network network;
  private final Predicate<Evolution> specialist;
  private final SearchState state;
  private final Valuation valuation;
  private final Stages stages;
  private final Population population;
  private final Individual best;
  private final List<SearchThread> threads = new ArrayList<>();
  private Consumer<Plan> finished = plan -> {};

  /** Prepares a search of the base rewards. The specialist returns whether it has taken over. */
  public Evolution(Run run, Predicate<Evolution> specialist) {
    this.run = run;
    this.specialist = specialist;
    network = run.network();
    valuation = new Valuation(network);
    stages = new Stages(run);
    state =
        new SearchState(
            run,
            new Neighbours(network, NEIGHBOURS),
            valuation,
            new RewardScale(network, valuation),
            stages);
    population = new Population(network);
    best = new Individual(network);
    for (int worker = 0; worker < run.workers().count(); worker++) {
      threads.add(new SearchThread(state, population));
    }
    double pairs = (double) network.customers() * network.customers();
    if (!network.dense() || run.clock().allowance() >= SECONDS_PER_PAIR * pairs) {
      new Construction(new SavingsList(network, Selection.FEASIBLE, SAVINGS_ALPHA), SAVINGS_BETA)
          .build(run.seed(), 0, best.plan());
    }
    reassess();
    if (best.plan().visits() == 0) {
      consider(threads.get(0).filled(stages.nextStream()));
    }
  }

  /** Runs {@code lns}. It paces itself by its budget, so it cannot be resumed. */
  @Override
  public Outcome advance(Budget budget) {
    evolve(budget);
    return Outcome.of(best(), iterations());
  }

  /** Evolves the population on all threads. The budget counts from the start of the run. */
  public void evolve(Budget until) {
    boolean founding = population.size() == 0;
    double pace = founding ? scout(until) : 1;
    stages.begin(until);
    if (isOver(until) || specialist.test(this)) {
      return;
    }
    BudgetSplit split = BudgetSplit.of(stages, network, best.plan().visits(), pace);
    population.expect(1);
    population.child(0).become(best(), valuation);
    population.select(1, population.size() + 1, 0);
    for (; !isOver(until); founding = false) {
      int pairs = (int) (OFFSPRING_SHARE * population.size() + 1) / 2;
      int children = stages.evenedOut(founding ? split.population() : 2 * pairs);
      generation(
          children,
          founding,
          split.heat(),
          stages.at(stages.progress() + children / split.annealings()));
      double left = Math.max(0, 1 - stages.progress());
      double share = LAST_POPULATION_SHARE + (1 - LAST_POPULATION_SHARE) * left;
      population.select(
          children,
          Math.max(2, (int) Math.round(split.population() * share)),
          FIRST_SPACING * left);
    }
  }

  /** Improves a first plan, which is too poor to set the scale by, and returns the JVM's pace. */
  private double scout(Budget until) {
    double begin = run.clock().seconds();
    refine(new Budget(Math.min(iterations() + SCOUTING, until.iterations()), until.seconds()));
    double rate = SCOUTING / (run.clock().seconds() - begin);
    return Math.min(1, rate / BudgetSplit.DENSE_RATE + until.seconds() / WARM_SECONDS);
  }

  /** Anneals the best plan once: the cheap step between two observations. */
  public void refine(Budget until) {
    stages.begin(until);
    if (!stages.spent(until)) {
      anneal(1, until, (thread, index) -> thread.resume(best()));
    }
  }

  private void generation(int children, boolean founding, double heat, Budget end) {
    anneal(
        children,
        end,
        (thread, index) -> {
          if (founding) {
            thread.found(index == 0 || heat < 1 ? Optional.of(best()) : Optional.empty(), heat);
          } else {
            thread.breed(heat);
          }
        });
  }

  /** Anneals children from the starts that their threads lay out. */
  private void anneal(int children, Budget end, ObjIntConsumer<SearchThread> start) {
    population.expect(children);
    stages.share(
        children,
        end,
        (worker, index, stream, quota, deadline) -> {
          SearchThread thread = threads.get(worker);
          thread.reseed(stream);
          start.accept(thread, index);
          return thread.anneal(quota, deadline, population.child(index));
        });
    for (int index = 0; index < children; index++) {
      takeStock(population.child(index));
    }
  }

  /** Takes a feasible plan from elsewhere, on the caller's thread. */
  public void consider(Plan plan) {
    population.expect(1);
    population.child(0).become(plan, valuation);
    takeStock(population.child(0));
  }

  private void takeStock(Individual member) {
    finished.accept(member.plan());
    if (member.beats(best)) {
      best.become(member.plan(), valuation);
      run.clock().offer(iterations(), best(), valuation.net(best.value()));
      state.scale().follow(best());
    }
  }

  /** Time that is left with nothing to gain is given up. Iterations are always made in full. */
  private boolean isOver(Budget until) {
    boolean complete = !valuation.byRoute() && best().visits() == network.customers();
    return stages.spent(until) || (complete && !until.limitsIterations());
  }

  public SearchState state() {
    return state;
  }

  /** Returns the best plan under the current values. It is overwritten by later calls. */
  public Plan best() {
    return best.plan();
  }

  /** Returns the iterations of all calls so far. */
  public long iterations() {
    return stages.iterations();
  }

  /** Drops every plan, so that the next call is an independent search. */
  public void forget() {
    population.clear();
    best().clear();
    reassess();
  }

  /** Shows each annealing's plan to {@code listener}, in order, on the caller's thread. */
  public void onFinished(Consumer<Plan> listener) {
    finished = listener;
  }

  /** Maximises these values from now on. Call it again whenever they have changed. */
  public void valueBy(VisitValues values) {
    valuation.use(values, best());
    state.scale().findTiers();
    reassess();
  }

  /** The same, for the expected reward under random times. */
  public void valueBy(Outlook outlook) {
    valuation.use(outlook);
    reassess();
  }

  private void reassess() {
    best.become(best(), valuation);
    run.clock().hold(iterations(), best(), valuation.net(best.value()));
    state.scale().follow(best());
    for (int rank = 0; rank < population.size(); rank++) {
      population.get(rank).become(population.get(rank).plan(), valuation);
      takeStock(population.get(rank));
    }
  }
}
